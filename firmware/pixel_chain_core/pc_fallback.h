/* The fallback's format, and its pixels. Private to the core. */
#ifndef PC_FALLBACK_H
#define PC_FALLBACK_H

#include "pc_standalone.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The state of a zone. A host sets the first two bits, and clears the others. */
enum { PC_LIT = 1, PC_TIMED = 2, PC_SWITCHED = 4, PC_STARTED = 8 };

/* Returns whether these bytes are a fallback that suits the board. No bytes are the empty one. */
bool pc_fallback_read(const pc_standalone *standalone, const uint8_t *data, size_t length, pc_fallback *fallback);
/* Puts a checked fallback in the place of the present one. Each zone that both have keeps its state. */
void pc_fallback_replace(pc_standalone *standalone, const uint8_t *data, const pc_fallback *checked);
/* Sets the outputs up, and the zones too after a power-on. */
void pc_fallback_start(pc_standalone *standalone, bool powered_on);

/* A bit for each button that switches a zone. */
unsigned pc_fallback_buttons_of(const pc_fallback *fallback, unsigned zone);

/* Draws an output: its resting picture or else dark, and over that the zones. */
void pc_fallback_paint(const pc_standalone *standalone, uint8_t index, uint8_t *pixels);

#ifdef __cplusplus
}
#endif

#endif
