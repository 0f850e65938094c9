/* Reading what is pasted into the terminal as a maze, which is then placed. */
#ifndef UI_DRAWING_PASTING_H
#define UI_DRAWING_PASTING_H

#include "ui/drawing/state.h"

/* The screen's operation of that name. */
void editor_paste(void *self, App *app, UiEvent paste);

#endif
