/* A new image is staged and verified beside the firmware, and only then copied over it.
 *
 * Flash that loses power while it is written holds any mix of old and new bits. So the copy begins by clearing the old
 * boot key, and ends by writing the new one. Between those two the boot ROM finds no image, and waits in BOOTSEL.
 */
#include "pc_update.h"

#include <string.h>

#define UPDATE_STATUS 0x90
#define BUSY_POLL_US 1000u
#define RESTART_AFTER_US 100000u /* so that the host can hear of the outcome */

enum { WRONG_CHIP = 20, BAD_SIZE, DAMAGED, OUT_OF_ORDER, FLASH_FAILED };

/* Up to FAILED these are the protocol's stages. The host sees all later ones as INSTALLING. */
enum {
    IDLE,
    ERASING,
    RECEIVING,
    VERIFYING,
    VERIFIED,
    INSTALLING,
    INSTALLED,
    FAILED,
    ERASING_FIRMWARE,
    COPYING,
    VERIFYING_COPY,
    VERIFYING_KEY,
};

static void begin_step(pc_updater *updater, uint8_t step) {
    updater->step = step;
    updater->position = updater->crc_so_far = 0;
}

static void fail(pc_updater *updater, uint8_t reason) {
    begin_step(updater, FAILED);
    updater->failure = reason;
}

static uint8_t stage(const pc_updater *updater) { return updater->step > FAILED ? INSTALLING : updater->step; }

static bool is_committed(const pc_updater *updater) {
    return stage(updater) == INSTALLING || stage(updater) == INSTALLED;
}

static uint8_t begin_update(pc_updater *updater, pc_reader *fields) {
    const uint32_t family = pc_read(fields, 4);
    const uint32_t length = pc_read(fields, 4);
    if (is_committed(updater)) return OUT_OF_ORDER;
    if (family != updater->flash->family) return WRONG_CHIP;
    if (!length || length % PC_PAGE_BYTES || length > updater->flash->max_image_bytes) return BAD_SIZE;
    updater->length = length;
    updater->crc = pc_read(fields, 4);
    updater->failure = 0;
    begin_step(updater, ERASING);
    return 0;
}

/* A page that is not the next, or that comes while the last is being written, is dropped. The reply shows that. */
static uint8_t take_page(pc_updater *updater, pc_reader *fields) {
    const pc_flash *flash = updater->flash;
    const uint32_t offset = pc_read(fields, 4);
    if (updater->step == IDLE || is_committed(updater)) return OUT_OF_ORDER;
    if (updater->step == RECEIVING && offset == updater->position && !flash->is_busy()) {
        flash->program(flash->staging_address + offset, fields->next, PC_PAGE_BYTES);
        updater->position += PC_PAGE_BYTES;
        if (updater->position == updater->length) begin_step(updater, VERIFYING);
    }
    return 0;
}

static uint8_t install(pc_updater *updater, pc_reader *fields) {
    if (updater->step == FAILED) return updater->failure;
    if (updater->step != VERIFIED && !is_committed(updater)) return OUT_OF_ORDER;
    if (pc_read(fields, 4) != updater->crc) return DAMAGED;
    if (updater->step == VERIFIED) begin_step(updater, INSTALLING);
    return 0;
}

static uint32_t bytes_done(const pc_updater *updater) {
    /* Erasing takes most of the time of an installation. */
    if (updater->step > ERASING_FIRMWARE || updater->position > updater->length) return updater->length;
    return updater->position;
}

static uint8_t obey(pc_updater *updater, uint32_t kind, uint32_t sequence, pc_reader *fields, pc_writer *reply) {
    const uint8_t refusal = kind == PC_BEGIN_UPDATE  ? begin_update(updater, fields)
                            : kind == PC_UPDATE_PAGE ? take_page(updater, fields)
                            : kind == PC_INSTALL     ? install(updater, fields)
                                                     : 0;
    if (refusal) return refusal;
    pc_write_start(reply, UPDATE_STATUS, sequence);
    pc_write(reply, stage(updater), 1);
    pc_write(reply, bytes_done(updater), 4);
    pc_write(reply, updater->failure, 1);
    return 0;
}

void pc_updater_init(pc_updater *updater, pc_bridge *bridge, const pc_flash *flash) {
    memset(updater, 0, sizeof *updater);
    updater->obey = obey;
    updater->board = bridge->board;
    updater->flash = flash;
    bridge->updater = updater;
}

static void erase_next_sector(pc_updater *updater, uint32_t address, uint8_t next_step) {
    if (updater->position >= updater->length) {
        begin_step(updater, next_step);
        return;
    }
    updater->flash->erase_sector(address + updater->position);
    updater->position += PC_SECTOR_BYTES;
}

/* Reads this step's next page of the image at `address`, with `key` in place of its boot key unless that is NULL. */
static void read_next_page(pc_updater *updater, uint32_t address, uint8_t *page, const uint8_t *key) {
    const uint32_t key_in_page = updater->key_offset - updater->position;
    updater->flash->read(address + updater->position, page, PC_PAGE_BYTES);
    if (key && key_in_page < PC_PAGE_BYTES) memcpy(page + key_in_page, key, PC_KEY_BYTES);
    updater->position += PC_PAGE_BYTES;
}

/* Returns whether this was the last page. */
static bool sum_next_page(pc_updater *updater, uint32_t address, const uint8_t *key) {
    uint8_t page[PC_PAGE_BYTES];
    read_next_page(updater, address, page, key);
    updater->crc_so_far = pc_crc32(updater->crc_so_far, page, sizeof page);
    return updater->position == updater->length;
}

static void verify_staged(pc_updater *updater) {
    const pc_flash *flash = updater->flash;
    if (!sum_next_page(updater, flash->staging_address, NULL)) return;
    if (updater->crc_so_far != updater->crc) {
        fail(updater, DAMAGED);
    } else if (!flash->find_boot_key(flash->staging_address, &updater->key_offset) ||
               updater->key_offset >= updater->length) {
        fail(updater, WRONG_CHIP);
    } else {
        flash->read(flash->staging_address + updater->key_offset, updater->key, PC_KEY_BYTES);
        begin_step(updater, VERIFIED);
    }
}

/* An erase that is cut short could leave the old key standing in a broken image. */
static void clear_old_key(pc_updater *updater) {
    static const uint8_t ZEROS[PC_KEY_BYTES];
    uint32_t offset;
    if (updater->flash->find_boot_key(0, &offset)) updater->flash->program(offset, ZEROS, PC_KEY_BYTES);
    begin_step(updater, ERASING_FIRMWARE);
}

static void copy_next_page(pc_updater *updater) {
    static const uint8_t ERASED[PC_KEY_BYTES] = {0xFF, 0xFF, 0xFF, 0xFF};
    const uint32_t address = updater->position;
    uint8_t page[PC_PAGE_BYTES];
    read_next_page(updater, updater->flash->staging_address, page, ERASED);
    updater->flash->program(address, page, sizeof page);
    if (updater->position == updater->length) begin_step(updater, VERIFYING_COPY);
}

static void verify_copy(pc_updater *updater) {
    if (!sum_next_page(updater, 0, updater->key)) return;
    if (updater->crc_so_far != updater->crc) {
        fail(updater, FLASH_FAILED);
        return;
    }
    updater->flash->program(updater->key_offset, updater->key, PC_KEY_BYTES);
    begin_step(updater, VERIFYING_KEY);
}

static uint32_t now_us(const pc_updater *updater) { return updater->board->now_us(updater->board->context); }

static void verify_key(pc_updater *updater) {
    uint32_t offset;
    if (!updater->flash->find_boot_key(0, &offset)) {
        fail(updater, FLASH_FAILED);
        return;
    }
    updater->installed_us = now_us(updater);
    begin_step(updater, INSTALLED);
}

static uint32_t restart_when_due(pc_updater *updater) {
    const uint32_t waited_us = now_us(updater) - updater->installed_us;
    if (waited_us < RESTART_AFTER_US) return RESTART_AFTER_US - waited_us;
    updater->flash->restart();
    return 0;
}

uint32_t pc_updater_poll(pc_updater *updater) {
    const uint8_t step = updater->step;
    if (step == IDLE || step == RECEIVING || step == VERIFIED || step == FAILED) return UINT32_MAX;
    if (updater->flash->is_busy()) return BUSY_POLL_US;
    switch (step) {
        case ERASING: erase_next_sector(updater, updater->flash->staging_address, RECEIVING); break;
        case VERIFYING: verify_staged(updater); break;
        case INSTALLING: clear_old_key(updater); break;
        case ERASING_FIRMWARE: erase_next_sector(updater, 0, COPYING); break;
        case COPYING: copy_next_page(updater); break;
        case VERIFYING_COPY: verify_copy(updater); break;
        case VERIFYING_KEY: verify_key(updater); break;
        default: return restart_when_due(updater);
    }
    return 0;
}
