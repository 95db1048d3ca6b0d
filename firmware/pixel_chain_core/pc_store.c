/* Each fallback goes into the next sector of a ring, so all wear alike. Its header is written last, once the rest has
 * read back right, and the sound header with the highest generation counts. So a cut leaves the old fallback or the new
 * one. Older headers are then cleared, so that damage to the new one can't bring an old fallback back. */
#include "pc_store.h"

#include <string.h>

#define HEADER_BYTES 12u /* the generation, the length, and their CRC */
#define BUSY_POLL_US 1000u

enum { IDLE, ERASING, WRITING, VERIFYING, VERIFYING_HEADER, CLEARING };

static uint32_t address_of(const pc_store *store, unsigned sector) { return store->address + sector * PC_SECTOR_BYTES; }

/* Returns whether the header is sound. */
static bool read_header(const pc_store *store, unsigned sector, uint32_t *generation, uint32_t *length) {
    uint8_t header[HEADER_BYTES];
    store->flash->read(address_of(store, sector), header, sizeof header);
    pc_reader reader = {header, sizeof header, false};
    *generation = pc_read(&reader, 4);
    *length = pc_read(&reader, 4);
    return pc_crc32(0, header, sizeof header) == PC_INTACT_CRC;
}

static void write_header(const pc_store *store) {
    uint8_t header[HEADER_BYTES];
    for (unsigned i = 0; i < 4; i++) {
        header[i] = (uint8_t)(store->generation >> 8 * i);
        header[4 + i] = (uint8_t)(store->length >> 8 * i);
    }
    const uint32_t crc = pc_crc32(0, header, 8);
    for (unsigned i = 0; i < 4; i++) header[8 + i] = (uint8_t)(crc >> 8 * i);
    store->flash->program(address_of(store, store->sector), header, sizeof header);
}

size_t pc_store_load(pc_store *store, uint8_t *data, size_t room) {
    size_t newest_length = 0;
    for (uint8_t sector = 0; sector < PC_STORE_SECTORS; sector++) {
        uint32_t generation, length;
        if (!read_header(store, sector, &generation, &length)) continue;
        store->in_use |= (uint8_t)(1u << sector);
        if (generation < store->generation) continue;
        store->generation = generation;
        store->sector = sector;
        newest_length = length <= room ? length : 0;
    }
    store->flash->read(address_of(store, store->sector) + HEADER_BYTES, data, newest_length);
    return newest_length;
}

pc_saving pc_store_save(pc_store *store, const uint8_t *data, size_t length) {
    /* After saves that failed, the ring may have come round to the fallback that still counts. */
    unsigned tries = PC_STORE_SECTORS;
    do {
        store->sector = (uint8_t)((store->sector + 1u) % PC_STORE_SECTORS);
    } while (store->in_use >> store->sector & 1 && tries--);
    store->in_use &= (uint8_t)~(1u << store->sector);
    store->generation++;
    store->data = data;
    store->length = (uint32_t)length;
    store->step = ERASING;
    return PC_SAVING;
}

static void begin_step(pc_store *store, uint8_t step) {
    store->step = step;
    store->position = store->crc = 0;
}

static void finish(pc_store *store, bool succeeded) {
    store->step = IDLE;
    pc_standalone_saved(store->standalone, succeeded);
}

/* Returns how many bytes there are up to the end of the page or the data, and moves past them. */
static uint32_t next_piece(pc_store *store, uint32_t *address) {
    *address = address_of(store, store->sector) + HEADER_BYTES + store->position;
    const uint32_t room = PC_PAGE_BYTES - *address % PC_PAGE_BYTES, left = store->length - store->position;
    const uint32_t length = left < room ? left : room;
    store->position += length;
    return length;
}

static void write_next_page(pc_store *store) {
    const uint8_t *piece = store->data + store->position;
    uint32_t address;
    const uint32_t length = next_piece(store, &address);
    if (length) store->flash->program(address, piece, length);
    if (store->position == store->length) begin_step(store, VERIFYING);
}

static void verify_next_page(pc_store *store) {
    uint8_t page[PC_PAGE_BYTES];
    uint32_t address;
    const uint32_t length = next_piece(store, &address);
    store->flash->read(address, page, length);
    store->crc = pc_crc32(store->crc, page, length);
    if (store->position < store->length) return;
    if (store->length && store->crc != PC_INTACT_CRC) {
        finish(store, false);
        return;
    }
    write_header(store);
    store->step = VERIFYING_HEADER;
}

static void verify_header(pc_store *store) {
    uint32_t generation, length;
    if (read_header(store, store->sector, &generation, &length)) {
        store->step = CLEARING;
    } else {
        finish(store, false);
    }
}

static void clear_next_header(pc_store *store) {
    static const uint8_t ZEROS[HEADER_BYTES] = {0};
    for (unsigned sector = 0; sector < PC_STORE_SECTORS; sector++) {
        if (store->in_use >> sector & 1) {
            store->in_use &= (uint8_t)~(1u << sector);
            store->flash->program(address_of(store, sector), ZEROS, sizeof ZEROS);
            return;
        }
    }
    store->in_use = (uint8_t)(1u << store->sector);
    finish(store, true);
}

uint32_t pc_store_poll(pc_store *store) {
    if (store->step == IDLE) return UINT32_MAX;
    if (store->flash->is_busy()) return BUSY_POLL_US;
    switch (store->step) {
        case ERASING:
            store->flash->erase_sector(address_of(store, store->sector));
            begin_step(store, WRITING);
            break;
        case WRITING: write_next_page(store); break;
        case VERIFYING: verify_next_page(store); break;
        case VERIFYING_HEADER: verify_header(store); break;
        default: clear_next_header(store); break;
    }
    return 0;
}
