/* A Pixel Chain bridge on a Raspberry Pi Pico or Pico 2: the portable core between USB and eight pins. */
#include "buttons.h"
#include "flash_chip.h"
#include "hardware/clocks.h"
#include "hardware/sync.h"
#include "hardware/timer.h"
#include "hardware/watchdog.h"
#include "outputs.h"
#include "pico/time.h"
#include "pico/unique_id.h"
#include "pixel_chain.h"
#include "usb.h"
#include "waveform.h"

#if PICO_RP2040
#define MAX_BYTES (2048 * 4)
#define MODEL "Raspberry Pi Pico"
static_assert(PICO_XOSC_STARTUP_DELAY_MULTIPLIER == 64 && PICO_RP2040_USB_DEVICE_ENUMERATION_FIX, "clones need these");
#else
#define MAX_BYTES (2048 * 8)
#define MODEL "Raspberry Pi Pico 2"
#endif
#define WATCHDOG_MS 100
#define LONGEST_SLEEP_US 2000 /* between two looks at the buttons */

static const char *const PIN_LABELS[OUTPUT_COUNT] = {"GP2", "GP3", "GP4", "GP5", "GP6", "GP7", "GP8", "GP9"};

/* Not cleared at boot, so that black starts sooner. */
static uint8_t __uninitialized_ram(memory)[OUTPUT_COUNT][PC_MEMORY_BYTES(MAX_BYTES)];
/* The main RAM is full. This bank is meant for the stack of the second core, which never runs. */
static uint8_t __scratch_x("fallback") fallback[PC_STORED_BYTES(PC_MAX_FALLBACK_BYTES)];
static char id[2 * PICO_UNIQUE_BOARD_ID_SIZE_BYTES + 1];
static pc_bridge bridge;
static pc_updater updater;
static pc_standalone standalone;
static pc_store store = {.flash = &FLASH_CHIP, .address = STORE_ADDRESS, .standalone = &standalone};

static uint32_t now_us(void *context) {
    (void)context;
    return time_us_32();
}

static pc_board board = {
    .id = id,
    .model = MODEL,
    .output_count = OUTPUT_COUNT,
    .now_us = now_us,
    .write = usb_write,
    .send = outputs_send,
    .round_timing = outputs_round_timing,
};

static size_t load(void *context, uint8_t *data, size_t room) {
    (void)context;
    return pc_store_load(&store, data, room);
}

static pc_saving save(void *context, const uint8_t *data, size_t length) {
    (void)context;
    return pc_store_save(&store, data, length);
}

static const pc_standalone_port STANDALONE_PORT = {
    .memory = fallback,
    .fallback_bytes = PC_MAX_FALLBACK_BYTES,
    .button_count = BUTTON_COUNT,
    .buttons = BUTTON_LABELS,
    .load = load,
    .save = save,
};

static void wake(uint alarm) { (void)alarm; }

/* Interrupts are masked so that none is missed between the checks and the sleep: a pending one still ends __wfi(). */
static void sleep_unless_needed(uint alarm, uint32_t duration_us) {
    const uint32_t interrupts = save_and_disable_interrupts();
    if (!usb_has_work() && !hardware_alarm_set_target(alarm, make_timeout_time_us(duration_us))) __wfi();
    restore_interrupts(interrupts);
}

int main(void) {
    set_sys_clock_khz(SYSTEM_CLOCK_KHZ, true);
    /* An update restarts by the watchdog too, as does the boot ROM after a UF2. Only power or the RUN pin clears it. */
    const bool powered_on = !watchdog_hw->reason;
    watchdog_enable(WATCHDOG_MS, true);

    pico_get_unique_board_id_string(id, sizeof id);
    for (uint i = 0; i < OUTPUT_COUNT; i++) {
        board.outputs[i] = (pc_output_port){.pin = PIN_LABELS[i], .memory = memory[i], .max_bytes = MAX_BYTES};
    }
    outputs_init();
    pc_init(&bridge, &board);
    pc_play_ahead(&bridge, NULL, 0);
    pc_standalone_init(&standalone, &bridge, &STANDALONE_PORT, powered_on);
    pc_poll(&bridge); /* before anything else: a TC1903 is full white until its first frame */

    pc_updater_init(&updater, &bridge, &FLASH_CHIP);
    buttons_init();
    usb_init(id);
    const uint alarm = (uint)hardware_alarm_claim_unused(true);
    hardware_alarm_set_callback(alarm, wake);

    for (;;) {
        watchdog_update();
        uint8_t data[128];
        pc_receive(&bridge, data, usb_read(data, sizeof data));
        buttons_poll(&standalone);
        const uint32_t update_us = pc_updater_poll(&updater), store_us = pc_store_poll(&store);
        const uint32_t next_us = pc_poll(&bridge);
        sleep_unless_needed(alarm, MIN(MIN(next_us, LONGEST_SLEEP_US), MIN(update_us, store_us)));
    }
}
