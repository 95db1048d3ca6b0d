/* The pins that take a button, a switch or a motion sensor. */
#ifndef BUTTONS_H
#define BUTTONS_H

#include "pc_standalone.h"

#define BUTTON_COUNT 8
#define BUTTON_LABELS {"GP10", "GP11", "GP12", "GP13", "GP14", "GP26", "GP27", "GP28"}

void buttons_init(void);

/* Tells the core of every pin that has changed. */
void buttons_poll(pc_standalone *standalone);

#endif
