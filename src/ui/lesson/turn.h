/* Turning a lesson's pages, whatever is on them. */
#ifndef UI_LESSON_TURN_H
#define UI_LESSON_TURN_H

#include "ui/widgets/screen.h"

/* On from a page that is done; and back, or on regardless. */
extern const Binding turn_onward_keys[];
extern const Binding turn_leaf_keys[];

/* A screen's `close`. */
void turn_close(void *self);

#endif
