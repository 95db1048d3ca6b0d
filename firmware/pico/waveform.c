#include "waveform.h"

/* Times here are in thirds of a nanosecond, of which a clock cycle is a whole number. */
#define PER_NS 3u
#define CYCLE (PER_NS * 1000000u / SYSTEM_CLOCK_KHZ)

#define MAX_DIVIDER 32u
#define MIN_PERIOD_NS 400u /* leaves the DMA ample time with all outputs running */

static uint32_t instructions(uint32_t ticks) { return (ticks + MAX_INSTRUCTION_TICKS - 1) / MAX_INSTRUCTION_TICKS; }

static uint32_t nearest_ticks(uint32_t ns, uint32_t tick, uint32_t *worst_error) {
    const uint32_t wanted = ns * PER_NS, ticks = (wanted + tick / 2) / tick, made = ticks * tick;
    const uint32_t error = made > wanted ? made - wanted : wanted - made;
    if (error > *worst_error) *worst_error = error;
    return ticks;
}

bool waveform_fit(const pc_timing *timing, waveform *fitted) {
    if (timing->period_ns < MIN_PERIOD_NS) return false;
    uint32_t least_error = UINT32_MAX;
    /* Whole dividers only, since a fractional one jitters. Of those that fit equally well we keep the greatest, which
     * needs the fewest instructions. */
    for (uint32_t divider = MAX_DIVIDER; divider; divider--) {
        uint32_t error = 0;
        const uint32_t t0h = nearest_ticks(timing->t0h_ns, divider * CYCLE, &error);
        const uint32_t t1h = nearest_ticks(timing->t1h_ns, divider * CYCLE, &error);
        const uint32_t period = nearest_ticks(timing->period_ns, divider * CYCLE, &error);
        if (error >= least_error || !t0h || t1h <= t0h || period < t1h + 2) continue;
        const waveform wave = {divider, t0h, t1h - t0h, period - t1h - 1};
        if (1 + instructions(wave.high) + instructions(wave.data) + instructions(wave.low) > PROGRAM_SLOTS) continue;
        least_error = error;
        *fitted = wave;
    }
    return least_error != UINT32_MAX;
}

void waveform_measure(const waveform *wave, pc_timing *timing) {
    const uint32_t tick = wave->divider * CYCLE;
    timing->t0h_ns = (wave->high * tick + 1) / PER_NS;
    timing->t1h_ns = ((wave->high + wave->data) * tick + 1) / PER_NS;
    /* Round up, since the core works out a frame's end from the period. A third of a nanosecond too little on every
     * bit would shorten the reset by up to 22 us. */
    timing->period_ns = ((1 + wave->high + wave->data + wave->low) * tick + PER_NS - 1) / PER_NS;
}
