#include "pc_pin.h"

#define DEBOUNCE_US 30000u
#define HOLD_US 500000u
#define STUCK_US 15000000u
#define LONGEST_BOUNCE_US 150000u
/* Each switching costs time. A pin that runs up too much debt is not a person, and is ignored until it is calm. */
#define COST_OF_SWITCHING_US 500000u
#define MOST_DEBT_US 4000000u
#define CALM_US 5000000u

static uint64_t later(uint64_t a, uint64_t b) { return a > b ? a : b; }

void pc_pin_set_kind(pc_pin *pin, uint8_t kind, uint64_t now_us) {
    pin->kind = kind;
    pin->is_down = pin->is_stuck = false;
    pin->edge_us = now_us;
}

static pc_gesture let_go(pc_pin *pin, pc_gesture gesture) {
    const bool was_down = pin->is_down;
    pin->is_down = false;
    return was_down ? gesture : PC_NO_GESTURE;
}

static pc_gesture mute(pc_pin *pin, uint64_t now_us) {
    const bool was_moving = pin->active && pin->kind == PC_MOTION;
    pin->active = pin->is_stuck = false;
    pin->is_noisy = true;
    pin->edge_us = now_us;
    return was_moving ? PC_INACTIVE : let_go(pin, PC_RELEASE);
}

bool pc_pin_set_level(pc_pin *pin, bool level, uint64_t now_us, pc_gesture *gesture) {
    if (now_us - pin->changed_us >= DEBOUNCE_US) pin->bouncing_since_us = now_us;
    pin->has_level = true;
    pin->level = level;
    pin->changed_us = now_us;
    if (pin->is_noisy || now_us - pin->bouncing_since_us <= LONGEST_BOUNCE_US) return false;
    *gesture = mute(pin, now_us);
    return true;
}

uint64_t pc_pin_due_us(const pc_pin *pin) {
    if (!pin->has_level) return PC_NEVER;
    if (pin->is_noisy) return pin->changed_us + CALM_US;
    const uint64_t settled_us = pin->changed_us + DEBOUNCE_US;
    const bool is_pushed = pin->active && pin->kind == PC_PUSH;
    if (!pin->is_known || (is_pushed && !pin->level)) return settled_us;
    if (pin->level != pin->active) return later(settled_us, pin->may_switch_us);
    if (!is_pushed || pin->is_stuck) return PC_NEVER;
    return pin->edge_us + (pin->is_down && !pin->is_held ? HOLD_US : STUCK_US);
}

pc_gesture pc_pin_step(pc_pin *pin, uint64_t now_us) {
    if (pin->is_noisy || !pin->is_known) {
        pin->active = pin->level;
        pin->edge_us = pin->paid_us = now_us;
        pin->is_known = true;
        pin->is_noisy = false;
        return PC_NO_GESTURE;
    }
    if (pin->level == pin->active) {
        if (pin->is_down && !pin->is_held) {
            pin->is_held = true;
            return PC_HOLD;
        }
        pin->is_stuck = true;
        return let_go(pin, PC_RELEASE);
    }
    if (pin->kind == PC_PUSH && pin->active) {
        pin->active = pin->is_stuck = false;
        return let_go(pin, pin->is_held ? PC_RELEASE : PC_CLICK);
    }
    pin->paid_us = later(pin->paid_us, now_us) + COST_OF_SWITCHING_US;
    if (pin->paid_us - now_us > MOST_DEBT_US) return mute(pin, now_us);
    pin->active = pin->level;
    pin->edge_us = now_us;
    pin->may_switch_us = now_us + PC_LEAST_GAP_US;
    if (pin->kind != PC_PUSH) return pin->active ? PC_ACTIVE : PC_INACTIVE;
    pin->is_down = true;
    pin->is_held = false;
    return PC_PRESS;
}
