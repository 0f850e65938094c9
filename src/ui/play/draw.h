/* The play screen: a status line, the board, a few lines of words, and the keys. */
#ifndef UI_PLAY_DRAW_H
#define UI_PLAY_DRAW_H

#include "ui/widgets/app.h"

void play_draw(const void *self, const App *app, Canvas *canvas);

#endif
