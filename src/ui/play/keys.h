/* What the keys do in a game. */
#ifndef UI_PLAY_KEYS_H
#define UI_PLAY_KEYS_H

#include "ui/widgets/app.h"

extern const Binding play_keys[];

Situation play_situation(const void *self);
Situation play_stress(const void *self);
void play_leave(void *self, App *app);

#endif
