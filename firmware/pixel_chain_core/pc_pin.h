/* One button's pin: levels go in, gestures come out. Private to the core. */
#ifndef PC_PIN_H
#define PC_PIN_H

#include "pc_standalone.h"

#ifdef __cplusplus
extern "C" {
#endif

#define PC_NEVER UINT64_MAX
#define PC_LEAST_GAP_US 170000u /* between two switchings, so that a light flashes less than three times a second */

enum { PC_PUSH = 1, PC_SWITCH, PC_MOTION };

typedef enum {
    PC_NO_GESTURE, /* the pin has only joined or left those that are active or faulty */
    PC_PRESS,
    PC_CLICK,
    PC_HOLD,
    PC_RELEASE,
    PC_ACTIVE,
    PC_INACTIVE,
    PC_ON_COMMAND,
    PC_OFF_COMMAND,
} pc_gesture;

/* Ends any push. The pin keeps its level, so an edge just before or after this still counts. */
void pc_pin_set_kind(pc_pin *pin, uint8_t kind, uint64_t now_us);
/* Returns whether this edge shows the pin to be noisy, and then sets `gesture`. */
bool pc_pin_set_level(pc_pin *pin, bool level, uint64_t now_us, pc_gesture *gesture);
uint64_t pc_pin_due_us(const pc_pin *pin);
/* Does what is due. */
pc_gesture pc_pin_step(pc_pin *pin, uint64_t now_us);

#ifdef __cplusplus
}
#endif

#endif
