/* A flash in memory for `host_port.c`. It takes an image that begins with "BOOT", and aborts if the updater breaks a
 * promise of pc_update.h. A firmware page that begins with "WORN" doesn't program. */
#include "pc_update.h"

extern const pc_flash HOST_FLASH;
