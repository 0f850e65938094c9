/* The editor's screen: the palette, the level, and what is under the cursor or wrong. */
#ifndef UI_EDITOR_DRAW_H
#define UI_EDITOR_DRAW_H

#include "ui/drawing/state.h"

/* Lays it out for that size, with the cursor in view. */
void editor_fit(Editor *editor, Point size);
void editor_draw(const void *self, const App *app, Canvas *canvas);

#endif
