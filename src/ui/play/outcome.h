/* How a game ended, and what it earned. */
#ifndef UI_PLAY_OUTCOME_H
#define UI_PLAY_OUTCOME_H

#include "ui/play/state.h"

void outcome_draw(const Play *play, const App *app, Canvas *canvas);

#endif
