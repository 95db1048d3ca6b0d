/* The pool is a ring of bytes, made of the port's extra memory and the unused end of every output's buffers. A frame
 * may be split anywhere, because it is copied to its output's buffer before it is sent. The resting
 * picture lies before the ring, in the same memory. */
#include "pc_pool.h"

#include <string.h>

#include "pc_output.h"

void pc_pool_clear(pc_pool *pool) {
    pool->count = 0;
    pool->used_bytes = 0;
}

/* Lengths can't change under a queued frame: Configure clears the pool. */
static uint32_t bytes_of(const pc_bridge *bridge, unsigned outputs) {
    uint32_t bytes = 0;
    for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) bytes += outputs >> i & 1 ? bridge->outputs[i].length : 0u;
    return bytes;
}

/* The ring may change its shape only while it is empty, and there is no resting picture. */
uint32_t pc_pool_size(pc_bridge *bridge) {
    pc_pool *pool = &bridge->pool;
    if (!pool->count && !pool->resting) {
        uint32_t total_bytes = pool->extra_bytes;
        for (unsigned i = 0; i < bridge->board->output_count; i++) {
            const pc_output_port *port = &bridge->board->outputs[i];
            pool->spare_bytes[i] = pc_output_spare_bytes(&bridge->outputs[i], port);
            total_bytes += PC_BUFFERS * (uint32_t)pool->spare_bytes[i];
        }
        const uint32_t wanted_bytes = bridge->standalone ? bytes_of(bridge, UINT8_MAX) : 0;
        pool->resting_bytes = wanted_bytes < total_bytes ? wanted_bytes : total_bytes;
        pool->size_bytes = total_bytes - pool->resting_bytes;
        pool->end = pool->resting_bytes;
    }
    return pool->size_bytes;
}

/* Returns the memory at a place in the pool, and in `run` how many bytes lie side by side from there. */
static uint8_t *locate(const pc_bridge *bridge, uint32_t place, uint32_t *run) {
    for (unsigned i = 0; i < bridge->board->output_count; i++) {
        const pc_output_port *port = &bridge->board->outputs[i];
        const uint32_t spare = bridge->pool.spare_bytes[i];
        for (size_t slot = 1; slot <= PC_BUFFERS; slot++, place -= spare) {
            if (place < spare) {
                *run = spare - place;
                return port->memory + slot * PC_BURST_BYTES(port->max_bytes) - *run;
            }
        }
    }
    *run = bridge->pool.extra_bytes - place;
    return bridge->pool.extra + place;
}

typedef enum { INTO_RING, OUT_OF_RING } direction;

/* Returns the place after the last byte. Past the end of the ring, it goes on at its start. */
static uint32_t copy(const pc_bridge *bridge, direction way, uint32_t place, uint8_t *bytes, uint32_t length) {
    while (length) {
        uint32_t run;
        uint8_t *ring = locate(bridge, place, &run);
        if (run > length) run = length;
        memcpy(way == INTO_RING ? ring : bytes, way == INTO_RING ? bytes : ring, run);
        bytes += run;
        length -= run;
        place += run;
        if (place == bridge->pool.resting_bytes + bridge->pool.size_bytes) place = bridge->pool.resting_bytes;
    }
    return place;
}

static unsigned entry(const pc_pool *pool, unsigned age) { return (pool->oldest + age) % PC_MAX_QUEUED_FRAMES; }

const pc_queued_frame *pc_pool_newest(const pc_pool *pool) {
    return pool->count ? &pool->frames[entry(pool, pool->count - 1u)] : NULL;
}

bool pc_pool_add(pc_bridge *bridge, uint32_t sequence, uint64_t due_us, uint8_t outputs) {
    pc_pool *pool = &bridge->pool;
    const uint32_t bytes = bytes_of(bridge, outputs);
    if (pool->count == PC_MAX_QUEUED_FRAMES || bytes > pc_pool_size(bridge) - pool->used_bytes) return false;

    pc_queued_frame *frame = &pool->frames[entry(pool, pool->count++)];
    frame->due_us = due_us;
    frame->sequence = sequence;
    frame->start = pool->end;
    frame->bytes = bytes;
    frame->outputs = frame->not_begun = outputs;
    frame->was_sent = false;
    pool->used_bytes += bytes;
    for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) {
        if (outputs >> i & 1) {
            const pc_output *output = &bridge->outputs[i];
            uint8_t *received = pc_output_received(output, &bridge->board->outputs[i]);
            pool->end = copy(bridge, INTO_RING, pool->end, received, output->length);
        }
    }
    return true;
}

void pc_pool_feed(pc_bridge *bridge, uint8_t index) {
    pc_pool *pool = &bridge->pool;
    pc_output *output = &bridge->outputs[index];
    if (output->waiting) return; /* the Commit that these frames follow goes first */

    const uint8_t bit = (uint8_t)(1u << index);
    pc_queued_frame *newest = NULL;
    for (unsigned age = 0; age < pool->count; age++) {
        pc_queued_frame *frame = &pool->frames[entry(pool, age)];
        if (frame->due_us > bridge->uptime_us) break;
        if (frame->not_begun & bit) {
            frame->not_begun ^= bit;
            newest = frame;
        }
    }
    if (!newest) return;
    newest->was_sent = true;
    uint32_t place = newest->start + bytes_of(bridge, newest->outputs & (bit - 1u));
    if (place >= pool->resting_bytes + pool->size_bytes) place -= pool->size_bytes;
    copy(bridge, OUT_OF_RING, place, pc_output_overwrite(output, &bridge->board->outputs[index]), output->length);
}

uint64_t pc_pool_due_us(const pc_pool *pool, uint8_t index) {
    for (unsigned age = 0; age < pool->count; age++) {
        const pc_queued_frame *frame = &pool->frames[entry(pool, age)];
        if (frame->not_begun >> index & 1) return frame->due_us;
    }
    return UINT64_MAX;
}

const pc_queued_frame *pc_pool_take_finished(pc_pool *pool) {
    const pc_queued_frame *frame = &pool->frames[pool->oldest];
    if (!pool->count || frame->not_begun) return NULL;
    pool->oldest = (uint8_t)entry(pool, 1);
    pool->count--;
    pool->used_bytes -= frame->bytes;
    return frame;
}

bool pc_pool_keep_resting(pc_bridge *bridge, uint8_t outputs) {
    pc_pool_size(bridge);
    if (bridge->pool.resting_bytes < bytes_of(bridge, UINT8_MAX)) return false;
    for (unsigned i = 0; i < PC_MAX_OUTPUTS; i++) {
        if (outputs >> i & 1) {
            const pc_output *output = &bridge->outputs[i];
            uint8_t *received = pc_output_received(output, &bridge->board->outputs[i]);
            copy(bridge, INTO_RING, bytes_of(bridge, (1u << i) - 1), received, output->length);
        }
    }
    bridge->pool.resting |= outputs;
    return true;
}

bool pc_pool_read_resting(const pc_bridge *bridge, uint8_t index, uint8_t *pixels) {
    if (!(bridge->pool.resting >> index & 1)) return false;
    copy(bridge, OUT_OF_RING, bytes_of(bridge, (1u << index) - 1), pixels, bridge->outputs[index].length);
    return true;
}
