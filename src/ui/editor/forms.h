/* The editor's forms. Each writes the header line that an author would have typed. */
#ifndef UI_EDITOR_FORMS_H
#define UI_EDITOR_FORMS_H

#include "ui/drawing/state.h"

void editor_open_settings(Editor *editor, App *app);

#endif
