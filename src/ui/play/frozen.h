/* A frozen game: the inspector, on the very search that a ghost last ran. */
#ifndef UI_PLAY_FROZEN_H
#define UI_PLAY_FROZEN_H

#include "game/state.h"
#include "ui/widgets/app.h"

/* The ghost must have searched by that moment. Borrows the game and the moment. */
void frozen_open(App *app, const Game *game, const Moment *moment, int ghost);

#endif
