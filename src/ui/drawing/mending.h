/* Going from one problem to the next, and mending those that the brush cannot reach. */
#ifndef UI_DRAWING_MENDING_H
#define UI_DRAWING_MENDING_H

#include "ui/drawing/state.h"

extern const Binding editor_mending_keys[];

/* Goes to one of the mistakes that are not on the map, counting from 0. */
void mending_go_to_line(Editor *editor, int number);

/* Goes to the error in the line that declares a symbol. False if it has none. */
bool mending_go_to_declaration(Editor *editor, App *app, char symbol);

#endif
