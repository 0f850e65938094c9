/* Keeping a map that was changed in the inspector. */
#ifndef UI_INSPECTOR_KEEP_H
#define UI_INSPECTOR_KEEP_H

#include "ui/inspector/state.h"

/* A screen's `leave`: offers to save the map as a level. */
void keep_offer(void *self, App *app);

/* A screen's `interrupt`, and for whatever else would drop it: puts it with the discarded work. */
void keep_quietly(void *self, App *app);

#endif
