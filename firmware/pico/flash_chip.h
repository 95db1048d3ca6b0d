/* The flash chip, for updates and the fallback. */
#ifndef FLASH_CHIP_H
#define FLASH_CHIP_H

#include "pc_store.h"

/* The firmware, the fallback and a staged update lie in this order, so any flash of 512 kB or more will do. */
#define STAGING_ADDRESS (256 * 1024)
#define STORE_ADDRESS (STAGING_ADDRESS - PC_STORE_SECTORS * PC_SECTOR_BYTES)

/* From its first use until a restart, flash can't be read as memory. The firmware runs from RAM, and never does. */
extern const pc_flash FLASH_CHIP;

#endif
