#include "pc_fallback.h"

#include <string.h>

#include "pc_output.h"
#include "pc_pin.h"
#include "pc_pool.h"
#include "pc_settings.h"

#define FORMAT_VERSION 1

enum { KEY_BYTES = 4, POWER_ON_AT = KEY_BYTES, BUTTONS_AT, ZONE_BYTES };
enum { RESTORE, ON, OFF };

typedef struct {
    unsigned zone, index;
    size_t start, length; /* in bytes */
    const uint8_t *pixel;
} span;

static pc_reader reader_of(const uint8_t *start, const uint8_t *end) {
    const pc_reader reader = {start, (size_t)(end - start), false};
    return reader;
}

static bool read_span(const pc_fallback *fallback, pc_reader *reader, span *s) {
    s->zone = pc_read(reader, 1);
    s->index = pc_read(reader, 1) - 1u;
    if (s->zone >= fallback->zone_count || s->index >= PC_MAX_OUTPUTS || !fallback->lengths[s->index]) return false;
    const size_t size = fallback->bytes_per_pixel[s->index];
    s->start = pc_read(reader, 2) * size;
    s->length = pc_read(reader, 2) * size;
    s->pixel = pc_read_bytes(reader, size);
    return !reader->overrun && s->start + s->length <= fallback->lengths[s->index];
}

static bool read_buttons(pc_reader *reader, unsigned count, unsigned on_board, pc_fallback *fallback) {
    for (unsigned seen = 0; count--;) {
        const unsigned index = pc_read(reader, 1) - 1u, kind = pc_read(reader, 1);
        if (index >= on_board || seen >> index & 1 || kind < PC_PUSH || kind > PC_MOTION) return false;
        seen |= 1u << index;
        fallback->kinds[index] = (uint8_t)kind;
        fallback->seconds[index] = pc_read(reader, 4);
    }
    return true;
}

static bool read_outputs(pc_reader *reader, const pc_board *board, pc_fallback *fallback) {
    unsigned configured = 0, clocked = 0;
    for (unsigned i = 0; i < fallback->output_count; i++) {
        pc_settings settings;
        pc_read_settings(reader, true, &settings);
        if (reader->overrun || pc_check_settings(board, &settings, configured, clocked)) return false;
        const unsigned index = settings.number - 1u;
        if (configured >> index & 1) return false;
        configured |= 1u << index;
        if (settings.format.framing.line == PC_CLOCKED) clocked |= 1u << index;
        fallback->lengths[index] = settings.length;
        fallback->bytes_per_pixel[index] = settings.format.bytes_per_pixel;
        fallback->pixel_marks[index] = settings.format.framing.pixel_mark;
    }
    return true;
}

bool pc_fallback_read(const pc_standalone *standalone, const uint8_t *data, size_t length, pc_fallback *fallback) {
    memset(fallback, 0, sizeof *fallback);
    memset(fallback->kinds, PC_SWITCH, sizeof fallback->kinds);
    fallback->length = (uint16_t)length;
    fallback->outputs = fallback->zones = fallback->spans = fallback->end = data + length;
    if (!length) return true;

    pc_reader reader = reader_of(data, fallback->end);
    const unsigned version = pc_read(&reader, 1), button_count = pc_read(&reader, 1);
    fallback->output_count = (uint8_t)pc_read(&reader, 1);
    fallback->zone_count = (uint16_t)pc_read(&reader, 2);
    if (length > standalone->port->fallback_bytes || version != FORMAT_VERSION ||
        fallback->zone_count > PC_MAX_ZONES ||
        !read_buttons(&reader, button_count, standalone->port->button_count, fallback)) {
        return false;
    }
    fallback->outputs = reader.next;
    if (!read_outputs(&reader, standalone->bridge->board, fallback)) return false;
    fallback->zones = pc_read_bytes(&reader, fallback->zone_count * (size_t)ZONE_BYTES);
    if (reader.overrun) return false;
    for (unsigned zone = 0; zone < fallback->zone_count; zone++) {
        if (fallback->zones[zone * ZONE_BYTES + POWER_ON_AT] > OFF) return false;
    }
    fallback->spans = reader.next;
    /* Spans that cover an output many times over would take longer to draw than a pin may be quiet. */
    size_t covered[PC_MAX_OUTPUTS] = {0};
    for (span s; reader.left;) {
        if (!read_span(fallback, &reader, &s) || (covered[s.index] += s.length) > fallback->lengths[s.index]) {
            return false;
        }
    }
    return true;
}

static uint8_t state_of_key(const pc_standalone *standalone, const uint8_t *key) {
    const uint8_t *row = standalone->fallback.zones;
    for (unsigned zone = 0; zone < standalone->fallback.zone_count; zone++, row += ZONE_BYTES) {
        if (row[0] == key[0] && !memcmp(row, key, KEY_BYTES)) return standalone->zones[zone];
    }
    return 0;
}

void pc_fallback_replace(pc_standalone *standalone, const uint8_t *data, const pc_fallback *checked) {
    uint8_t zones[PC_MAX_ZONES] = {0};
    for (unsigned zone = 0; zone < checked->zone_count; zone++) {
        zones[zone] = state_of_key(standalone, checked->zones + zone * ZONE_BYTES);
    }
    memcpy(standalone->zones, zones, sizeof zones);

    uint8_t *memory = standalone->port->memory;
    pc_fallback *fallback = &standalone->fallback;
    memmove(memory, data, checked->length);
    *fallback = *checked;
    fallback->outputs = memory + (checked->outputs - data);
    fallback->zones = memory + (checked->zones - data);
    fallback->spans = memory + (checked->spans - data);
    fallback->end = memory + checked->length;
    standalone->crc = pc_crc32(0, memory, checked->length);
    for (unsigned i = 0; i < PC_CRC_BYTES; i++) memory[checked->length + i] = (uint8_t)(standalone->crc >> 8 * i);

    for (unsigned i = 0; i < PC_MAX_BUTTONS; i++) {
        pc_pin *pin = &standalone->pins[i];
        if (pin->kind != fallback->kinds[i]) pc_pin_set_kind(pin, fallback->kinds[i], standalone->bridge->uptime_us);
    }
}

void pc_fallback_start(pc_standalone *standalone, bool powered_on) {
    const pc_fallback *fallback = &standalone->fallback;
    pc_reader reader = reader_of(fallback->outputs, fallback->end);
    for (unsigned i = 0; i < fallback->output_count; i++) {
        pc_settings settings;
        pc_read_settings(&reader, true, &settings);
        pc_check_settings(standalone->bridge->board, &settings, 0, 0); /* for the rounding */
        pc_output *output = &standalone->bridge->outputs[settings.number - 1];
        pc_output_configure(output, &settings.format, settings.length);
        output->repaint = true;
    }
    for (unsigned zone = 0; powered_on && zone < fallback->zone_count; zone++) {
        const uint8_t power_on = fallback->zones[zone * ZONE_BYTES + POWER_ON_AT];
        if (power_on != RESTORE) standalone->zones[zone] = power_on == ON ? PC_STARTED | PC_LIT : PC_STARTED;
    }
}

unsigned pc_fallback_buttons_of(const pc_fallback *fallback, unsigned zone) {
    return fallback->zones[zone * ZONE_BYTES + BUTTONS_AT];
}

/* Doubles what it has drawn, which is many times faster than a copy for each pixel. */
static void repeat_pixel(uint8_t *pixels, size_t length, const uint8_t *pixel, size_t size) {
    if (length) memcpy(pixels, pixel, size);
    for (size_t done = size; done < length; done *= 2) {
        memcpy(pixels + done, pixels, done < length - done ? done : length - done);
    }
}

void pc_fallback_paint(const pc_standalone *standalone, uint8_t index, uint8_t *pixels) {
    const pc_fallback *fallback = &standalone->fallback;
    const pc_output *output = &standalone->bridge->outputs[index];
    const pc_format *format = &output->format;
    const bool rests = pc_pool_read_resting(standalone->bridge, index, pixels);
    if (!rests) pc_output_darken(format, pixels, 0, output->length);
    if (fallback->lengths[index] != output->length || fallback->bytes_per_pixel[index] != format->bytes_per_pixel ||
        fallback->pixel_marks[index] != format->framing.pixel_mark) {
        return;
    }
    pc_reader reader = reader_of(fallback->spans, fallback->end);
    for (span s; reader.left && read_span(fallback, &reader, &s);) {
        const uint8_t state = standalone->zones[s.zone];
        if (s.index != index) continue;
        if (!(state & PC_LIT)) {
            pc_output_darken(format, pixels, s.start, s.start + s.length);
        } else if (!rests || state & (PC_SWITCHED | PC_STARTED)) {
            repeat_pixel(pixels + s.start, s.length, s.pixel, format->bytes_per_pixel);
        }
    }
}
