/* The title bar and the footer that every screen has. */
#ifndef UI_WIDGETS_CHROME_H
#define UI_WIDGETS_CHROME_H

#include "ui/widgets/app.h"

/* Returns a pen for the title and whatever goes to its right. */
Pen chrome_title_bar(Canvas *canvas, Rect bar);

/* Lists the keys of the screen with that state, if it is the one that would get them. */
void chrome_footer(Canvas *canvas, Rect rect, const App *app, const void *state);

#endif
