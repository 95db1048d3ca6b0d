/* The portable core of a Pixel Chain bridge: all of docs/dev/protocol.md, and the pacing of the outputs.
 *
 * A port describes its board in a `pc_board`, calls pc_init(), and then pc_receive() and pc_poll() from one loop.
 * The core allocates nothing, never blocks and needs only <string.h>. No function may be called from an interrupt or
 * from a callback. Outputs count from 0 here, and from 1 on the link.
 */
#ifndef PIXEL_CHAIN_H
#define PIXEL_CHAIN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define PC_FIRMWARE_VERSION "2.0.0"
#define PC_PROTOCOL_VERSION 1
#define PC_MAX_OUTPUTS 8
#define PC_MAX_TEXT_BYTES 32 /* of an id, a model or a pin's label; the rest is cut off */
#define PC_MAX_MESSAGE_BYTES (8 + 4096 + 4)
#define PC_MAX_REPLY_BYTES 1664 /* the most that one call of `write` is given */
#define PC_FRAMES_IN_FLIGHT 2
#define PC_BUFFERS (PC_FRAMES_IN_FLIGHT + 1)
#define PC_MAX_QUEUED_FRAMES 64
#define PC_MAX_PIXEL_BYTES 10
#define PC_MAX_HEADER_BYTES 8
#define PC_MAX_TRAILER_BYTES 4

/* The longest burst of an output: its pixels, a header, a trailer, and an extra byte for every 16 pixels of 3 bytes. */
#define PC_BURST_BYTES(max_bytes) (((size_t)(max_bytes) + (size_t)(max_bytes) / 48 + 16) / 4 * 4)
/* The size of the `memory` of an output. */
#define PC_MEMORY_BYTES(max_bytes) (PC_BUFFERS * PC_BURST_BYTES(max_bytes))

/* A waveform: how long a 0 and a 1 are high, how long a bit lasts, and the low between two frames. */
typedef struct {
    uint32_t t0h_ns, t1h_ns, period_ns, reset_ns;
} pc_timing;

/* PC_IDLE_HIGH is the waveform inverted. On a PC_CLOCKED line each bit lasts the period, and the clock is high from
 * T0H to T1H. Unless the output is fixed, its clock is the next output's pin. The core sends nothing on that meanwhile,
 * and the port cuts short the black that may be under way there. */
enum { PC_IDLE_LOW, PC_IDLE_HIGH, PC_CLOCKED };

/* How pixels go on the wire. All zero is the usual way. */
typedef struct {
    uint8_t line;
    uint8_t header[PC_MAX_HEADER_BYTES], header_bytes;
    uint8_t trailer[PC_MAX_TRAILER_BYTES], trailer_bytes;
    uint8_t pixels_per_extra_byte; /* 0, or at least 16: a zero byte for so many pixels follows the trailer */
    uint8_t pixel_mark;            /* the first byte of a dark pixel; its others are 0 */
} pc_framing;

/* One output, as a port describes it. */
typedef struct {
    const char *pin;    /* its label on the board, or "" */
    uint8_t *memory;    /* PC_MEMORY_BYTES(max_bytes); need not be cleared */
    uint16_t max_bytes; /* of pixels: from 3 to 64000 */
    /* All zero if the host may choose. Otherwise the output always sends `max_bytes` in this timing, with black
     * after the configured length. */
    pc_timing fixed_timing;
    /* With a fixed timing, these hold until the host configures the output. It can't change the line or the sizes of
     * header and trailer. 0 bytes a pixel mean 3. */
    pc_framing fixed_framing;
    uint8_t fixed_bytes_per_pixel;
    /* For chips that hold their picture: an unchanged burst is repeated only this often. 0 repeats without a pause. */
    uint16_t repeat_ms;
} pc_output_port;

/* What one output sends between two resets. */
typedef struct {
    const uint8_t *data; /* with its header and trailer; stays as it is until the output's next burst */
    uint16_t length;
    pc_timing timing;
    uint8_t line;
    bool is_idle; /* the black of an output that is neither fixed nor configured */
    bool changed; /* false if this is certainly a repeat of the last burst */
} pc_burst;

/* All that the core needs of a board: its identity, its outputs and four callbacks. */
typedef struct {
    const char *id; /* the same after every power-up, and unlike any other board's */
    const char *model;
    uint8_t output_count;
    pc_output_port outputs[PC_MAX_OUTPUTS];
    void *context; /* given to each callback */

    /* A free-running clock. It may wrap. */
    uint32_t (*now_us)(void *context);
    /* Sends one whole reply to the host, or drops it whole if there is no room. */
    void (*write)(void *context, const uint8_t *data, size_t length);
    /* Starts a burst. The core reads the clock on return, and leaves the output alone for the burst's time on the
     * wire plus its reset. */
    void (*send)(void *context, uint8_t output, const pc_burst *burst);
    /* Rounds a valid timing to what `send` would make of it, or returns false. Rounding twice must change nothing.
     * Never called for an output with a fixed timing. NULL if every timing is made exactly. */
    bool (*round_timing)(void *context, uint8_t output, pc_timing *timing);
} pc_board;

/* The types from here to pc_bridge are public only so that a port can allocate them. */

/* The packet that is arriving. */
typedef struct {
    uint8_t body[PC_MAX_MESSAGE_BYTES];
    uint16_t length;
    bool escaped, broken;
} pc_parser;

/* All of an output's configuration but its length. */
typedef struct {
    pc_timing timing;
    pc_framing framing;
    uint8_t bytes_per_pixel;
} pc_format;

/* One output's configuration, buffers and pacing. */
typedef struct {
    pc_format format;
    uint16_t length; /* 0 while not configured */

    /* A ring: the buffer on the wire, then `waiting` committed ones, then the one that takes chunks. */
    uint8_t showing, waiting;
    uint16_t kept[PC_BUFFERS]; /* the bytes of each that count; the rest go out as black */
    uint16_t received;
    uint32_t received_crc;

    pc_format sent_format; /* the configuration of the last burst: the pixels that may be lit */
    uint16_t sent_length;
    uint16_t wire_bytes; /* how many bytes of pixels the last burst reads from its buffer */
    bool takes_clock;    /* whether the last burst has the next output's pin */

    bool changed;
    bool repaint; /* with the resting picture and the fallback */
    uint64_t quiet_from_us, due_us, repeat_us;
} pc_output;

/* A committed frame that has not been acknowledged yet. */
typedef struct {
    uint32_t sequence;
    uint8_t not_begun; /* a bit for each output */
} pc_frame;

/* A frame in the pool. */
typedef struct {
    uint64_t due_us;
    uint32_t sequence;
    uint32_t start, bytes;      /* its place in the pool: output after output */
    uint8_t outputs, not_begun; /* a bit for each output */
    bool was_sent;              /* false if every output has passed it over */
} pc_queued_frame;

/* The frames that wait for their time, oldest first. */
typedef struct {
    bool enabled;
    uint8_t *extra;
    uint32_t extra_bytes;
    uint16_t spare_bytes[PC_MAX_OUTPUTS]; /* lent by the end of each of an output's buffers */
    uint32_t resting_bytes;               /* these come before the ring */
    uint8_t resting;                      /* a bit for each output that has a resting picture */
    uint32_t size_bytes, used_bytes, end;
    pc_queued_frame frames[PC_MAX_QUEUED_FRAMES];
    uint8_t oldest, count;

    bool has_commit; /* whether there is a Commit that frames may follow */
    uint32_t commit_sequence;
} pc_pool;

/* The whole state of a bridge. */
typedef struct {
    const pc_board *board;
    struct pc_updater *updater;       /* NULL unless the port has called pc_updater_init() */
    struct pc_standalone *standalone; /* likewise, pc_standalone_init() */
    pc_parser parser;
    pc_output outputs[PC_MAX_OUTPUTS];

    bool in_session, may_go_dark;
    uint32_t last_sequence;
    bool receiving, receiving_refused;
    uint32_t receiving_sequence;
    pc_frame frames[PC_FRAMES_IN_FLIGHT];
    uint8_t frames_waiting;
    pc_pool pool;

    uint32_t clock_us;
    uint64_t uptime_us, heard_us;
    uint32_t dark_after_ms;
    uint32_t frames_shown, last_shown, crc_errors, longest_quiet_us, long_quiets;
} pc_bridge;

/* `board` must outlive `bridge`. The first pc_poll() starts black on every output. */
void pc_init(pc_bridge *bridge, const pc_board *board);

/* Lets the host send frames ahead of their time. Call it once, before the first pc_receive(), or never. They wait in
 * one pool: whatever the outputs' lengths leave of their `memory`, and `extra`, which may be NULL with 0 bytes. An output
 * with a fixed timing leaves nothing. `now_us` should keep within 0.02 % of real time, as a crystal does. */
void pc_play_ahead(pc_bridge *bridge, uint8_t *extra, uint32_t extra_bytes);

/* For a bridge that doesn't play ahead: gives the pool memory for a resting picture only. */
void pc_lend_memory(pc_bridge *bridge, uint8_t *extra, uint32_t extra_bytes);

/* Takes bytes from the host, cut anywhere, and answers through `write`. It never calls `send`, so call pc_poll()
 * between long pieces. */
void pc_receive(pc_bridge *bridge, const uint8_t *data, size_t length);

/* Starts every burst that is due, and acknowledges frames. Returns the microseconds until more is due. A late
 * call only lengthens a reset, but 20 ms of quiet may start a TM1804B's own demo. */
uint32_t pc_poll(pc_bridge *bridge);

#ifdef __cplusplus
}
#endif

#endif
