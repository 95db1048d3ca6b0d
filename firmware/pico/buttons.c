#include "buttons.h"

#include "hardware/gpio.h"

/* GP15 is left out, since the fix for erratum E5 takes it. */
static const uint8_t PINS[BUTTON_COUNT] = {10, 11, 12, 13, 14, 26, 27, 28};
static bool is_motion[BUTTON_COUNT];

void buttons_init(void) {
    for (uint i = 0; i < BUTTON_COUNT; i++) {
        gpio_init(PINS[i]);
        gpio_pull_up(PINS[i]);
    }
}

/* A pin is pulled to its inactive level, so one with a broken wire does nothing. An RP2350's pull-down can't do that
 * once the pin is high (erratum E9), but a sensor drives it low again. */
void buttons_poll(pc_standalone *standalone) {
    const uint32_t levels = sio_hw->gpio_in; /* not gpio_get_all(), whose instruction rp2350js misreads */
    for (uint8_t i = 0; i < BUTTON_COUNT; i++) {
        if (is_motion[i] != pc_button_is_motion(standalone, i)) {
            is_motion[i] = !is_motion[i];
            gpio_set_pulls(PINS[i], !is_motion[i], is_motion[i]);
        }
        pc_button(standalone, i, (levels >> PINS[i] & 1) == is_motion[i]);
    }
}
