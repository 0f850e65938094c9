/* A rectangle from the anchor to the cursor, and what can be done with it. */
#ifndef UI_DRAWING_SELECTING_H
#define UI_DRAWING_SELECTING_H

#include "ui/drawing/state.h"

extern const Binding editor_selecting_keys[];

static inline Region selecting_region(const Editor *editor)
{
    return region_between(editor->anchor, editor->cursor);
}

void selecting_begin(Press press);
void selecting_fill(Editor *editor, App *app, char symbol);
void selecting_point(Editor *editor, App *app, UiEvent mouse);
void selecting_advise(const Editor *editor, Buffer *out);

#endif
