/* "Why was I caught?": the last seconds before a catch, move by move, with the catcher's search. */
#ifndef UI_PLAY_REPLAY_H
#define UI_PLAY_REPLAY_H

#include "game/game.h"
#include "game/rewind.h"
#include "ui/widgets/app.h"

/* Borrows both. The game must have just ended a life. */
void replay_open(App *app, const Game *game, const Rewind *rewind);

#endif
