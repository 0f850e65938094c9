/* Hands each key and click to whatever the author is in the middle of. */
#ifndef UI_DRAWING_ACTIVITIES_H
#define UI_DRAWING_ACTIVITIES_H

#include "ui/drawing/state.h"

/* These are the screen's operations of those names. */
void editor_act(Press press);
bool editor_type(Press press);
void editor_refuse(Press press);
void editor_point(void *self, App *app, UiEvent mouse);

/* Says what is under way and what to do next, or adds nothing. */
void editor_advise(const Editor *editor, Buffer *out);

#endif
