/* Firmware updates over the link: "Updates" in docs/dev/protocol.md. A port may leave this file and pc_update.c out.
 *
 * It suits a board whose firmware runs from RAM, and whose boot ROM starts an image only if one word of it, the boot
 * key, is right. The port calls pc_updater_init() after pc_init(), and pc_updater_poll() in its loop.
 */
#ifndef PC_UPDATE_H
#define PC_UPDATE_H

#include "pc_packet.h"

#ifdef __cplusplus
extern "C" {
#endif

#define PC_CAN_UPDATE 4u
#define PC_PAGE_BYTES 256u
#define PC_SECTOR_BYTES 4096u
#define PC_KEY_BYTES 4u

enum { PC_BEGIN_UPDATE = 0x10, PC_UPDATE_PAGE, PC_INSTALL, PC_GET_UPDATE };

/* A board's NOR flash. Its firmware is at address 0. Only `is_busy` is called while that returns true. */
typedef struct {
    uint32_t family;          /* the chip's UF2 family id */
    uint32_t staging_address; /* where a new image waits; whole sectors */
    uint32_t max_image_bytes; /* whole sectors, and no more than `staging_address` */

    bool (*is_busy)(void);
    void (*read)(uint32_t address, uint8_t *data, size_t length);
    /* These two start their work and return, so that the pins go on meanwhile. `program` stays within one page. */
    void (*erase_sector)(uint32_t address);
    void (*program)(uint32_t address, const uint8_t *data, size_t length);
    /* Returns whether the boot ROM would start the image at `address`, and where its boot key is: a multiple of 4. */
    bool (*find_boot_key)(uint32_t address, uint32_t *offset);
    void (*restart)(void);
} pc_flash;

/* The state of an update. Public only so that a port can allocate it. */
typedef struct pc_updater {
    /* Returns the reason for a refusal, or 0. It is a pointer so that other ports need not link pc_update.c. */
    uint8_t (*obey)(struct pc_updater *updater, uint32_t kind, uint32_t sequence, pc_reader *fields, pc_writer *reply);
    const pc_board *board;
    const pc_flash *flash;

    uint8_t step, failure;
    uint32_t length, crc;
    uint32_t position, crc_so_far; /* of this step */
    uint32_t key_offset;
    uint8_t key[PC_KEY_BYTES];
    uint32_t installed_us;
} pc_updater;

/* Gives a bridge the capability. `updater` and `flash` must outlive it. */
void pc_updater_init(pc_updater *updater, pc_bridge *bridge, const pc_flash *flash);

/* Does a page or a sector of the work. Returns the microseconds until more is due. */
uint32_t pc_updater_poll(pc_updater *updater);

static inline bool pc_is_update_request(uint32_t kind) { return kind >= PC_BEGIN_UPDATE && kind <= PC_GET_UPDATE; }

/* The least payload of an update's request. */
static inline size_t pc_update_request_bytes(uint32_t kind) {
    static const uint16_t BYTES[] = {12, 4 + PC_PAGE_BYTES, 4, 0};
    return BYTES[kind - PC_BEGIN_UPDATE];
}

#ifdef __cplusplus
}
#endif

#endif
