#include "outputs.h"

#include <string.h>

#include "hardware/dma.h"
#include "hardware/pio.h"
#include "hardware/sync.h"
#include "hardware/timer.h"
#include "waveform.h"

#define LONGEST_WAIT_US 1100u

static struct {
    pc_timing timing;
    uint8_t line;
} loaded[OUTPUT_COUNT];

/* Output n uses DMA channel n. Nothing else in the firmware uses a PIO or the DMA. */
static PIO pio_of(uint output) { return pio_get_instance(output / NUM_PIO_STATE_MACHINES); }
static uint machine_of(uint output) { return output % NUM_PIO_STATE_MACHINES; }

/* Has an output's machine, which must be stopped, drive a pin at this level. */
static void take_pin(uint output, uint pin, bool high) {
    const PIO pio = pio_of(output);
    pio_sm_set_pins_with_mask(pio, machine_of(output), (uint32_t)high << pin, 1u << pin);
    pio_sm_set_consecutive_pindirs(pio, machine_of(output), pin, 1, true);
    pio_gpio_init(pio, pin);
}

void outputs_init(void) {
    for (uint output = 0; output < OUTPUT_COUNT; output++) {
        const PIO pio = pio_of(output);
        const uint machine = machine_of(output);
        take_pin(output, FIRST_PIN + output, false);

        /* The bus copies a written byte into all four lanes, so it arrives at the top of the shift register. */
        dma_channel_config config = dma_channel_get_default_config(output);
        channel_config_set_transfer_data_size(&config, DMA_SIZE_8);
        channel_config_set_dreq(&config, pio_get_dreq(pio, machine, true));
        dma_channel_configure(output, &config, &pio->txf[machine], NULL, 0, false);
    }
}

/* Writes an instruction as often as it takes to last `ticks`. Returns the next free address. */
static uint hold(PIO pio, uint address, uint instruction, uint32_t ticks) {
    while (ticks) {
        const uint32_t part = MIN(ticks, MAX_INSTRUCTION_TICKS);
        pio->instr_mem[address++] = instruction | pio_encode_delay(part - 1);
        ticks -= part;
    }
    return address;
}

/* A clocked strip may be wired to outputs that are still idle. Its clock must then rise only while its data is low, or
 * it reads ones. So each output's bits begin 2 us after those of the one before, which is 750 ns into a bit of 1250.
 * The timer and the PIO run from one crystal, and 5 us are four whole bits. */
static void start_out_of_step(uint output, const pc_burst *burst) {
    const uint32_t interrupts = save_and_disable_interrupts();
    const uint64_t now_us = time_us_64();
    const uint32_t start_us = (uint32_t)(now_us - now_us % 5) + 20 + 2 * output % 5;
    while ((int32_t)(time_us_32() - start_us) < 0) tight_loop_contents();
    dma_channel_transfer_from_buffer_now(output, burst->data, burst->length);
    restore_interrupts(interrupts);
}

static void load_program(uint output, const waveform *wave, uint8_t line) {
    const PIO pio = pio_of(output);
    const uint machine = machine_of(output), pin = FIRST_PIN + output, start = machine * PROGRAM_SLOTS;
    const bool idle = line == PC_IDLE_HIGH, clocked = line == PC_CLOCKED;
    pio_sm_set_enabled(pio, machine, false);
    take_pin(output, pin, idle);
    if (clocked) {
        pio_sm_set_enabled(pio_of(output + 1), machine_of(output + 1), false);
        dma_channel_abort(output + 1);
        memset(&loaded[output + 1], 0, sizeof loaded[0]);
        take_pin(output, pin + 1, false);
    }

    /* With no data the machine waits at `out`, with the pin at its idle level: that is the reset. `set` drives the
     * clock's pin if there is one. */
    const uint pulse = pio_encode_set(pio_pins, !idle);
    const uint bit = idle ? pio_encode_mov_not(pio_pins, pio_x) : pio_encode_mov(pio_pins, pio_x);
    uint end = hold(pio, start, pio_encode_out(pio_x, 1), 1);
    end = hold(pio, end, clocked ? bit : pulse, wave->high);
    end = hold(pio, end, clocked ? pulse : bit, wave->data);
    end = hold(pio, end, pio_encode_set(pio_pins, idle), wave->low);

    pio_sm_config config = pio_get_default_sm_config();
    sm_config_set_wrap(&config, start, end - 1);
    sm_config_set_set_pins(&config, pin + clocked, 1);
    sm_config_set_out_pins(&config, pin, 1);
    sm_config_set_out_shift(&config, false, true, 8);
    sm_config_set_clkdiv_int_frac(&config, (uint16_t)wave->divider, 0);
    pio_sm_init(pio, machine, start, &config);
    pio_sm_set_enabled(pio, machine, true);
}

void outputs_send(void *context, uint8_t output, const pc_burst *burst) {
    (void)context;
    waveform wave;
    const bool is_new_line = loaded[output].line != burst->line;
    if ((is_new_line || memcmp(&loaded[output].timing, &burst->timing, sizeof(pc_timing))) &&
        waveform_fit(&burst->timing, &wave)) {
        load_program(output, &wave, burst->line);
        loaded[output].timing = burst->timing;
        loaded[output].line = burst->line;
    }
    /* The chips need a reset on the new line before its first frame. */
    if (is_new_line) busy_wait_us_32(MIN(burst->timing.reset_ns / 1000 + 1, LONGEST_WAIT_US));
    if (burst->is_idle) {
        start_out_of_step(output, burst);
    } else {
        dma_channel_transfer_from_buffer_now(output, burst->data, burst->length);
    }
}

bool outputs_round_timing(void *context, uint8_t output, pc_timing *timing) {
    (void)context;
    (void)output;
    waveform wave;
    if (!waveform_fit(timing, &wave)) return false;
    waveform_measure(&wave, timing);
    return true;
}
