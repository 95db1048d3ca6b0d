/* The flash chip, for updates. */
#ifndef FLASH_CHIP_H
#define FLASH_CHIP_H

#include "pc_update.h"

/* From its first use until a restart, flash can't be read as memory. The firmware runs from RAM, and never does. */
extern const pc_flash FLASH_CHIP;

#endif
