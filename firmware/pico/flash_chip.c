/* The SDK's flash functions wait for an erase to end, which takes up to 400 ms. The pins may be quiet for 20 ms only,
 * so we send the chip the same serial commands ourselves, and ask later whether it is done. */
#include "flash_chip.h"

#include "hardware/watchdog.h"
#include "pico/bootrom.h"

#if PICO_RP2040
#include "hardware/structs/io_qspi.h"
#include "hardware/structs/ssi.h"
#else
#include "boot/picobin.h"
#include "hardware/structs/qmi.h"
#endif

enum { PAGE_PROGRAM = 0x02, READ_DATA = 0x03, READ_STATUS = 0x05, WRITE_ENABLE = 0x06, SECTOR_ERASE = 0x20 };

#define STATUS_BUSY 1u

#if PICO_RP2040

#define FAMILY 0xE48BFF56u

static void set_selected(bool selected) {
    const uint32_t level =
        selected ? IO_QSPI_GPIO_QSPI_SS_CTRL_OUTOVER_VALUE_LOW : IO_QSPI_GPIO_QSPI_SS_CTRL_OUTOVER_VALUE_HIGH;
    hw_write_masked(&io_qspi_hw->io[1].ctrl, level << IO_QSPI_GPIO_QSPI_SS_CTRL_OUTOVER_LSB,
                    IO_QSPI_GPIO_QSPI_SS_CTRL_OUTOVER_BITS);
}

static uint8_t exchange(uint8_t byte) {
    ssi_hw->dr0 = byte;
    while (!(ssi_hw->sr & SSI_SR_RFNE_BITS)) tight_loop_contents();
    return (uint8_t)ssi_hw->dr0;
}

#else

#define FAMILY 0xE48BFF59u

static void set_selected(bool selected) {
    const uint32_t bits = QMI_DIRECT_CSR_EN_BITS | QMI_DIRECT_CSR_ASSERT_CS0N_BITS;
    if (selected) hw_set_bits(&qmi_hw->direct_csr, QMI_DIRECT_CSR_EN_BITS);
    while (qmi_hw->direct_csr & QMI_DIRECT_CSR_BUSY_BITS) tight_loop_contents();
    hw_write_masked(&qmi_hw->direct_csr, selected ? bits : 0, bits);
}

static uint8_t exchange(uint8_t byte) {
    qmi_hw->direct_tx = byte;
    while (qmi_hw->direct_csr & QMI_DIRECT_CSR_RXEMPTY_BITS) tight_loop_contents();
    return (uint8_t)qmi_hw->direct_rx;
}

#endif

static void begin_command(uint8_t command) {
    static bool takes_commands;
    if (!takes_commands) {
        rom_connect_internal_flash();
        rom_flash_exit_xip();
        takes_commands = true;
    }
    set_selected(true);
    exchange(command);
}

static void begin_command_at(uint8_t command, uint32_t address) {
    begin_command(command);
    for (int shift = 16; shift >= 0; shift -= 8) exchange((uint8_t)(address >> shift));
}

static bool is_busy(void) {
    begin_command(READ_STATUS);
    const uint8_t status = exchange(0);
    set_selected(false);
    return status & STATUS_BUSY;
}

static void read_bytes(uint32_t address, uint8_t *data, size_t length) {
    begin_command_at(READ_DATA, address);
    while (length--) *data++ = exchange(0);
    set_selected(false);
}

static void start_writing(uint8_t command, uint32_t address, const uint8_t *data, size_t length) {
    begin_command(WRITE_ENABLE);
    set_selected(false);
    begin_command_at(command, address);
    while (length--) exchange(*data++);
    set_selected(false);
}

static void erase_sector(uint32_t address) { start_writing(SECTOR_ERASE, address, NULL, 0); }

static void program(uint32_t address, const uint8_t *data, size_t length) {
    start_writing(PAGE_PROGRAM, address, data, length);
}

static uint32_t next_word(void) {
    uint32_t word = 0;
    for (int shift = 0; shift < 32; shift += 8) word |= (uint32_t)exchange(0) << shift;
    return word;
}

#if PICO_RP2040

/* The key is the CRC-32/MPEG-2 that ends boot2, the first page. */
static bool find_boot_key(uint32_t address, uint32_t *offset) {
    uint32_t crc = UINT32_MAX;
    begin_command_at(READ_DATA, address);
    for (*offset = 0; *offset < PC_PAGE_BYTES - PC_KEY_BYTES; ++*offset) {
        crc ^= (uint32_t)exchange(0) << 24;
        for (int bit = 0; bit < 8; bit++) crc = crc << 1 ^ (crc >> 31 ? 0x04C11DB7u : 0);
    }
    const bool found = next_word() == crc;
    set_selected(false);
    return found;
}

#else

/* The first item of an IMAGE_DEF block, one word long, for a program that runs on the RP2350's Arm cores. */
#define IMAGE_TYPE_ITEM                                                                                           \
    (PICOBIN_BLOCK_ITEM_1BS_IMAGE_TYPE | 1u << 8 |                                                                \
     (PICOBIN_IMAGE_TYPE_IMAGE_TYPE_AS_BITS(EXE) | PICOBIN_IMAGE_TYPE_EXE_SECURITY_AS_BITS(S) |                   \
      PICOBIN_IMAGE_TYPE_EXE_CPU_AS_BITS(ARM) | PICOBIN_IMAGE_TYPE_EXE_CHIP_AS_BITS(RP2350)) << 16)

/* The key is the marker that begins that block. The boot ROM looks for it in the first sector. */
static bool find_boot_key(uint32_t address, uint32_t *offset) {
    begin_command_at(READ_DATA, address);
    *offset = 0;
    while (*offset < PC_SECTOR_BYTES && next_word() != PICOBIN_BLOCK_MARKER_START) *offset += 4;
    const bool found = *offset < PC_SECTOR_BYTES && next_word() == IMAGE_TYPE_ITEM;
    set_selected(false);
    return found;
}

#endif

static void restart(void) { watchdog_reboot(0, 0, 0); }

const pc_flash FLASH_CHIP = {
    .family = FAMILY,
    .staging_address = STAGING_ADDRESS,
    .max_image_bytes = STORE_ADDRESS,
    .is_busy = is_busy,
    .read = read_bytes,
    .erase_sector = erase_sector,
    .program = program,
    .find_boot_key = find_boot_key,
    .restart = restart,
};
