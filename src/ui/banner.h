/* The name over the main menu, drawn as a maze with a thinker searching it. */
#ifndef UI_BANNER_H
#define UI_BANNER_H

#include "ui/widgets/canvas.h"

void banner_draw(Canvas *canvas, Rect area);

#endif
