/* The core on this machine, with standard input and output as its link.
 *
 *     host_port FRAMES_FILE free|fixed STEP_US
 *
 * With a STEP_US of 0 it runs in real time. Otherwise time moves that far after each piece of input, and a second more
 * at its end. It aborts if the core breaks a promise that pixel_chain.h makes to a port.
 */
#define _POSIX_C_SOURCE 200809L
#undef NDEBUG
#include <assert.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "host_flash.h"
#include "pixel_chain.h"

#define CLOCK_AT_START_US (UINT32_MAX - 200000u) /* so that every run sees it wrap */
#define MOST_BYTES 8192

static struct {
    pc_burst burst;
    uint8_t copy[MOST_BYTES];
    uint64_t free_at_ns;
} pins[PC_MAX_OUTPUTS];

static FILE *frames;
static uint64_t step_us, stepped_us, start_us;

static uint64_t real_us(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000000 + (uint64_t)now.tv_nsec / 1000;
}

static uint64_t elapsed_us(void) { return step_us ? stepped_us : real_us() - start_us; }

static uint32_t now_us(void *context) {
    (void)context;
    return (uint32_t)(CLOCK_AT_START_US + elapsed_us());
}

static void write_reply(void *context, const uint8_t *data, size_t length) {
    (void)context;
    assert(length <= PC_MAX_REPLY_BYTES);
    fwrite(data, 1, length, stdout);
    fflush(stdout);
}

static void send(void *context, uint8_t output, const pc_burst *burst) {
    (void)context;
    const uint64_t now_ns = elapsed_us() * 1000;
    const pc_burst *last = &pins[output].burst;
    assert(now_ns >= pins[output].free_at_ns);
    pins[output].free_at_ns = now_ns + 8ull * burst->length * burst->timing.period_ns + burst->timing.reset_ns;

    if (burst->length != last->length || memcmp(burst->data, pins[output].copy, burst->length)) {
        assert(burst->changed);
        memcpy(pins[output].copy, burst->data, burst->length);
        fprintf(frames, "{\"t\": %.6f, \"output\": %d, \"data\": \"", (double)now_ns / 1e9, output + 1);
        for (size_t i = 0; i < burst->length; i++) fprintf(frames, "%02x", burst->data[i]);
        fputs("\"}\n", frames);
        fflush(frames);
    }
    pins[output].burst = *burst;
}

/* A DMA would be reading these bytes now. */
static void check_bursts_are_untouched(const pc_board *board) {
    for (unsigned i = 0; i < board->output_count; i++) {
        assert(!memcmp(pins[i].burst.data, pins[i].copy, pins[i].burst.length));
    }
}

static pc_board board = {.id = "host", .model = "Test", .now_us = now_us, .write = write_reply, .send = send};
static pc_bridge bridge;
static pc_updater updater;

int main(int argc, char **argv) {
    assert(argc == 4);
    frames = fopen(argv[1], "a");
    assert(frames);
    const bool fixed = !strcmp(argv[2], "fixed");
    step_us = strtoull(argv[3], NULL, 10);
    start_us = real_us();

    board.output_count = fixed ? 1 : PC_MAX_OUTPUTS;
    for (unsigned i = 0; i < board.output_count; i++) {
        pc_output_port *port = &board.outputs[i];
        port->pin = fixed ? "D1" : "";
        port->max_bytes = fixed ? 900 : MOST_BYTES;
        if (fixed) port->fixed_timing = (pc_timing){325, 925, 1250, 300000};
        port->memory = malloc(PC_MEMORY_BYTES(port->max_bytes));
        memset(port->memory, 0xEE, PC_MEMORY_BYTES(port->max_bytes));
    }
    pc_init(&bridge, &board);
    const uint32_t extra_bytes = fixed ? 5000 : 0;
    pc_play_ahead(&bridge, extra_bytes ? malloc(extra_bytes) : NULL, extra_bytes);
    if (!fixed) pc_updater_init(&updater, &bridge, &HOST_FLASH);

    for (;;) {
        for (int step = 0; step < 16; step++) pc_updater_poll(&updater);
        const uint32_t next_us = pc_poll(&bridge);
        struct pollfd input = {STDIN_FILENO, POLLIN, 0};
        if (!step_us && poll(&input, 1, (int)(next_us / 1000 + 1)) < 1) continue;
        uint8_t data[4096];
        const ssize_t length = read(STDIN_FILENO, data, step_us ? 61 : sizeof data);
        if (length <= 0) break;
        pc_receive(&bridge, data, (size_t)length);
        check_bursts_are_untouched(&board);
        stepped_us += step_us;
    }
    for (const uint64_t end_us = stepped_us + 1000000; step_us && stepped_us < end_us;) stepped_us += pc_poll(&bridge);
    return 0;
}
