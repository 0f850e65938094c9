/* All that follows from the inspector's state: where things go, and what has to be told. */
#ifndef UI_INSPECTOR_SETTLE_H
#define UI_INSPECTOR_SETTLE_H

#include "ui/inspector/state.h"

enum { ROOMY_WIDTH = 110 }; /* from here there is room for all the pseudocode */

/* Places the title, the words and the footer, and returns the room between them. */
Rect inspector_frame(Inspector *inspector, Point size, bool has_few_keys);

/* Fills what the wrapper has left of that room. After a change it gives the hint, unless that is
 * "". */
void inspector_settle(Inspector *inspector, App *app, Rect room, const char *hint);

/* Both at once, as the `settle` of a wrapper that takes no room. */
void inspector_settle_alone(void *self, App *app);

/* A side's part of the body, with the rule above it, while there are two. */
Rect inspector_pane(const Inspector *inspector, int side);

#endif
