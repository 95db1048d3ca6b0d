#include "pc_requests.h"

#include "pc_output.h"
#include "pc_pool.h"
#include "pc_update.h"

enum { HELLO = 0x01, TRY_TIMING, CONFIGURE, SET_SILENCE, CHUNK, COMMIT, GET_STATUS, GET_CLOCK, QUEUE };
enum { FIRST_REPLY = 0x80, IDENTITY, TIMING_MADE, DONE = 0x84, SHOWN = 0x86, STATUS, CLOCK, REFUSED = 0xFF };

typedef enum {
    TAKEN,
    UNKNOWN_MESSAGE,
    MALFORMED,
    NO_SESSION,
    STALE,
    BAD_OUTPUT,
    BAD_LENGTH,
    BAD_TIMING,
    NOT_CONFIGURED,
    INCOMPLETE,
    BUSY,
    OUT_OF_ORDER,
    TOO_EARLY,
    TOO_LATE,
    POOL_FULL,
} refusal;

#define CAN_GO_DARK 1u
#define CAN_PLAY_AHEAD 2u
#define TAKES_WIDE_PIXELS 8u /* of five or six bytes */
#define MOST_AHEAD_US 2000000u
#define MOST_BEHIND_US 1000000u
#define MAX_PERIOD_NS 10000u
#define MIN_RESET_NS 1000u
#define MAX_RESET_NS 15000000u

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
static refusal admit(const pc_bridge *bridge, const request *r) {
    return r->fields->overrun ? MALFORMED : bridge->in_session ? TAKEN : NO_SESSION;
}

/* As admit(), for a request that changes something. It also refuses a duplicate, so that nothing is done twice. */
static refusal admit_once(pc_bridge *bridge, const request *r) {
    const refusal refused = admit(bridge, r);
    if (refused) return refused;
    if (!is_new(bridge, r->sequence)) return STALE;
    bridge->last_sequence = r->sequence;
    return TAKEN;
}

static bool has_output(const pc_bridge *bridge, uint8_t number) {
    return number >= 1 && number <= bridge->board->output_count;
}

static bool make_timing(const pc_board *board, uint8_t index, pc_timing *timing) {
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

static refusal answer_timing(request *r, const pc_timing *timing) {
    pc_write_start(r->reply, TIMING_MADE, r->sequence);
    pc_write(r->reply, r->output, 1);
    pc_write_timing(r->reply, timing);
    return TAKEN;
}

static refusal hello(pc_bridge *bridge, request *r) {
    pc_read(r->fields, 1); /* the host's version: we speak only one */
    if (r->fields->overrun) return MALFORMED;
    bridge->in_session = true;
    bridge->last_sequence = r->sequence;
    bridge->receiving = bridge->pool.has_commit = false;

    const pc_board *board = bridge->board;
    pc_write_start(r->reply, IDENTITY, r->sequence);
    pc_write(r->reply, PC_PROTOCOL_VERSION, 1);
    const uint32_t optional = (bridge->pool.enabled ? CAN_PLAY_AHEAD : 0) | (bridge->updater ? PC_CAN_UPDATE : 0);
    pc_write(r->reply, CAN_GO_DARK | TAKES_WIDE_PIXELS | optional, 4);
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
    return TAKEN;
}

static refusal try_timing(pc_bridge *bridge, request *r) {
    const uint8_t number = (uint8_t)pc_read(r->fields, 1);
    pc_timing timing = pc_read_timing(r->fields);
    const refusal refused = admit(bridge, r);
    if (refused) return refused;
    r->output = number;
    if (!has_output(bridge, number)) return BAD_OUTPUT;
    if (!make_timing(bridge->board, (uint8_t)(number - 1), &timing)) return BAD_TIMING;
    return answer_timing(r, &timing);
}

static refusal configure(pc_bridge *bridge, request *r) {
    const uint8_t number = (uint8_t)pc_read(r->fields, 1);
    pc_timing timing = pc_read_timing(r->fields);
    const uint16_t length = (uint16_t)pc_read(r->fields, 2);
    const uint8_t bytes_per_pixel = (uint8_t)pc_read(r->fields, 1);
    const refusal refused = admit_once(bridge, r);
    if (refused) return refused;
    r->output = number;
    if (!has_output(bridge, number)) return BAD_OUTPUT;

    const uint8_t index = (uint8_t)(number - 1);
    if (!length) {
        timing = pc_output_idle_timing(bridge->board, index);
    } else if (length > bridge->board->outputs[index].max_bytes || bytes_per_pixel < 3 || bytes_per_pixel > 6 ||
               length % bytes_per_pixel) {
        return BAD_LENGTH;
    } else if (!make_timing(bridge->board, index, &timing)) {
        return BAD_TIMING;
    }
    bridge->receiving = bridge->pool.has_commit = false;
    pc_pool_clear(&bridge->pool);
    pc_output_configure(&bridge->outputs[index], &timing, length, bytes_per_pixel);
    return answer_timing(r, &timing);
}

static refusal set_silence(pc_bridge *bridge, request *r) {
    const uint32_t dark_after_ms = pc_read(r->fields, 4);
    const refusal refused = admit_once(bridge, r);
    if (refused) return refused;
    bridge->dark_after_ms = dark_after_ms;
    pc_write_start(r->reply, DONE, r->sequence);
    return TAKEN;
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
static refusal chunk(pc_bridge *bridge, request *r) {
    const uint8_t number = (uint8_t)pc_read(r->fields, 1);
    const size_t offset = pc_read(r->fields, 2);
    if (!admit(bridge, r) && is_new(bridge, r->sequence) && receive_frame(bridge, r->sequence) &&
        has_output(bridge, number)) {
        pc_output_receive(&bridge->outputs[number - 1], &bridge->board->outputs[number - 1], offset, r->fields->next,
                          r->fields->left);
    }
    return TAKEN;
}

/* Reads and checks what Commit and Queue have in common. Sets a bit of `outputs` for each that the frame names. */
static refusal end_frame(pc_bridge *bridge, request *r, uint8_t *outputs) {
    uint8_t numbers[PC_MAX_OUTPUTS];
    uint32_t crcs[PC_MAX_OUTPUTS];
    const uint32_t count = pc_read(r->fields, 1);
    if (count > PC_MAX_OUTPUTS) return MALFORMED;
    for (unsigned i = 0; i < count; i++) {
        numbers[i] = (uint8_t)pc_read(r->fields, 1);
        crcs[i] = pc_read(r->fields, 4);
        for (unsigned earlier = 0; earlier < i; earlier++) {
            if (numbers[earlier] == numbers[i]) return MALFORMED;
        }
    }
    const refusal refused = admit_once(bridge, r);
    if (refused) return refused;
    const bool has_room = receive_frame(bridge, r->sequence);
    bridge->receiving = false;
    if (!has_room) return BUSY;

    for (unsigned i = 0; i < count; i++) {
        r->output = numbers[i];
        if (!has_output(bridge, numbers[i])) return BAD_OUTPUT;
        const pc_output *output = &bridge->outputs[numbers[i] - 1];
        if (!output->length) return NOT_CONFIGURED;
        if (output->received != output->length || output->received_crc != crcs[i]) return INCOMPLETE;
        *outputs |= (uint8_t)(1u << (numbers[i] - 1));
    }
    r->output = 0;
    return TAKEN;
}

static refusal commit(pc_bridge *bridge, request *r) {
    uint8_t outputs = 0;
    const refusal refused = end_frame(bridge, r, &outputs);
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
    return TAKEN;
}

static refusal queue(pc_bridge *bridge, request *r) {
    const pc_pool *pool = &bridge->pool;
    if (!pool->enabled) return UNKNOWN_MESSAGE;
    uint64_t due_us = pc_read(r->fields, 4);
    due_us |= (uint64_t)pc_read(r->fields, 4) << 32;
    const uint32_t follows = pc_read(r->fields, 4);
    if (r->fields->left && !*r->fields->next) return MALFORMED; /* no outputs */
    uint8_t outputs = 0;
    const refusal refused = end_frame(bridge, r, &outputs);
    if (refused) return refused;

    if (due_us > bridge->uptime_us + MOST_AHEAD_US) return TOO_EARLY;
    if (due_us + MOST_BEHIND_US < bridge->uptime_us) return TOO_LATE;
    const pc_queued_frame *newest = pc_pool_newest(pool);
    if (!pool->has_commit || follows != pool->commit_sequence || (newest && due_us < newest->due_us)) {
        return OUT_OF_ORDER;
    }
    return pc_pool_add(bridge, r->sequence, due_us, outputs) ? TAKEN : POOL_FULL;
}

static refusal get_clock(pc_bridge *bridge, request *r) {
    const refusal refused = bridge->pool.enabled ? admit(bridge, r) : UNKNOWN_MESSAGE;
    if (refused) return refused;
    pc_write_start(r->reply, CLOCK, r->sequence);
    pc_write(r->reply, (uint32_t)bridge->uptime_us, 4);
    pc_write(r->reply, (uint32_t)(bridge->uptime_us >> 32), 4);
    pc_write(r->reply, pc_pool_size(bridge), 4);
    pc_write(r->reply, PC_MAX_QUEUED_FRAMES, 1);
    return TAKEN;
}

static refusal get_status(pc_bridge *bridge, request *r) {
    const refusal refused = admit(bridge, r);
    if (refused) return refused;
    uint32_t configured = 0;
    for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) configured |= (uint32_t)(bridge->outputs[i].length != 0) << i;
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
    return TAKEN;
}

static refusal update(pc_bridge *bridge, uint32_t kind, request *r) {
    if (!bridge->updater || !pc_is_update_request(kind)) return UNKNOWN_MESSAGE;
    if (r->fields->left < pc_update_request_bytes(kind)) return MALFORMED;
    const refusal refused = admit_once(bridge, r);
    return refused ? refused : (refusal)bridge->updater->obey(bridge->updater, kind, r->sequence, r->fields, r->reply);
}

static refusal obey(pc_bridge *bridge, uint32_t kind, request *r) {
    switch (kind) {
        case HELLO: return hello(bridge, r);
        case TRY_TIMING: return try_timing(bridge, r);
        case CONFIGURE: return configure(bridge, r);
        case SET_SILENCE: return set_silence(bridge, r);
        case CHUNK: return chunk(bridge, r);
        case COMMIT: return commit(bridge, r);
        case GET_STATUS: return get_status(bridge, r);
        case GET_CLOCK: return get_clock(bridge, r);
        case QUEUE: return queue(bridge, r);
        default: return update(bridge, kind, r);
    }
}

void pc_handle_packet(pc_bridge *bridge, pc_reader *packet) {
    const uint32_t kind = pc_read(packet, 1);
    if (kind >= FIRST_REPLY) return; /* our own echo */
    bridge->heard_us = bridge->uptime_us;

    pc_writer reply;
    reply.length = 0;
    request r = {pc_read(packet, 4), packet, &reply, 0};
    const refusal refused = obey(bridge, kind, &r);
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
