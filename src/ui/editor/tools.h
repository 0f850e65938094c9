/* The editor's ways of drawing, by key and by mouse. */
#ifndef UI_EDITOR_TOOLS_H
#define UI_EDITOR_TOOLS_H

#include "ui/editor/state.h"

extern const Binding editor_tool_keys[];

/* These are the screen's operations of those names. */
void editor_act(Press press);
bool editor_type(Press press);
void editor_refuse(Press press);
void editor_point(void *self, App *app, UiEvent mouse);

#endif
