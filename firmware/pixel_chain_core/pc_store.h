/* Keeps a fallback in raw NOR flash, whatever moment the power fails at. A port may leave this file and pc_store.c out.
 *
 * A port calls pc_store_load() and pc_store_save() from the callbacks of its `pc_standalone_port`, and pc_store_poll()
 * in its loop.
 */
#ifndef PC_STORE_H
#define PC_STORE_H

#include "pc_standalone.h"
#include "pc_update.h"

#ifdef __cplusplus
extern "C" {
#endif

#define PC_STORE_SECTORS 8

/* Public only so that a port can allocate it. It sets the first three fields, and leaves the others zero. */
typedef struct {
    const pc_flash *flash;
    uint32_t address; /* of the first sector */
    pc_standalone *standalone;

    uint8_t step, sector; /* the sector that is being written, or was last */
    uint8_t in_use;       /* a bit for each sector with a sound header */
    uint32_t generation;
    const uint8_t *data;
    uint32_t length, position, crc;
} pc_store;

size_t pc_store_load(pc_store *store, uint8_t *data, size_t room);
pc_saving pc_store_save(pc_store *store, const uint8_t *data, size_t length);
/* Does a page or a sector of the work. Returns the microseconds until more is due. */
uint32_t pc_store_poll(pc_store *store);

#ifdef __cplusplus
}
#endif

#endif
