/* Painting with the brush, by key and by mouse: single tiles, strokes, shapes and areas. */
#ifndef UI_DRAWING_TOOLS_H
#define UI_DRAWING_TOOLS_H

#include "ui/drawing/state.h"

#define LEAP_KEYS PRESS_HOME, PRESS_END, PRESS_PAGE_UP, PRESS_PAGE_DOWN

extern const Binding editor_tool_keys[];

/* How far an arrow or one of the LEAP_KEYS moves. */
Point tools_offset_for(Key key);

/* Puts the symbol on the brush, and paints the cursor's tile or the shape that ends there. */
void tools_type(Editor *editor, App *app, char symbol);
void tools_point(Editor *editor, App *app, UiEvent mouse);

/* Says so if the limit on ghosts stopped some of the painting. */
void tools_check_painted(App *app, bool was_painted);

#endif
