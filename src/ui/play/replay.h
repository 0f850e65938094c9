/* "Why was I caught?": the last moves before a catch, from the last that had a way out. */
#ifndef UI_PLAY_REPLAY_H
#define UI_PLAY_REPLAY_H

#include "ui/play/state.h"

/* Borrows the play, which must have just ended a life, and may take it back to go on. */
void replay_open(App *app, Play *play);

#endif
