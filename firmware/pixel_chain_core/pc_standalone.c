/* A button always switches its zones here at once. While a host attends, that is only a note: the host is told, and
 * its answer overwrites the note. If no answer comes, the bridge takes over and draws what it has noted. Since the next
 * host adopts states rather than presses, a press counts once whichever message is lost. */
#include <string.h>

#include "pc_fallback.h"
#include "pc_handover.h"
#include "pc_pin.h"
#include "pc_pool.h"

#define REPORT 0xA0
#define REST_AFTER_US 10000000u
#define HOST_GONE_AFTER_US 2500000u /* two heartbeats are missing */
#define ANSWER_WITHIN_US 1000000u
#define REPORT_AGAIN_US 250000u
#define SAVE_GAP_US 10000000u
#define OWN_BITS (PC_SWITCHED | PC_STARTED)
#define UNCHANGED (-1)

static uint64_t earlier(uint64_t a, uint64_t b) { return a < b ? a : b; }
static uint64_t now_us(const pc_standalone *s) { return s->bridge->uptime_us; }

static bool any_zone_has(const pc_standalone *s, unsigned bits) {
    for (unsigned zone = 0; zone < s->fallback.zone_count; zone++) {
        if (s->zones[zone] & bits) return true;
    }
    return false;
}

static void keep_events(pc_standalone *s, uint32_t newest) {
    if (newest < s->event_count) {
        memmove(s->events, s->events + (s->event_count - newest), newest * sizeof s->events[0]);
        s->event_count = (uint8_t)newest;
    }
    if (!s->event_count) s->answer_by_us = s->report_us = PC_NEVER;
}

static void take_over(pc_standalone *s) {
    pc_pool *pool = &s->bridge->pool;
    /* The host must learn that its picture has gone. One that has sent none yet loses nothing. */
    if (s->is_attended || pool->has_commit) s->bridge->in_session = false;
    s->is_attended = pool->has_commit = false;
    pc_pool_clear(pool);
    keep_events(s, 0);
    if (!s->to_paint) {
        s->paint_us = now_us(s) > s->may_paint_us ? now_us(s) : s->may_paint_us;
        s->may_paint_us = s->paint_us + PC_LEAST_GAP_US;
    }
    /* A last frame that isn't a resting picture leaves no current for a zone, so that output goes dark. */
    s->to_paint |= any_zone_has(s, OWN_BITS) ? (uint8_t)UINT8_MAX : pool->resting;
    s->due_us = 0;
}

/* Returns the state that a gesture gives its zones. */
static int wanted_state(pc_standalone *s, uint8_t button, pc_gesture gesture, bool is_dark) {
    const uint8_t bit = (uint8_t)(1u << button);
    switch (gesture) {
        case PC_PRESS:
            /* With a host, the press may become a hold, which dims. */
            s->pushed = (uint8_t)(s->is_attended ? s->pushed | bit : s->pushed & ~bit);
            s->turns_on = (uint8_t)(is_dark ? s->turns_on | bit : s->turns_on & ~bit);
            return s->is_attended ? UNCHANGED : is_dark;
        case PC_CLICK: return s->turns_on >> button & 1;
        case PC_HOLD:
        case PC_ON_COMMAND: return PC_LIT;
        case PC_OFF_COMMAND: return 0;
        case PC_ACTIVE: return s->pins[button].kind == PC_SWITCH ? is_dark : PC_LIT | PC_TIMED;
        case PC_INACTIVE: return s->pins[button].kind == PC_SWITCH ? is_dark : UNCHANGED;
        default: return UNCHANGED;
    }
}

/* Returns whether a zone has changed. */
static bool switch_zones(pc_standalone *s, uint8_t button, int wanted) {
    bool has_switched = false;
    s->switched_us[button] = now_us(s);
    for (unsigned zone = 0; zone < s->fallback.zone_count; zone++) {
        if (!(pc_fallback_buttons_of(&s->fallback, zone) >> button & 1)) continue;
        if ((s->zones[zone] ^ wanted) & PC_LIT) {
            s->zones[zone] = (uint8_t)(wanted | PC_SWITCHED);
            has_switched = true;
        } else if (!(wanted & PC_TIMED)) {
            s->zones[zone] &= (uint8_t)~PC_TIMED;
        }
    }
    return has_switched;
}

/* Returns whether a button has zones, and in `is_dark` whether none of them is lit. */
static bool has_zones(const pc_standalone *s, uint8_t button, bool *is_dark) {
    bool found = false;
    *is_dark = true;
    for (unsigned zone = 0; zone < s->fallback.zone_count; zone++) {
        if (!(pc_fallback_buttons_of(&s->fallback, zone) >> button & 1)) continue;
        found = true;
        if (s->zones[zone] & PC_LIT) *is_dark = false;
    }
    return found;
}

static void act(pc_standalone *s, uint8_t button, pc_gesture gesture) {
    bool is_dark;
    const bool switches = has_zones(s, button, &is_dark);
    const bool is_overdue = now_us(s) - s->bridge->heard_us > HOST_GONE_AFTER_US || s->event_count == PC_MAX_EVENTS;
    if (s->is_attended && switches && is_overdue) take_over(s);
    /* This push has switched already. A host that has come since must not switch again. */
    if (gesture >= PC_CLICK && gesture <= PC_RELEASE && !(s->pushed >> button & 1)) gesture = PC_NO_GESTURE;
    const int wanted = wanted_state(s, button, gesture, is_dark);
    const bool has_switched = wanted != UNCHANGED && switch_zones(s, button, wanted);
    if (s->is_attended) {
        keep_events(s, PC_MAX_EVENTS - 1);
        s->events[s->event_count][0] = (uint8_t)(button + 1);
        s->events[s->event_count++][1] = (uint8_t)gesture;
        s->changes++;
        s->report_us = now_us(s);
        if (switches) s->answer_by_us = earlier(s->answer_by_us, now_us(s) + ANSWER_WITHIN_US);
    } else if (has_switched) {
        s->changes++;
        take_over(s);
    }
    s->due_us = 0;
}

/* Darkens the zones whose motion is over, and returns when the next may be. */
static uint64_t end_motion(pc_standalone *s) {
    uint64_t next_us = PC_NEVER;
    if (s->is_attended || !any_zone_has(s, PC_TIMED)) return next_us;
    unsigned sensors = 0, running = 0;
    for (unsigned i = 0; i < PC_MAX_BUTTONS; i++) {
        const pc_pin *pin = &s->pins[i];
        if (pin->kind != PC_MOTION) continue;
        const uint64_t end_us = pin->active ? PC_NEVER : pin->edge_us + s->fallback.seconds[i] * (uint64_t)1000000;
        sensors |= 1u << i;
        if (end_us <= now_us(s)) continue;
        running |= 1u << i;
        next_us = earlier(next_us, end_us);
    }
    unsigned ended = 0;
    for (unsigned zone = 0; zone < s->fallback.zone_count; zone++) {
        const unsigned own = pc_fallback_buttons_of(&s->fallback, zone) & sensors;
        if (s->zones[zone] & PC_TIMED && own && !(own & running)) {
            s->zones[zone] = PC_SWITCHED;
            ended |= own;
        }
    }
    for (unsigned i = 0; i < PC_MAX_BUTTONS; i++) {
        if (ended >> i & 1) s->switched_us[i] = now_us(s);
    }
    if (ended) {
        s->changes++;
        take_over(s);
    }
    return next_us;
}

static bool is_unsaved(const pc_standalone *s) { return s->must_save || s->crc != s->saved_crc; }

static uint64_t save_when_due(pc_standalone *s) {
    if (!is_unsaved(s)) return PC_NEVER;
    if (now_us(s) < s->may_save_us) return s->may_save_us;
    s->must_save = false;
    s->saved_crc = s->crc;
    s->may_save_us = now_us(s) + SAVE_GAP_US;
    const size_t length = s->fallback.length ? PC_STORED_BYTES(s->fallback.length) : 0;
    s->saving = s->port->save(s->bridge->board->context, s->port->memory, length);
    return PC_NEVER;
}

static uint64_t rest_us(const pc_standalone *s) { return s->has_host ? s->bridge->heard_us + REST_AFTER_US : PC_NEVER; }

static uint64_t read_pins(pc_standalone *s) {
    uint64_t next_us = PC_NEVER;
    for (uint8_t i = 0; i < s->port->button_count; i++) {
        if (pc_pin_due_us(&s->pins[i]) <= now_us(s)) act(s, i, pc_pin_step(&s->pins[i], now_us(s)));
        next_us = earlier(next_us, pc_pin_due_us(&s->pins[i]));
    }
    return next_us;
}

uint64_t pc_standalone_poll(pc_standalone *s) {
    if (now_us(s) < s->due_us) return s->due_us;
    if (earlier(rest_us(s), s->answer_by_us) <= now_us(s)) {
        s->has_host = s->has_host && rest_us(s) > now_us(s);
        if (s->is_attended || s->bridge->pool.resting) take_over(s);
    }
    uint64_t next_us = read_pins(s);
    next_us = earlier(next_us, end_motion(s));
    if (s->report_us <= now_us(s)) {
        s->report_us = now_us(s) + REPORT_AGAIN_US;
        pc_writer report;
        pc_standalone_report(s, s->attend_sequence, &report);
        pc_write_end(&report, s->bridge->board);
    }
    if (s->to_paint && s->paint_us <= now_us(s)) {
        for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) {
            if (s->to_paint >> i & 1) s->bridge->outputs[i].repaint = true;
        }
        s->to_paint = 0;
    }
    next_us = earlier(earlier(next_us, save_when_due(s)), s->to_paint ? s->paint_us : PC_NEVER);
    return s->due_us = earlier(earlier(next_us, rest_us(s)), earlier(s->answer_by_us, s->report_us));
}

void pc_standalone_init(pc_standalone *s, pc_bridge *bridge, const pc_standalone_port *port, bool powered_on) {
    memset(s, 0, sizeof *s);
    s->bridge = bridge;
    s->port = port;
    bridge->standalone = s;
    keep_events(s, 0);

    const size_t stored = port->load(bridge->board->context, port->memory, PC_STORED_BYTES(port->fallback_bytes));
    pc_fallback checked;
    if (stored <= PC_CRC_BYTES || pc_crc32(0, port->memory, stored) != PC_INTACT_CRC ||
        !pc_fallback_read(s, port->memory, stored - PC_CRC_BYTES, &checked)) {
        s->store_is_unknown = stored != 0;
        pc_fallback_read(s, port->memory, 0, &checked);
    }
    pc_fallback_replace(s, port->memory, &checked);
    s->saved_crc = s->crc;
    pc_fallback_start(s, powered_on);
}

void pc_standalone_saved(pc_standalone *s, bool succeeded) { s->saving = succeeded ? PC_SAVED : PC_SAVE_FAILED; }

void pc_button(pc_standalone *s, uint8_t button, bool active) {
    if (button >= s->port->button_count) return;
    pc_pin *pin = &s->pins[button];
    if (pin->has_level && pin->level == active) return;
    pc_read_clock(s->bridge);
    read_pins(s); /* the last level may have lasted long enough */
    pc_gesture gesture;
    if (pc_pin_set_level(pin, active, now_us(s), &gesture)) act(s, button, gesture);
    s->due_us = 0;
}

void pc_button_command(pc_standalone *s, uint8_t button, pc_command command) {
    if (button >= s->port->button_count) return;
    pc_read_clock(s->bridge);
    const uint8_t pushed = s->pushed, turns_on = s->turns_on;
    bool is_dark;
    has_zones(s, button, &is_dark);
    s->pushed = UINT8_MAX;
    s->turns_on = is_dark ? UINT8_MAX : 0;
    act(s, button, command == PC_TOGGLE ? PC_CLICK : command == PC_TURN_ON ? PC_ON_COMMAND : PC_OFF_COMMAND);
    s->pushed = pushed;
    s->turns_on = turns_on;
}

bool pc_button_is_motion(const pc_standalone *s, uint8_t button) { return s->pins[button].kind == PC_MOTION; }

void pc_standalone_leave(pc_standalone *s) {
    if (s->is_attended && any_zone_has(s, PC_SWITCHED)) take_over(s);
    s->is_attended = false;
    keep_events(s, 0);
    s->due_us = 0;
}

void pc_standalone_begin_session(pc_standalone *s) {
    pc_standalone_leave(s);
    s->inherited = s->bridge->pool.resting;
}

/* A session that had sent no frame outlasts a silence, so its next silence must count too. */
void pc_standalone_note_request(pc_standalone *s) {
    if (!s->has_host) s->due_us = 0;
    s->has_host = true;
}

void pc_standalone_note_commit(pc_standalone *s, unsigned outputs) {
    s->to_paint &= (uint8_t)~outputs;
    s->bridge->pool.resting &= (uint8_t)~s->inherited;
    s->inherited = 0;
}

void pc_standalone_note_resting(pc_standalone *s, unsigned outputs) { s->inherited &= (uint8_t)~outputs; }

/* Only what was switched at the wall stays lit. */
void pc_standalone_go_dark(pc_standalone *s) {
    s->bridge->pool.resting = 0;
    for (unsigned zone = 0; zone < s->fallback.zone_count; zone++) {
        if (!(s->zones[zone] & OWN_BITS)) s->zones[zone] = 0;
    }
    take_over(s);
}

bool pc_standalone_set_fallback(pc_standalone *s, const uint8_t *data, size_t length) {
    pc_fallback checked;
    if (!pc_fallback_read(s, data, length, &checked)) return false;
    if (length != s->fallback.length || memcmp(data, s->port->memory, length)) pc_fallback_replace(s, data, &checked);
    if (s->store_is_unknown || s->saving == PC_SAVE_FAILED) s->must_save = true;
    s->store_is_unknown = false;
    s->due_us = 0;
    return true;
}

bool pc_standalone_attend(pc_standalone *s, uint32_t sequence, uint32_t changes, const uint8_t *zones, size_t count) {
    if (count != s->fallback.zone_count) return false;
    const uint32_t behind = s->changes - changes;
    if (behind && !s->is_attended) return true;
    s->is_attended = true;
    s->attend_sequence = sequence;
    if (behind < s->event_count && s->answer_by_us != PC_NEVER) s->answer_by_us = now_us(s) + ANSWER_WITHIN_US;
    keep_events(s, behind);
    for (unsigned zone = 0; zone < count; zone++) {
        if (!(behind && s->zones[zone] & PC_SWITCHED)) s->zones[zone] = zones[zone] & (PC_LIT | PC_TIMED);
    }
    return true;
}

void pc_standalone_report(const pc_standalone *s, uint32_t sequence, pc_writer *reply) {
    uint32_t active = 0, faulty = 0;
    for (unsigned i = 0; i < PC_MAX_BUTTONS; i++) {
        active |= (uint32_t)s->pins[i].active << i;
        faulty |= (uint32_t)(s->pins[i].is_noisy || s->pins[i].is_stuck) << i;
    }
    pc_write_start(reply, REPORT, sequence);
    pc_write(reply, s->changes, 4);
    pc_write(reply, s->is_attended, 1);
    pc_write(reply, is_unsaved(s) ? PC_SAVING : s->saving, 1);
    pc_write(reply, active, 1);
    pc_write(reply, faulty, 1);
    pc_write(reply, s->fallback.zone_count, 2);
    for (unsigned zone = 0; zone < s->fallback.zone_count; zone++) pc_write(reply, s->zones[zone], 1);
    pc_write(reply, s->event_count, 1);
    for (unsigned i = 0; i < 2u * s->event_count; i++) pc_write(reply, s->events[i / 2][i % 2], 1);
    pc_write(reply, s->port->button_count, 1);
    for (unsigned i = 0; i < s->port->button_count; i++) {
        pc_write(reply, (uint32_t)earlier((now_us(s) - s->switched_us[i]) / 1000, UINT32_MAX), 4);
    }
}
