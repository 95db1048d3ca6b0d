/* What a bridge does without a host: "Without a host" in docs/dev/protocol.md.
 *
 * A port calls pc_standalone_init() between pc_init() and the first pc_poll(), which does the work from then on. The
 * resting picture takes one frame of the pool: see pc_play_ahead(). Buttons count from 0 here, and from 1 on the link.
 */
#ifndef PC_STANDALONE_H
#define PC_STANDALONE_H

#include "pc_packet.h"

#ifdef __cplusplus
extern "C" {
#endif

#define PC_MAX_BUTTONS 8
#define PC_MAX_ZONES 256
#define PC_MAX_EVENTS 16
#define PC_MAX_FALLBACK_BYTES 4080

/* A fallback as it is stored: with its CRC. */
#define PC_STORED_BYTES(fallback_bytes) ((size_t)(fallback_bytes) + PC_CRC_BYTES)

typedef enum { PC_SAVED, PC_SAVING, PC_SAVE_FAILED } pc_saving;
typedef enum { PC_TOGGLE, PC_TURN_ON, PC_TURN_OFF } pc_command;

/* A board's store and buttons. The callbacks get the board's `context`. */
typedef struct {
    uint8_t *memory;         /* PC_STORED_BYTES(fallback_bytes) */
    uint16_t fallback_bytes; /* from 1 to PC_MAX_FALLBACK_BYTES */
    uint8_t button_count;
    const char *buttons[PC_MAX_BUTTONS]; /* their labels */

    /* Reads what `save` was last given, and returns its length: 0 if there is nothing, or no room for it. */
    size_t (*load)(void *context, uint8_t *data, size_t room);
    /* Replaces it whole or not at all; a length of 0 erases it. It is called only for a change, and at most once in
     * 10 s. After PC_SAVING, the port calls pc_standalone_saved(). `data` may change meanwhile: the CRC shows that. */
    pc_saving (*save)(void *context, const uint8_t *data, size_t length);
} pc_standalone_port;

/* The types from here to pc_standalone are public only so that a port can allocate them. */

/* One button's pin. */
typedef struct {
    uint8_t kind;
    bool has_level, level;      /* as the port has told it */
    bool is_known, active;      /* after the debounce */
    bool is_down, is_held;      /* a push that has given its PRESS, and its HOLD */
    bool is_noisy, is_stuck;
    uint64_t changed_us, bouncing_since_us, edge_us, may_switch_us, paid_us;
} pc_pin;

/* A fallback that has been checked. It points into its bytes. */
typedef struct {
    uint16_t length, zone_count;
    uint8_t output_count;
    const uint8_t *outputs, *zones, *spans, *end;
    uint8_t kinds[PC_MAX_BUTTONS];
    uint32_t seconds[PC_MAX_BUTTONS];
    uint16_t lengths[PC_MAX_OUTPUTS];
    uint8_t bytes_per_pixel[PC_MAX_OUTPUTS], pixel_marks[PC_MAX_OUTPUTS];
} pc_fallback;

typedef struct pc_standalone {
    pc_bridge *bridge;
    const pc_standalone_port *port;
    pc_fallback fallback;
    uint8_t zones[PC_MAX_ZONES];
    pc_pin pins[PC_MAX_BUTTONS];
    uint64_t switched_us[PC_MAX_BUTTONS];
    uint8_t pushed, turns_on; /* a bit for each push that has not switched yet, and for what it will do */

    bool has_host, is_attended;
    uint32_t changes, attend_sequence;
    uint8_t events[PC_MAX_EVENTS][2], event_count;
    uint8_t inherited; /* a bit for each output whose resting picture is from an earlier session */
    uint8_t to_paint;

    uint32_t crc, saved_crc;
    bool must_save, store_is_unknown;
    pc_saving saving;

    uint64_t due_us, answer_by_us, report_us, paint_us, may_paint_us, may_save_us;
} pc_standalone;

/* Loads the fallback and sets its outputs up. `powered_on` is false after an update, a watchdog or any other restart.
 * `standalone` and `port` must outlive the bridge. */
void pc_standalone_init(pc_standalone *standalone, pc_bridge *bridge, const pc_standalone_port *port, bool powered_on);

void pc_standalone_saved(pc_standalone *standalone, bool succeeded);

/* Tells a button's level, before any debounce: true while it is pressed, closed or senses motion. It may be repeated.
 * The first level is no press. Call pc_poll() soon after a change. */
void pc_button(pc_standalone *standalone, uint8_t button, bool active);

/* Switches a button's light at once, as an automation on the board asks. A host hears of it as of a press. */
void pc_button_command(pc_standalone *standalone, uint8_t button, pc_command command);

/* Whether a motion sensor is wired there. It drives its pin high, while a contact pulls it low. */
bool pc_button_is_motion(const pc_standalone *standalone, uint8_t button);

#ifdef __cplusplus
}
#endif

#endif
