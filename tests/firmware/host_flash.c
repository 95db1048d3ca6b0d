#include "host_flash.h"

#undef NDEBUG
#include <assert.h>
#include <stdio.h>
#include <string.h>

static uint8_t flash[STORE_ADDRESS + PC_STORE_SECTORS * PC_SECTOR_BYTES] = "BOOT";
static unsigned busy_looks;

void host_flash_fill_store(const char *path) {
    FILE *file = fopen(path, "rb");
    assert(file && fread(flash + STORE_ADDRESS, PC_SECTOR_BYTES, PC_STORE_SECTORS, file) == PC_STORE_SECTORS);
}

static bool is_busy(void) { return busy_looks && busy_looks--; }

static void read_bytes(uint32_t address, uint8_t *data, size_t length) {
    assert(!busy_looks && address + length <= sizeof flash);
    memcpy(data, flash + address, length);
}

static void erase_sector(uint32_t address) {
    assert(!busy_looks && address < sizeof flash && address % PC_SECTOR_BYTES == 0);
    assert(address >= STAGING_ADDRESS || memcmp(flash, "BOOT", 4));
    memset(flash + address, 0xFF, PC_SECTOR_BYTES);
    busy_looks = 3;
}

static void program(uint32_t address, const uint8_t *data, size_t length) {
    assert(!busy_looks && address < sizeof flash && address % PC_PAGE_BYTES + length <= PC_PAGE_BYTES);
    /* The firmware is written only while the staged image would boot. */
    assert(address >= STAGING_ADDRESS || !memcmp(flash + STAGING_ADDRESS, "BOOT", 4));
    busy_looks = 1;
    if (address < STAGING_ADDRESS && !memcmp(data, "WORN", 4)) return;
    for (size_t i = 0; i < length; i++) flash[address + i] &= data[i];
}

static bool find_boot_key(uint32_t address, uint32_t *offset) {
    assert(!busy_looks);
    *offset = 0;
    return !memcmp(flash + address, "BOOT", 4);
}

static void restart(void) { assert(!memcmp(flash, "BOOT", 4)); }

const pc_flash HOST_FLASH = {
    0xE48BFF56u, STAGING_ADDRESS, STAGING_ADDRESS, is_busy, read_bytes, erase_sector, program, find_boot_key, restart,
};
