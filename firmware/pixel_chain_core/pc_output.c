#include "pc_output.h"

#include <string.h>

#include "pc_packet.h"

/* Black goes out in the fast timing until the chip is known: a fast chip would read a slow 0 as a 1, and light up. */
static const pc_timing FAST = {330, 920, 1250, 300000};
static const uint8_t BLACK[2048 * 3] = {0};

bool pc_output_is_fixed(const pc_output_port *port) { return port->fixed_timing.period_ns != 0; }

pc_timing pc_output_idle_timing(const pc_board *board, uint8_t index) {
    if (pc_output_is_fixed(&board->outputs[index])) return board->outputs[index].fixed_timing;
    pc_timing timing = FAST;
    if (board->round_timing) board->round_timing(board->context, index, &timing);
    return timing;
}

static uint8_t *buffer(const pc_output_port *port, unsigned slot) {
    return port->memory + slot * (size_t)port->max_bytes;
}

static unsigned free_slot(const pc_output *output) { return (output->showing + output->waiting + 1u) % PC_BUFFERS; }

void pc_output_keep(pc_output *output, uint16_t bytes) {
    for (unsigned slot = 0; slot < PC_BUFFERS; slot++) {
        if (output->kept[slot] > bytes) output->kept[slot] = bytes;
    }
    output->changed = true;
}

void pc_output_configure(pc_output *output, const pc_timing *timing, uint16_t length, uint8_t bytes_per_pixel) {
    pc_output_keep(output, output->length); /* the pool may have used the rest */
    pc_output_keep(output, bytes_per_pixel == output->bytes_per_pixel ? length : 0);
    output->timing = *timing;
    output->length = length;
    output->bytes_per_pixel = bytes_per_pixel;
}

void pc_output_receive(pc_output *output, const pc_output_port *port, size_t offset, const uint8_t *data,
                       size_t length) {
    if (offset != output->received || offset + length > output->length) return;
    memcpy(buffer(port, free_slot(output)) + offset, data, length);
    output->received = (uint16_t)(offset + length);
    output->received_crc = pc_crc32(output->received_crc, data, length);
}

void pc_output_commit(pc_output *output) {
    output->kept[free_slot(output)] = output->length;
    output->waiting++;
}

uint8_t *pc_output_received(const pc_output *output, const pc_output_port *port) {
    return buffer(port, free_slot(output));
}

uint16_t pc_output_spare_bytes(const pc_output *output, const pc_output_port *port) {
    if (pc_output_is_fixed(port)) return 0;
    return (uint16_t)(port->max_bytes - (output->wire_bytes > output->length ? output->wire_bytes : output->length));
}

uint8_t *pc_output_overwrite(pc_output *output, const pc_output_port *port) {
    output->kept[output->showing] = output->length;
    output->changed = true;
    return buffer(port, output->showing);
}

bool pc_output_next_burst(pc_output *output, const pc_output_port *port, pc_burst *burst) {
    const bool fixed = pc_output_is_fixed(port);
    /* When a chain gets shorter, the chips beyond its new end would keep their colour. Send one more burst of the old
     * length, to turn them black. */
    const bool wiping = !fixed && output->sent_length > output->length;
    const bool begins = !wiping && output->waiting;
    if (begins) {
        output->showing = (uint8_t)((output->showing + 1) % PC_BUFFERS);
        output->waiting--;
    }

    burst->timing = wiping ? output->sent_timing : output->timing;
    burst->length = fixed ? port->max_bytes : wiping ? output->sent_length : output->length;
    burst->changed = output->changed || begins;
    output->changed = wiping;
    output->sent_timing = output->timing;
    output->sent_length = output->length;
    output->wire_bytes = burst->length;

    if (!burst->length) {
        burst->data = BLACK;
        burst->length = sizeof BLACK;
        return begins;
    }
    /* Only now, between two bursts, may the buffer on the wire be written. */
    uint8_t *data = buffer(port, output->showing);
    uint16_t *kept = &output->kept[output->showing];
    if (*kept < burst->length) {
        memset(data + *kept, 0, (size_t)(burst->length - *kept));
        *kept = burst->length;
    }
    burst->data = data;
    return begins;
}
