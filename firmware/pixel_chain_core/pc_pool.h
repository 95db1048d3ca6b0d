/* The pool: frames that wait for their time. Private to the core. */
#ifndef PC_POOL_H
#define PC_POOL_H

#include "pixel_chain.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Drops every queued frame. */
void pc_pool_clear(pc_pool *pool);
/* The bytes of queued frames that the pool holds when it is full. */
uint32_t pc_pool_size(pc_bridge *bridge);
/* The frame that was queued last, or NULL if none waits. */
const pc_queued_frame *pc_pool_newest(const pc_pool *pool);

/* Queues the bytes that these outputs have received, a bit for each. Returns false if there is no room. */
bool pc_pool_add(pc_bridge *bridge, uint32_t sequence, uint64_t due_us, uint8_t outputs);
/* To be called at an output's frame boundary. Gives it the newest of its frames that are due, if there is one. */
void pc_pool_feed(pc_bridge *bridge, uint8_t index);
/* When an output's next frame is due; UINT64_MAX if it has none. */
uint64_t pc_pool_due_us(const pc_pool *pool, uint8_t index);
/* Removes the oldest frame and returns it, if no output needs it any more. It is good until the next is added. */
const pc_queued_frame *pc_pool_take_finished(pc_pool *pool);

/* Keeps the bytes that these outputs have received as their resting picture. Returns false if there is no room. */
bool pc_pool_keep_resting(pc_bridge *bridge, uint8_t outputs);
/* Copies an output's resting picture, or returns false if it has none. */
bool pc_pool_read_resting(const pc_bridge *bridge, uint8_t index, uint8_t *pixels);

#ifdef __cplusplus
}
#endif

#endif
