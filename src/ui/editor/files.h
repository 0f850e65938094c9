/* Saving the editor's level, and leaving it. */
#ifndef UI_EDITOR_FILES_H
#define UI_EDITOR_FILES_H

#include "ui/drawing/state.h"

void editor_save(Editor *editor, App *app);
void editor_save_as(Editor *editor, App *app);
void editor_leave(void *self, App *app);

/* Leaves without saving, and shelves the work. */
void editor_discard(Press press);

#endif
