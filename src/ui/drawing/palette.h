/* The symbols that can be painted, in a strip above the level. */
#ifndef UI_DRAWING_PALETTE_H
#define UI_DRAWING_PALETTE_H

#include "ui/drawing/state.h"

void palette_fit(Editor *editor, Rect area);
void palette_draw(const Editor *editor, Canvas *canvas);

/* Each puts another symbol on the brush: the next (1) or the last (-1), or the one in a cell. */
void palette_take_next(Editor *editor, int direction);
void palette_take_at(Editor *editor, Point cell);

#endif
