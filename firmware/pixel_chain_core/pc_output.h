/* One output's buffers, and what it sends next. Private to the core. */
#ifndef PC_OUTPUT_H
#define PC_OUTPUT_H

#include "pixel_chain.h"

#ifdef __cplusplus
extern "C" {
#endif

bool pc_output_is_fixed(const pc_output_port *port);
/* The format of an output that is not configured. */
pc_format pc_output_idle_format(const pc_board *board, uint8_t index);

/* Makes the bytes from `start` to `end` those of dark pixels. */
void pc_output_darken(const pc_format *format, uint8_t *pixels, size_t start, size_t end);

/* Length 0 releases it. Returns whether anything has changed. */
bool pc_output_configure(pc_output *output, const pc_format *format, uint16_t length);
/* Turns the pixels after the first `bytes` black, in the frame on the wire and in those that wait. */
void pc_output_keep(pc_output *output, uint16_t bytes);

/* These need a free buffer: fewer than PC_FRAMES_IN_FLIGHT may be waiting. */
void pc_output_receive(pc_output *output, const pc_output_port *port, size_t offset, const uint8_t *data,
                       size_t length);
void pc_output_commit(pc_output *output);
uint8_t *pc_output_received(const pc_output *output, const pc_output_port *port);

/* Whether its next burst, or the one on the wire, blacks out pixels that a shorter length has cut off. */
bool pc_output_is_wiping(const pc_output *output, const pc_output_port *port);
/* The bytes at the end of each buffer that the output won't touch before its next Configure. */
uint16_t pc_output_spare_bytes(const pc_output *output, const pc_output_port *port);
/* Returns the buffer of the next burst, for the caller to fill. Only at a frame boundary, with no frame waiting. */
uint8_t *pc_output_overwrite(pc_output *output, const pc_output_port *port);

/* To be called at a frame boundary. Returns whether the burst is the first of a committed frame. */
bool pc_output_next_burst(pc_output *output, const pc_output_port *port, pc_burst *burst);

#ifdef __cplusplus
}
#endif

#endif
