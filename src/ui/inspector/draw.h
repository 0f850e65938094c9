/* The inspector on the screen: the maps, the lists and the lines around them. */
#ifndef UI_INSPECTOR_DRAW_H
#define UI_INSPECTOR_DRAW_H

#include "ui/inspector/state.h"

/* Returns a pen on what is left of the title bar, for the wrapper to fill. */
Pen inspector_draw(const Inspector *inspector, const App *app, Canvas *canvas);

/* Only the body, and the rules above and below it. */
void inspector_draw_search(const Inspector *inspector, const App *app, Canvas *canvas);

#endif
