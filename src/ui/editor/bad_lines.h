/* A strip above the map, for the mistakes that have no tile to be marked on. */
#ifndef UI_EDITOR_BAD_LINES_H
#define UI_EDITOR_BAD_LINES_H

#include "ui/drawing/state.h"

/* Takes the rows that it needs off the top of the area, and scrolls to the line in focus. */
void bad_lines_fit(Editor *editor, Rect *area);
void bad_lines_draw(const Editor *editor, Canvas *canvas);

#endif
