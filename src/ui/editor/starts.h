/* Starting again from a blank, generated, built-in or other level. */
#ifndef UI_EDITOR_STARTS_H
#define UI_EDITOR_STARTS_H

#include "ui/drawing/state.h"

void editor_start_from(Editor *editor, App *app);

#endif
