/* An output's settings in Configure and in the fallback, and whether a board can take them. Private to the core. */
#ifndef PC_SETTINGS_H
#define PC_SETTINGS_H

#include "pc_packet.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Why a request is refused. */
typedef enum {
    PC_TAKEN,
    PC_UNKNOWN_MESSAGE,
    PC_MALFORMED,
    PC_NO_SESSION,
    PC_STALE,
    PC_BAD_OUTPUT,
    PC_BAD_LENGTH,
    PC_BAD_TIMING,
    PC_NOT_CONFIGURED,
    PC_INCOMPLETE,
    PC_BUSY,
    PC_OUT_OF_ORDER,
    PC_TOO_EARLY,
    PC_TOO_LATE,
    PC_POOL_FULL,
    PC_BAD_LINE,
    PC_PIN_TAKEN,
    PC_BAD_FALLBACK,
} pc_refusal;

typedef struct {
    uint8_t number; /* of the output, from 1 */
    uint16_t length;
    pc_format format;
} pc_settings;

/* A framing that breaks the protocol's limits sets the reader's `overrun`. */
void pc_read_settings(pc_reader *reader, bool with_framing, pc_settings *settings);

/* What a fixed output fixes of a framing, as the four bytes that Identity has for it. */
uint32_t pc_shape_of(const pc_framing *framing);

/* Rounds a timing to what an output makes of it, or returns false. */
bool pc_make_timing(const pc_board *board, uint8_t index, pc_timing *timing);

/* Checks settings that have a length, and rounds their timing. The masks have a bit for each other output. */
pc_refusal pc_check_settings(const pc_board *board, pc_settings *settings, unsigned configured, unsigned clocked);

#ifdef __cplusplus
}
#endif

#endif
