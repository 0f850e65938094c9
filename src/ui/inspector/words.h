/* What the inspector says: about this step, and in its help. */
#ifndef UI_INSPECTOR_WORDS_H
#define UI_INSPECTOR_WORDS_H

#include "ui/inspector/state.h"

void inspector_draw_words(const Inspector *inspector, const App *app, Canvas *canvas);

/* Replaces `out` with the fullest account of this step that fits. */
void inspector_describe_step(const Inspector *inspector, Rect area, Buffer *out);

void inspector_about(Buffer *out);

#endif
