/* Finding a place for a piece: the selection, the clipboard, or a maze pasted into the terminal. */
#ifndef UI_DRAWING_PLACING_H
#define UI_DRAWING_PLACING_H

#include "ui/drawing/state.h"

extern const Binding editor_placing_keys[];

static inline Region placing_region(const Editor *editor)
{
    return (Region){editor->cursor, {editor->placing.piece.width, editor->placing.piece.height}};
}

/* Each begins it. The last takes over the maze, and the account of how that was read. */
void placing_lift(Editor *editor, Region region);
void placing_take_clipboard(Press press);
void placing_take_paste(Editor *editor, App *app, Level maze, Buffer account);

void placing_point(Editor *editor, App *app, UiEvent mouse);
void placing_advise(const Editor *editor, Buffer *out);

/* The visible tile that is nearest to a cell. */
Point placing_tile_near(const Editor *editor, Point cell);

#endif
