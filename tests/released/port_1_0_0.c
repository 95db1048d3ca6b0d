/* Somebody's port, written against the pixel_chain.h of 1.0.0 and using all that it offers. Never edit it.
 *
 * It takes the host's bytes from standard input, and prints each reply and each changed burst as a line.
 */
#include <stdio.h>

#include "pixel_chain.h"

#if PC_PROTOCOL_VERSION < 1 || PC_MAX_OUTPUTS < 2 || PC_MAX_TEXT_BYTES < 32 || PC_BUFFERS <= PC_FRAMES_IN_FLIGHT
#error "This port needs more than the core offers"
#endif

#define MAX_BYTES 6

static uint32_t clock_us;
static uint8_t memory[2][PC_MEMORY_BYTES(MAX_BYTES)];

static void print_line(const uint8_t *data, size_t length) {
    for (size_t i = 0; i < length; i++) printf("%02x", data[i]);
    putchar('\n');
}

static uint32_t now_us(void *context) { return *(const uint32_t *)context; }

static void write_reply(void *context, const uint8_t *data, size_t length) {
    (void)context;
    if (length > PC_MAX_REPLY_BYTES) return;
    printf("reply ");
    print_line(data, length);
}

static void send_burst(void *context, uint8_t output, const pc_burst *burst) {
    const pc_timing *timing = &burst->timing;
    (void)context;
    if (!burst->changed) return;
    printf("burst %u %lu/%lu/%lu/%lu ", (unsigned)output, (unsigned long)timing->t0h_ns,
           (unsigned long)timing->t1h_ns, (unsigned long)timing->period_ns, (unsigned long)timing->reset_ns);
    print_line(burst->data, burst->length);
}

static bool round_timing(void *context, uint8_t output, pc_timing *timing) {
    (void)context;
    (void)output;
    timing->t0h_ns -= timing->t0h_ns % 50;
    return timing->t0h_ns > 0;
}

static const pc_board board = {
    .id = "old-port",
    .model = "Built on " PC_FIRMWARE_VERSION,
    .output_count = 2,
    .outputs = {{.pin = "D1", .memory = memory[0], .max_bytes = MAX_BYTES},
                {.pin = "D2", .memory = memory[1], .max_bytes = MAX_BYTES, .fixed_timing = {325, 925, 1250, 300000}}},
    .context = &clock_us,
    .now_us = now_us,
    .write = write_reply,
    .send = send_burst,
    .round_timing = round_timing,
};
static pc_bridge bridge;

int main(void) {
    static uint8_t input[PC_MAX_MESSAGE_BYTES];
    pc_init(&bridge, &board);
    clock_us += pc_poll(&bridge);
    pc_receive(&bridge, input, fread(input, 1, sizeof input, stdin));
    while (clock_us < 200000) clock_us += pc_poll(&bridge);
    return 0;
}
