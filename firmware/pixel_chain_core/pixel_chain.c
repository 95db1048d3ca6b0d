/* The core's entry points, and all that depends on time. */
#include "pixel_chain.h"

#include <string.h>

#include "pc_fallback.h"
#include "pc_handover.h"
#include "pc_output.h"
#include "pc_pool.h"
#include "pc_requests.h"

#define LONG_QUIET_US 20000u /* after which a TM1804B or TM1923 may start its demo */

uint64_t pc_read_clock(pc_bridge *bridge) {
    const uint32_t clock_us = bridge->board->now_us(bridge->board->context);
    bridge->uptime_us += (uint32_t)(clock_us - bridge->clock_us);
    bridge->clock_us = clock_us;
    return bridge->uptime_us;
}

void pc_init(pc_bridge *bridge, const pc_board *board) {
    pc_crc_init();
    memset(bridge, 0, sizeof *bridge);
    bridge->board = board;
    bridge->clock_us = board->now_us(board->context);
    for (uint8_t i = 0; i < board->output_count; i++) {
        const pc_format format = pc_output_idle_format(board, i);
        pc_output_configure(&bridge->outputs[i], &format, 0);
    }
}

void pc_play_ahead(pc_bridge *bridge, uint8_t *extra, uint32_t extra_bytes) {
    bridge->pool.enabled = true;
    pc_lend_memory(bridge, extra, extra_bytes);
}

void pc_lend_memory(pc_bridge *bridge, uint8_t *extra, uint32_t extra_bytes) {
    bridge->pool.extra = extra;
    bridge->pool.extra_bytes = extra_bytes;
}

void pc_receive(pc_bridge *bridge, const uint8_t *data, size_t length) {
    pc_reader input = {data, length, false};
    while (input.left) {
        pc_reader packet;
        const pc_packet_state state = pc_parse(&bridge->parser, &input, &packet);
        if (state == PC_PACKET_DAMAGED) bridge->crc_errors++;
        if (state == PC_PACKET_INTACT) {
            pc_read_clock(bridge);
            pc_handle_packet(bridge, &packet);
        }
    }
}

/* Returns when it will be due. */
static uint64_t go_dark_after_silence(pc_bridge *bridge) {
    if (!bridge->may_go_dark || !bridge->dark_after_ms) return UINT64_MAX;
    const uint64_t due_us = bridge->heard_us + bridge->dark_after_ms * (uint64_t)1000;
    if (bridge->uptime_us < due_us) return due_us;
    bridge->in_session = bridge->may_go_dark = false;
    pc_pool_clear(&bridge->pool);
    for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) pc_output_keep(&bridge->outputs[i], 0);
    if (bridge->standalone) pc_standalone_go_dark(bridge->standalone);
    return UINT64_MAX;
}

static void note_quiet(pc_bridge *bridge, uint64_t quiet_us) {
    if (quiet_us >= LONG_QUIET_US) bridge->long_quiets++;
    if (quiet_us > UINT32_MAX) quiet_us = UINT32_MAX;
    if (quiet_us > bridge->longest_quiet_us) bridge->longest_quiet_us = (uint32_t)quiet_us;
}

static void note_begun(pc_bridge *bridge, uint8_t index) {
    const uint8_t bit = (uint8_t)(1u << index);
    for (unsigned i = 0; i < bridge->frames_waiting; i++) {
        if (bridge->frames[i].not_begun & bit) {
            bridge->frames[i].not_begun ^= bit;
            return;
        }
    }
}

static void repaint_if_asked(pc_bridge *bridge, uint8_t index) {
    pc_output *output = &bridge->outputs[index];
    if (!output->repaint || output->waiting || output->sent_length > output->length) return;
    output->repaint = false;
    if (!output->length) return;
    pc_fallback_paint(bridge->standalone, index, pc_output_overwrite(output, &bridge->board->outputs[index]));
}

static void send_next_burst(pc_bridge *bridge, uint8_t index) {
    const pc_board *board = bridge->board;
    const pc_output_port *port = &board->outputs[index];
    pc_output *output = &bridge->outputs[index];
    const bool had_clock = output->takes_clock;
    pc_burst burst;
    pc_pool_feed(bridge, index);
    repaint_if_asked(bridge, index);
    if (pc_output_next_burst(output, port, &burst)) note_begun(bridge, index);
    board->send(board->context, index, &burst);

    /* Rounded up, and one more for the part of a microsecond that the clock doesn't show. */
    const uint64_t started_us = pc_read_clock(bridge) + 1;
    if (!port->repeat_ms) note_quiet(bridge, started_us - output->quiet_from_us);
    const uint32_t wire_us = ((uint32_t)burst.length * burst.timing.period_ns + 124) / 125; /* 8 bits, 1000 ns */
    output->quiet_from_us = started_us + wire_us;
    output->due_us = output->quiet_from_us + (burst.timing.reset_ns + 999) / 1000;
    output->repeat_us = started_us + port->repeat_ms * 1000u;
    if (had_clock) {
        pc_output *next = &bridge->outputs[index + 1];
        next->quiet_from_us = next->due_us = bridge->uptime_us;
        next->changed = true;
    }
}

static uint64_t next_burst_us(const pc_bridge *bridge, uint8_t index) {
    const pc_output *output = &bridge->outputs[index];
    if (index && bridge->outputs[index - 1].takes_clock) return UINT64_MAX;
    if (output->repeat_us <= output->due_us || output->changed || output->waiting || output->repaint) {
        return output->due_us;
    }
    const uint64_t queued_us = pc_pool_due_us(&bridge->pool, index);
    const uint64_t wanted_us = queued_us < output->repeat_us ? queued_us : output->repeat_us;
    return wanted_us > output->due_us ? wanted_us : output->due_us;
}

uint32_t pc_poll(pc_bridge *bridge) {
    pc_read_clock(bridge);
    uint64_t next_us = go_dark_after_silence(bridge);
    const uint64_t standalone_us = bridge->standalone ? pc_standalone_poll(bridge->standalone) : UINT64_MAX;
    if (standalone_us < next_us) next_us = standalone_us;
    for (uint8_t i = 0; i < bridge->board->output_count; i++) {
        uint64_t burst_us = next_burst_us(bridge, i);
        if (burst_us <= bridge->uptime_us) {
            send_next_burst(bridge, i);
            burst_us = next_burst_us(bridge, i);
        }
        if (burst_us < next_us) next_us = burst_us;
    }
    pc_acknowledge_frames(bridge);
    const uint64_t now_us = pc_read_clock(bridge);
    return next_us > now_us ? (uint32_t)(next_us - now_us) : 0;
}
