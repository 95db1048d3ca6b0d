#include "pc_settings.h"

#include <string.h>

#include "pc_output.h"

#define MAX_PERIOD_NS 10000u
#define MIN_RESET_NS 1000u
#define MAX_RESET_NS 15000000u
#define FEWEST_PIXELS_PER_EXTRA_BYTE 16u

static uint8_t read_counted(pc_reader *reader, uint8_t *bytes, size_t room) {
    const uint8_t count = (uint8_t)pc_read(reader, 1);
    if (count > room) reader->overrun = true;
    for (size_t i = 0; i < count && i < room; i++) bytes[i] = (uint8_t)pc_read(reader, 1);
    return count;
}

void pc_read_settings(pc_reader *reader, bool with_framing, pc_settings *settings) {
    memset(settings, 0, sizeof *settings);
    settings->number = (uint8_t)pc_read(reader, 1);
    settings->format.timing = pc_read_timing(reader);
    settings->length = (uint16_t)pc_read(reader, 2);
    settings->format.bytes_per_pixel = (uint8_t)pc_read(reader, 1);
    if (!with_framing) return;

    pc_framing *framing = &settings->format.framing;
    framing->line = (uint8_t)pc_read(reader, 1);
    framing->pixel_mark = (uint8_t)pc_read(reader, 1);
    framing->pixels_per_extra_byte = (uint8_t)pc_read(reader, 1);
    framing->header_bytes = read_counted(reader, framing->header, sizeof framing->header);
    framing->trailer_bytes = read_counted(reader, framing->trailer, sizeof framing->trailer);
    if (framing->line > PC_CLOCKED ||
        (framing->pixels_per_extra_byte && framing->pixels_per_extra_byte < FEWEST_PIXELS_PER_EXTRA_BYTE)) {
        reader->overrun = true;
    }
}

uint32_t pc_shape_of(const pc_framing *framing) {
    return framing->line | (uint32_t)framing->header_bytes << 8 | (uint32_t)framing->trailer_bytes << 16 |
           (uint32_t)framing->pixels_per_extra_byte << 24;
}

bool pc_make_timing(const pc_board *board, uint8_t index, pc_timing *timing) {
    if (!timing->t0h_ns || timing->t0h_ns >= timing->t1h_ns || timing->t1h_ns >= timing->period_ns ||
        timing->period_ns > MAX_PERIOD_NS || timing->reset_ns < MIN_RESET_NS || timing->reset_ns > MAX_RESET_NS) {
        return false;
    }
    if (pc_output_is_fixed(&board->outputs[index])) {
        *timing = board->outputs[index].fixed_timing;
        return true;
    }
    return !board->round_timing || board->round_timing(board->context, index, timing);
}

pc_refusal pc_check_settings(const pc_board *board, pc_settings *settings, unsigned configured, unsigned clocked) {
    const uint8_t index = (uint8_t)(settings->number - 1);
    if (index >= board->output_count) return PC_BAD_OUTPUT;
    const pc_output_port *port = &board->outputs[index];
    const uint8_t size = settings->format.bytes_per_pixel, line = settings->format.framing.line;
    if (!settings->length || settings->length > port->max_bytes || size < 3 || size > PC_MAX_PIXEL_BYTES ||
        settings->length % size) {
        return PC_BAD_LENGTH;
    }
    if (!pc_make_timing(board, index, &settings->format.timing)) return PC_BAD_TIMING;
    if (pc_output_is_fixed(port)) {
        return pc_shape_of(&settings->format.framing) == pc_shape_of(&port->fixed_framing) ? PC_TAKEN : PC_BAD_LINE;
    }
    if (line == PC_CLOCKED && settings->number == board->output_count) return PC_BAD_LINE;
    const bool is_a_clock = clocked << 1 >> index & 1, clock_is_taken = configured >> settings->number & 1;
    return is_a_clock || (line == PC_CLOCKED && clock_is_taken) ? PC_PIN_TAKEN : PC_TAKEN;
}
