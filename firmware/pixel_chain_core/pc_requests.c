#include "pc_requests.h"

#include "pc_handover.h"
#include "pc_output.h"
#include "pc_pool.h"
#include "pc_settings.h"
#include "pc_update.h"

enum { HELLO = 0x01, TRY_TIMING, CONFIGURE, SET_SILENCE, CHUNK, COMMIT, GET_STATUS, GET_CLOCK, QUEUE };
enum { CONFIGURE_FRAMED = 0x0A, REST = 0x20, SET_FALLBACK, GET_REPORT, ATTEND, LEAVE };
enum { FIRST_REPLY = 0x80, IDENTITY, TIMING_MADE, DONE = 0x84, SHOWN = 0x86, STATUS, CLOCK, REFUSED = 0xFF };

#define CAN_GO_DARK 1u
#define CAN_PLAY_AHEAD 2u
#define TAKES_WIDE_PIXELS 8u /* of five or six bytes */
#define TAKES_FRAMING 16u
#define CAN_STAND_ALONE 32u
#define MOST_AHEAD_US 2000000u
#define MOST_BEHIND_US 1000000u

/* The request that is being handled, and its reply. */
typedef struct {
    uint32_t sequence;
    pc_reader *fields;
    pc_writer *reply; /* empty unless the request is answered at once */
    uint8_t output;   /* the one being looked at, from 1, for a refusal to name */
} request;

static bool is_new(const pc_bridge *bridge, uint32_t sequence) {
    return sequence - bridge->last_sequence - 1u < 0x7FFFFFFFu;
}

/* Checks any request but Hello, once its fields have been read. */
static pc_refusal admit(const pc_bridge *bridge, const request *r) {
    return r->fields->overrun ? PC_MALFORMED : bridge->in_session ? PC_TAKEN : PC_NO_SESSION;
}

/* As admit(), for a request that changes something. It also refuses a duplicate, so that nothing is done twice. */
static pc_refusal admit_once(pc_bridge *bridge, const request *r) {
    const pc_refusal refused = admit(bridge, r);
    if (refused) return refused;
    if (!is_new(bridge, r->sequence)) return PC_STALE;
    bridge->last_sequence = r->sequence;
    return PC_TAKEN;
}

static bool has_output(const pc_bridge *bridge, uint8_t number) {
    return number >= 1 && number <= bridge->board->output_count;
}

static pc_refusal answer_timing(request *r, const pc_timing *timing) {
    pc_write_start(r->reply, TIMING_MADE, r->sequence);
    pc_write(r->reply, r->output, 1);
    pc_write_timing(r->reply, timing);
    return PC_TAKEN;
}

static pc_refusal hello(pc_bridge *bridge, request *r) {
    pc_read(r->fields, 1); /* the host's version: we speak only one */
    if (r->fields->overrun) return PC_MALFORMED;
    pc_standalone *standalone = bridge->standalone;
    if (standalone) pc_standalone_begin_session(standalone);
    bridge->in_session = bridge->may_go_dark = true;
    bridge->last_sequence = r->sequence;
    bridge->receiving = bridge->pool.has_commit = false;

    const pc_board *board = bridge->board;
    pc_write_start(r->reply, IDENTITY, r->sequence);
    pc_write(r->reply, PC_PROTOCOL_VERSION, 1);
    const uint32_t optional = (bridge->pool.enabled ? CAN_PLAY_AHEAD : 0) | (bridge->updater ? PC_CAN_UPDATE : 0) |
                              (standalone ? CAN_STAND_ALONE : 0);
    pc_write(r->reply, CAN_GO_DARK | TAKES_WIDE_PIXELS | TAKES_FRAMING | optional, 4);
    pc_write(r->reply, 0, 4); /* each output has its own memory, so there is no limit on the total */
    pc_write(r->reply, board->output_count, 1);
    pc_write_text(r->reply, board->id);
    pc_write_text(r->reply, board->model);
    pc_write_text(r->reply, PC_FIRMWARE_VERSION);
    for (unsigned i = 0; i < board->output_count; i++) {
        pc_write(r->reply, board->outputs[i].max_bytes, 2);
        pc_write_timing(r->reply, &board->outputs[i].fixed_timing);
        pc_write_text(r->reply, board->outputs[i].pin);
    }
    for (unsigned i = 0; i < board->output_count; i++) {
        pc_write(r->reply, pc_shape_of(&board->outputs[i].fixed_framing), 4);
    }
    if (standalone) {
        const pc_standalone_port *port = standalone->port;
        pc_write(r->reply, port->fallback_bytes, 2);
        pc_write(r->reply, port->button_count, 1);
        for (unsigned i = 0; i < port->button_count; i++) pc_write_text(r->reply, port->buttons[i]);
    }
    return PC_TAKEN;
}

static pc_refusal try_timing(pc_bridge *bridge, request *r) {
    const uint8_t number = (uint8_t)pc_read(r->fields, 1);
    pc_timing timing = pc_read_timing(r->fields);
    const pc_refusal refused = admit(bridge, r);
    if (refused) return refused;
    r->output = number;
    if (!has_output(bridge, number)) return PC_BAD_OUTPUT;
    if (!pc_make_timing(bridge->board, (uint8_t)(number - 1), &timing)) return PC_BAD_TIMING;
    return answer_timing(r, &timing);
}

/* Sets a bit for each output that is configured, and for each of those that is clocked. */
static uint32_t configured_outputs(const pc_bridge *bridge, unsigned *clocked) {
    uint32_t configured = *clocked = 0;
    for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) {
        if (!bridge->outputs[i].length) continue;
        configured |= 1u << i;
        if (bridge->outputs[i].format.framing.line == PC_CLOCKED) *clocked |= 1u << i;
    }
    return configured;
}

static pc_refusal configure(pc_bridge *bridge, request *r, bool with_framing) {
    const pc_board *board = bridge->board;
    pc_settings settings;
    pc_read_settings(r->fields, with_framing, &settings);
    pc_refusal refused = admit_once(bridge, r);
    if (refused) return refused;
    r->output = settings.number;
    if (!has_output(bridge, settings.number)) return PC_BAD_OUTPUT;

    const uint8_t index = (uint8_t)(settings.number - 1);
    if (!settings.length) {
        settings.format = pc_output_idle_format(board, index);
    } else {
        unsigned clocked;
        const uint32_t configured = configured_outputs(bridge, &clocked);
        if ((refused = pc_check_settings(board, &settings, configured, clocked)) != PC_TAKEN) return refused;
    }
    if (settings.format.framing.line == PC_CLOCKED && !pc_output_is_fixed(&board->outputs[index])) {
        /* The chain that was on the clock's pin must be dark first. */
        const pc_output *next = &bridge->outputs[index + 1];
        if (next->wire_bytes || next->waiting) return PC_BUSY;
    }
    bridge->receiving = bridge->pool.has_commit = false;
    pc_pool_clear(&bridge->pool);
    if (pc_output_configure(&bridge->outputs[index], &settings.format, settings.length)) bridge->pool.resting = 0;
    return answer_timing(r, &settings.format.timing);
}

static pc_refusal set_silence(pc_bridge *bridge, request *r) {
    const uint32_t dark_after_ms = pc_read(r->fields, 4);
    const pc_refusal refused = admit_once(bridge, r);
    if (refused) return refused;
    bridge->dark_after_ms = dark_after_ms;
    pc_write_start(r->reply, DONE, r->sequence);
    return PC_TAKEN;
}

/* Returns whether there are buffers for this frame. That is decided at its first packet, so that a buffer which comes
 * free midway doesn't get half a frame. */
static bool receive_frame(pc_bridge *bridge, uint32_t sequence) {
    if (!bridge->receiving || bridge->receiving_sequence != sequence) {
        bridge->receiving = true;
        bridge->receiving_sequence = sequence;
        bridge->receiving_refused = bridge->frames_waiting == PC_FRAMES_IN_FLIGHT;
        for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) {
            bridge->outputs[i].received = 0;
            bridge->outputs[i].received_crc = 0;
        }
    }
    return !bridge->receiving_refused;
}

/* A chunk gets no reply. If one is dropped, the frame's Commit is refused. */
static pc_refusal chunk(pc_bridge *bridge, request *r) {
    const uint8_t number = (uint8_t)pc_read(r->fields, 1);
    const size_t offset = pc_read(r->fields, 2);
    if (!admit(bridge, r) && is_new(bridge, r->sequence) && receive_frame(bridge, r->sequence) &&
        has_output(bridge, number)) {
        pc_output_receive(&bridge->outputs[number - 1], &bridge->board->outputs[number - 1], offset, r->fields->next,
                          r->fields->left);
    }
    return PC_TAKEN;
}

/* Reads and checks what Commit, Queue and Rest share. Sets a bit of `outputs` for each that the frame names. */
static pc_refusal end_frame(pc_bridge *bridge, request *r, uint8_t *outputs) {
    uint8_t numbers[PC_MAX_OUTPUTS];
    uint32_t crcs[PC_MAX_OUTPUTS];
    const uint32_t count = pc_read(r->fields, 1);
    if (count > PC_MAX_OUTPUTS) return PC_MALFORMED;
    for (unsigned i = 0; i < count; i++) {
        numbers[i] = (uint8_t)pc_read(r->fields, 1);
        crcs[i] = pc_read(r->fields, 4);
        for (unsigned earlier = 0; earlier < i; earlier++) {
            if (numbers[earlier] == numbers[i]) return PC_MALFORMED;
        }
    }
    const pc_refusal refused = admit_once(bridge, r);
    if (refused) return refused;
    const bool has_room = receive_frame(bridge, r->sequence);
    bridge->receiving = false;
    if (!has_room) return PC_BUSY;

    for (unsigned i = 0; i < count; i++) {
        r->output = numbers[i];
        if (!has_output(bridge, numbers[i])) return PC_BAD_OUTPUT;
        const pc_output *output = &bridge->outputs[numbers[i] - 1];
        if (!output->length) return PC_NOT_CONFIGURED;
        if (output->received != output->length || output->received_crc != crcs[i]) return PC_INCOMPLETE;
        *outputs |= (uint8_t)(1u << (numbers[i] - 1));
    }
    r->output = 0;
    return PC_TAKEN;
}

static pc_refusal commit(pc_bridge *bridge, request *r) {
    uint8_t outputs = 0;
    const pc_refusal refused = end_frame(bridge, r, &outputs);
    if (refused) return refused;
    pc_frame *frame = &bridge->frames[bridge->frames_waiting++];
    frame->sequence = r->sequence;
    frame->not_begun = outputs;
    for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) {
        if (outputs >> i & 1) pc_output_commit(&bridge->outputs[i]);
    }
    pc_pool_clear(&bridge->pool);
    bridge->pool.has_commit = true;
    bridge->pool.commit_sequence = r->sequence;
    if (bridge->standalone) pc_standalone_note_commit(bridge->standalone, outputs);
    return PC_TAKEN;
}

static pc_refusal queue(pc_bridge *bridge, request *r) {
    const pc_pool *pool = &bridge->pool;
    if (!pool->enabled) return PC_UNKNOWN_MESSAGE;
    uint64_t due_us = pc_read(r->fields, 4);
    due_us |= (uint64_t)pc_read(r->fields, 4) << 32;
    const uint32_t follows = pc_read(r->fields, 4);
    if (r->fields->left && !*r->fields->next) return PC_MALFORMED; /* no outputs */
    uint8_t outputs = 0;
    const pc_refusal refused = end_frame(bridge, r, &outputs);
    if (refused) return refused;

    if (due_us > bridge->uptime_us + MOST_AHEAD_US) return PC_TOO_EARLY;
    if (due_us + MOST_BEHIND_US < bridge->uptime_us) return PC_TOO_LATE;
    const pc_queued_frame *newest = pc_pool_newest(pool);
    if (!pool->has_commit || follows != pool->commit_sequence || (newest && due_us < newest->due_us)) {
        return PC_OUT_OF_ORDER;
    }
    return pc_pool_add(bridge, r->sequence, due_us, outputs) ? PC_TAKEN : PC_POOL_FULL;
}

static pc_refusal get_clock(pc_bridge *bridge, request *r) {
    const pc_refusal refused = bridge->pool.enabled ? admit(bridge, r) : PC_UNKNOWN_MESSAGE;
    if (refused) return refused;
    pc_write_start(r->reply, CLOCK, r->sequence);
    pc_write(r->reply, (uint32_t)bridge->uptime_us, 4);
    pc_write(r->reply, (uint32_t)(bridge->uptime_us >> 32), 4);
    pc_write(r->reply, pc_pool_size(bridge), 4);
    pc_write(r->reply, PC_MAX_QUEUED_FRAMES, 1);
    return PC_TAKEN;
}

static pc_refusal get_status(pc_bridge *bridge, request *r) {
    const pc_refusal refused = admit(bridge, r);
    if (refused) return refused;
    unsigned clocked;
    const uint32_t configured = configured_outputs(bridge, &clocked);
    const uint64_t uptime_ms = bridge->uptime_us / 1000;

    pc_write_start(r->reply, STATUS, r->sequence);
    pc_write(r->reply, (uint32_t)uptime_ms, 4);
    pc_write(r->reply, (uint32_t)(uptime_ms >> 32), 4);
    pc_write(r->reply, bridge->frames_shown, 4);
    pc_write(r->reply, bridge->crc_errors, 4);
    pc_write(r->reply, bridge->longest_quiet_us, 4);
    pc_write(r->reply, bridge->long_quiets, 4);
    pc_write(r->reply, bridge->last_shown, 4);
    pc_write(r->reply, bridge->frames_waiting, 1);
    pc_write(r->reply, configured, 1);
    return PC_TAKEN;
}

static pc_refusal rest(pc_bridge *bridge, request *r) {
    uint8_t outputs = 0;
    const pc_refusal refused = end_frame(bridge, r, &outputs);
    if (refused) return refused;
    /* The pool keeps its shape from here on, so let it get back what a longer chain has had. */
    for (unsigned i = 0; i < bridge->board->output_count; i++) {
        if (pc_output_is_wiping(&bridge->outputs[i], &bridge->board->outputs[i])) return PC_BUSY;
    }
    if (!pc_pool_keep_resting(bridge, outputs)) return PC_POOL_FULL;
    pc_standalone_note_resting(bridge->standalone, outputs);
    pc_write_start(r->reply, DONE, r->sequence);
    return PC_TAKEN;
}

static pc_refusal stand_alone(pc_bridge *bridge, uint32_t kind, request *r) {
    pc_standalone *standalone = bridge->standalone;
    if (!standalone) return PC_UNKNOWN_MESSAGE;
    if (kind == REST) return rest(bridge, r);
    const uint32_t changes = kind == ATTEND ? pc_read(r->fields, 4) : 0;
    const size_t length = kind == ATTEND || kind == SET_FALLBACK ? pc_read(r->fields, 2) : 0;
    const uint8_t *data = pc_read_bytes(r->fields, length);
    const pc_refusal refused = kind == GET_REPORT ? admit(bridge, r) : admit_once(bridge, r);
    if (refused) return refused;
    if ((kind == SET_FALLBACK && !pc_standalone_set_fallback(standalone, data, length)) ||
        (kind == ATTEND && !pc_standalone_attend(standalone, r->sequence, changes, data, length))) {
        return PC_BAD_FALLBACK;
    }
    if (kind == LEAVE) {
        pc_standalone_leave(standalone);
        pc_write_start(r->reply, DONE, r->sequence);
    } else {
        pc_standalone_report(standalone, r->sequence, r->reply);
    }
    return PC_TAKEN;
}

static pc_refusal update(pc_bridge *bridge, uint32_t kind, request *r) {
    if (!bridge->updater || !pc_is_update_request(kind)) return PC_UNKNOWN_MESSAGE;
    if (r->fields->left < pc_update_request_bytes(kind)) return PC_MALFORMED;
    const pc_refusal refused = admit_once(bridge, r);
    if (refused) return refused;
    return (pc_refusal)bridge->updater->obey(bridge->updater, kind, r->sequence, r->fields, r->reply);
}

static pc_refusal obey(pc_bridge *bridge, uint32_t kind, request *r) {
    switch (kind) {
        case HELLO: return hello(bridge, r);
        case TRY_TIMING: return try_timing(bridge, r);
        case CONFIGURE:
        case CONFIGURE_FRAMED: return configure(bridge, r, kind == CONFIGURE_FRAMED);
        case SET_SILENCE: return set_silence(bridge, r);
        case CHUNK: return chunk(bridge, r);
        case COMMIT: return commit(bridge, r);
        case GET_STATUS: return get_status(bridge, r);
        case GET_CLOCK: return get_clock(bridge, r);
        case QUEUE: return queue(bridge, r);
        default: return kind >= REST && kind <= LEAVE ? stand_alone(bridge, kind, r) : update(bridge, kind, r);
    }
}

void pc_handle_packet(pc_bridge *bridge, pc_reader *packet) {
    const uint32_t kind = pc_read(packet, 1);
    if (kind >= FIRST_REPLY) return; /* our own echo */
    bridge->heard_us = bridge->uptime_us;

    pc_writer reply;
    reply.length = 0;
    request r = {pc_read(packet, 4), packet, &reply, 0};
    const pc_refusal refused = obey(bridge, kind, &r);
    if (bridge->standalone && bridge->in_session) pc_standalone_note_request(bridge->standalone);
    if (refused) {
        pc_write_start(&reply, REFUSED, r.sequence);
        pc_write(&reply, refused, 1);
        pc_write(&reply, r.output, 1);
    }
    if (reply.length) pc_write_end(&reply, bridge->board);
}

static void acknowledge(pc_bridge *bridge, uint32_t sequence) {
    bridge->last_shown = sequence;
    bridge->frames_shown++;
    pc_writer reply;
    pc_write_start(&reply, SHOWN, sequence);
    pc_write_end(&reply, bridge->board);
}

void pc_acknowledge_frames(pc_bridge *bridge) {
    while (bridge->frames_waiting && !bridge->frames[0].not_begun) {
        acknowledge(bridge, bridge->frames[0].sequence);
        bridge->frames_waiting--;
        for (unsigned i = 1; i < PC_FRAMES_IN_FLIGHT; i++) bridge->frames[i - 1] = bridge->frames[i];
    }
    const pc_queued_frame *frame;
    while (!bridge->frames_waiting && (frame = pc_pool_take_finished(&bridge->pool)) != NULL) {
        if (frame->was_sent) acknowledge(bridge, frame->sequence);
    }
}
