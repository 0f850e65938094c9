/* The line under the editor's map: news, advice, what is wrong, or what the solver has found. */
#ifndef UI_EDITOR_VERDICT_H
#define UI_EDITOR_VERDICT_H

#include "ui/drawing/state.h"

/* Adds the words, and returns their ink. */
Ink verdict_describe(const Editor *editor, const App *app, Buffer *out);

#endif
