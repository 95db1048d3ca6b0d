#include "pc_requests.h"

#include "pc_output.h"

enum { HELLO = 0x01, TRY_TIMING, CONFIGURE, SET_SILENCE, CHUNK, COMMIT, GET_STATUS };
enum { FIRST_REPLY = 0x80, IDENTITY, TIMING_MADE, DONE = 0x84, SHOWN = 0x86, STATUS, REFUSED = 0xFF };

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
} refusal;

#define CAN_GO_DARK 1u
#define TAKES_WIDE_PIXELS 8u /* of five or six bytes */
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
    bridge->receiving = false;

    const pc_board *board = bridge->board;
    pc_write_start(r->reply, IDENTITY, r->sequence);
    pc_write(r->reply, PC_PROTOCOL_VERSION, 1);
    pc_write(r->reply, CAN_GO_DARK | TAKES_WIDE_PIXELS, 4);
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
    bridge->receiving = false;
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

static refusal commit(pc_bridge *bridge, request *r) {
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
    }
    pc_frame *frame = &bridge->frames[bridge->frames_waiting++];
    frame->sequence = r->sequence;
    frame->not_begun = 0;
    for (unsigned i = 0; i < count; i++) {
        pc_output_commit(&bridge->outputs[numbers[i] - 1]);
        frame->not_begun |= (uint8_t)(1u << (numbers[i] - 1));
    }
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

static refusal obey(pc_bridge *bridge, uint32_t kind, request *r) {
    switch (kind) {
        case HELLO: return hello(bridge, r);
        case TRY_TIMING: return try_timing(bridge, r);
        case CONFIGURE: return configure(bridge, r);
        case SET_SILENCE: return set_silence(bridge, r);
        case CHUNK: return chunk(bridge, r);
        case COMMIT: return commit(bridge, r);
        case GET_STATUS: return get_status(bridge, r);
        default: return UNKNOWN_MESSAGE;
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

void pc_acknowledge_frames(pc_bridge *bridge) {
    while (bridge->frames_waiting && !bridge->frames[0].not_begun) {
        bridge->last_shown = bridge->frames[0].sequence;
        bridge->frames_shown++;
        bridge->frames_waiting--;
        for (unsigned i = 1; i < PC_FRAMES_IN_FLIGHT; i++) bridge->frames[i - 1] = bridge->frames[i];

        pc_writer reply;
        pc_write_start(&reply, SHOWN, bridge->last_shown);
        pc_write_end(&reply, bridge->board);
    }
}
