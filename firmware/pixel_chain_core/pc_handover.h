/* What the rest of the core tells and asks pc_standalone.c. Private to the core. */
#ifndef PC_HANDOVER_H
#define PC_HANDOVER_H

#include "pc_standalone.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Brings the bridge's uptime up to date. It is in pixel_chain.c. */
uint64_t pc_read_clock(pc_bridge *bridge);

void pc_standalone_begin_session(pc_standalone *standalone);
void pc_standalone_note_request(pc_standalone *standalone);
void pc_standalone_leave(pc_standalone *standalone);
/* Each has a bit for each output of the frame. */
void pc_standalone_note_commit(pc_standalone *standalone, unsigned outputs);
void pc_standalone_note_resting(pc_standalone *standalone, unsigned outputs);
void pc_standalone_go_dark(pc_standalone *standalone);

/* These return false for a fallback that is unsound, or for another number of zones. */
bool pc_standalone_set_fallback(pc_standalone *standalone, const uint8_t *data, size_t length);
bool pc_standalone_attend(pc_standalone *standalone, uint32_t sequence, uint32_t changes, const uint8_t *zones,
                          size_t count);
void pc_standalone_report(const pc_standalone *standalone, uint32_t sequence, pc_writer *reply);

/* Does what is due, and returns when more will be. */
uint64_t pc_standalone_poll(pc_standalone *standalone);

#ifdef __cplusplus
}
#endif

#endif
