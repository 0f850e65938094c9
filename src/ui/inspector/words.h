/* What the inspector says: about this step, and in its help. */
#ifndef UI_INSPECTOR_WORDS_H
#define UI_INSPECTOR_WORDS_H

#include "ui/inspector/state.h"

void inspector_draw_words(const Inspector *inspector, const App *app, Canvas *canvas);
void inspector_about(Buffer *out);

#endif
