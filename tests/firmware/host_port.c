/* The core on this machine, with standard input and output as its link.
 *
 *     host_port FRAMES_FILE free|fixed|seldom STEP_US BUTTONS_FILE [STORE_FILE]
 *
 * With a STEP_US of 0 it runs in real time, and BUTTONS_FILE is a pipe as the emulators have. Otherwise time moves that
 * far after each piece of input, and a second more at its end. Each line of BUTTONS_FILE is then a time in microseconds,
 * a button from 1, and 1 or 0 for its level, or 2 to 4 for a command. STORE_FILE is what the store's sectors begin with.
 * It aborts if the core breaks a promise that pixel_chain.h makes to a port.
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
    uint8_t copy[PC_BURST_BYTES(MOST_BYTES)];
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
    if (burst->line == PC_CLOCKED) pins[output + 1].free_at_ns = pins[output + 1].burst.length = 0;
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
static pc_standalone standalone;
static pc_store store = {.flash = &HOST_FLASH, .address = STORE_ADDRESS, .standalone = &standalone};

static size_t load(void *context, uint8_t *data, size_t room) {
    (void)context;
    return pc_store_load(&store, data, room);
}

static pc_saving save(void *context, const uint8_t *data, size_t length) {
    static uint64_t allowed_us;
    (void)context;
    assert(elapsed_us() >= allowed_us);
    allowed_us = elapsed_us() + 9990000;
    return pc_store_save(&store, data, length);
}

static pc_standalone_port standalone_port = {.fallback_bytes = PC_MAX_FALLBACK_BYTES, .load = load, .save = save};

static void press_buttons(FILE *file) {
    static unsigned long long time_us;
    static unsigned button, what;
    struct pollfd pipe = {fileno(file), POLLIN, 0};
    char line[16] = "";
    if (!step_us && poll(&pipe, 1, 0) > 0 && read(pipe.fd, line, sizeof line - 1) > 2) {
        pc_button(&standalone, (uint8_t)(line[0] - '1'), line[2] == 'd');
    }
    while (step_us && elapsed_us() >= time_us) {
        if (button && what < 2) pc_button(&standalone, (uint8_t)(button - 1), what);
        if (button && what >= 2) pc_button_command(&standalone, (uint8_t)(button - 1), (pc_command)(what - 2));
        if (fscanf(file, "%llu %u %u", &time_us, &button, &what) != 3) time_us = UINT64_MAX;
    }
}

int main(int argc, char **argv) {
    assert(argc == 5 || argc == 6);
    FILE *buttons = fopen(argv[4], "r+");
    assert(buttons);
    if (argc == 6) host_flash_fill_store(argv[5]);
    frames = fopen(argv[1], "a");
    assert(frames);
    const bool fixed = strcmp(argv[2], "free");
    step_us = strtoull(argv[3], NULL, 10);
    start_us = real_us();

    board.output_count = fixed ? 1 : PC_MAX_OUTPUTS;
    for (unsigned i = 0; i < board.output_count; i++) {
        pc_output_port *port = &board.outputs[i];
        port->pin = fixed ? "D1" : "";
        port->max_bytes = fixed ? 900 : MOST_BYTES;
        if (fixed) port->fixed_timing = (pc_timing){325, 925, 1250, 300000};
        if (!strcmp(argv[2], "seldom")) port->repeat_ms = 1000;
        port->memory = malloc(PC_MEMORY_BYTES(port->max_bytes));
        memset(port->memory, 0xEE, PC_MEMORY_BYTES(port->max_bytes));
    }
    pc_init(&bridge, &board);
    const uint32_t extra_bytes = fixed ? 5000 : 0;
    pc_play_ahead(&bridge, extra_bytes ? malloc(extra_bytes) : NULL, extra_bytes);
    if (!fixed) pc_updater_init(&updater, &bridge, &HOST_FLASH);
    standalone_port.memory = malloc(PC_STORED_BYTES(PC_MAX_FALLBACK_BYTES));
    standalone_port.button_count = fixed ? 1 : PC_MAX_BUTTONS;
    standalone_port.buttons[0] = fixed ? "Hall" : "";
    pc_standalone_init(&standalone, &bridge, &standalone_port, true);
    for (uint8_t i = 0; i < standalone_port.button_count; i++) pc_button(&standalone, i, false);

    for (;;) {
        for (int step = 0; step < 16; step++) pc_updater_poll(&updater);
        for (int step = 0; step < 16; step++) pc_store_poll(&store);
        press_buttons(buttons);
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
