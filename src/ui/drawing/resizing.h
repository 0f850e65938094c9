/* Moving the sides of the level. Nothing is cut off until the author says so. */
#ifndef UI_DRAWING_RESIZING_H
#define UI_DRAWING_RESIZING_H

#include "ui/drawing/state.h"

extern const Binding editor_resizing_keys[];

void resizing_begin(Press press);
void resizing_point(Editor *editor, App *app, UiEvent mouse);
void resizing_advise(const Editor *editor, Buffer *out);

/* Whether a tile of the preview is on a side that moves. */
bool resizing_holds(const Editor *editor, Point tile);

/* While a side is dragged, keeps the others where they were on the screen. */
void resizing_steady_view(Editor *editor);

#endif
