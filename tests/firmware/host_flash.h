/* A flash in memory for `host_port.c`. It takes an image that begins with "BOOT", and aborts if the updater breaks a
 * promise of pc_update.h. A firmware page that begins with "WORN" doesn't program. */
#include "pc_store.h"

#define STAGING_ADDRESS (4 * PC_SECTOR_BYTES)
#define STORE_ADDRESS (2 * STAGING_ADDRESS)

void host_flash_fill_store(const char *path);

extern const pc_flash HOST_FLASH;
