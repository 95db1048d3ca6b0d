#include "pc_output.h"

#include <string.h>

#include "pc_packet.h"

/* Black goes out in the fast timing until the chip is known: a fast chip would read a slow 0 as a 1, and light up. */
static const pc_timing FAST = {330, 920, 1250, 300000};
static const uint8_t BLACK[2048 * 3] = {0};

bool pc_output_is_fixed(const pc_output_port *port) { return port->fixed_timing.period_ns != 0; }

pc_format pc_output_idle_format(const pc_board *board, uint8_t index) {
    const pc_output_port *port = &board->outputs[index];
    pc_format format = {.timing = FAST, .bytes_per_pixel = 3};
    if (pc_output_is_fixed(port)) {
        format.timing = port->fixed_timing;
        format.framing = port->fixed_framing;
        if (port->fixed_bytes_per_pixel) format.bytes_per_pixel = port->fixed_bytes_per_pixel;
    } else if (board->round_timing) {
        board->round_timing(board->context, index, &format.timing);
    }
    return format;
}

void pc_output_darken(const pc_format *format, uint8_t *pixels, size_t start, size_t end) {
    memset(pixels + start, 0, end - start);
    if (!format->framing.pixel_mark) return;
    const size_t size = format->bytes_per_pixel;
    for (size_t at = (start + size - 1) / size * size; at < end; at += size) pixels[at] = format->framing.pixel_mark;
}

/* The pixels of a buffer. Before them is room for a header. */
static uint8_t *buffer(const pc_output_port *port, unsigned slot) {
    return port->memory + slot * PC_BURST_BYTES(port->max_bytes) + PC_MAX_HEADER_BYTES;
}

static unsigned free_slot(const pc_output *output) { return (output->showing + output->waiting + 1u) % PC_BUFFERS; }

void pc_output_keep(pc_output *output, uint16_t bytes) {
    for (unsigned slot = 0; slot < PC_BUFFERS; slot++) {
        if (output->kept[slot] > bytes) output->kept[slot] = bytes;
    }
    output->changed = true;
}

bool pc_output_configure(pc_output *output, const pc_format *format, uint16_t length) {
    const pc_format *old = &output->format;
    const bool same_pixels = format->bytes_per_pixel == old->bytes_per_pixel &&
                             format->framing.pixel_mark == old->framing.pixel_mark &&
                             format->framing.line == old->framing.line;
    const bool same = same_pixels && length == output->length &&
                      !memcmp(&format->timing, &old->timing, sizeof old->timing) &&
                      !memcmp(&format->framing, &old->framing, sizeof old->framing);
    pc_output_keep(output, output->length); /* the pool may have used the rest */
    pc_output_keep(output, same_pixels ? length : 0);
    output->format = *format;
    output->length = length;
    return !same;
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
    output->repaint = false;
}

uint8_t *pc_output_received(const pc_output *output, const pc_output_port *port) {
    return buffer(port, free_slot(output));
}

bool pc_output_is_wiping(const pc_output *output, const pc_output_port *port) {
    return !pc_output_is_fixed(port) && output->wire_bytes > output->length;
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

/* Puts the header before some pixels and the trailer after them, and makes the burst of it all. */
static void wrap(const pc_format *format, uint8_t *pixels, size_t length, pc_burst *burst) {
    const pc_framing *framing = &format->framing;
    const size_t each = framing->pixels_per_extra_byte;
    const size_t extra_bytes = each ? (length / format->bytes_per_pixel + each - 1) / each : 0;
    memcpy(pixels - framing->header_bytes, framing->header, framing->header_bytes);
    memcpy(pixels + length, framing->trailer, framing->trailer_bytes);
    memset(pixels + length + framing->trailer_bytes, 0, extra_bytes);
    burst->data = pixels - framing->header_bytes;
    burst->length = (uint16_t)(framing->header_bytes + length + framing->trailer_bytes + extra_bytes);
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

    const pc_format format = wiping ? output->sent_format : output->format;
    const uint16_t length = fixed ? port->max_bytes : wiping ? output->sent_length : output->length;
    burst->timing = format.timing;
    burst->line = format.framing.line;
    burst->is_idle = !length;
    burst->changed = output->changed || begins;
    output->changed = wiping;
    output->sent_format = output->format;
    output->sent_length = output->length;
    output->wire_bytes = length;
    output->takes_clock = !fixed && burst->line == PC_CLOCKED;

    if (!length) {
        burst->data = BLACK;
        burst->length = sizeof BLACK;
        return begins;
    }
    /* Only now, between two bursts, may the buffer on the wire be written. */
    uint8_t *pixels = buffer(port, output->showing);
    uint16_t *kept = &output->kept[output->showing];
    if (*kept < length) {
        pc_output_darken(&format, pixels, *kept, length);
        if (!wiping) *kept = length; /* the old format's dark may be a colour in the new one */
    }
    wrap(&format, pixels, length, burst);
    return begins;
}
