/* The edges of a graph's diagram: their lines, their arrowheads and their costs. */
#ifndef UI_ROADS_LINKS_H
#define UI_ROADS_LINKS_H

#include "ui/map/picture.h"

/* Over the labels, since a link joins a frame, or reaches into a plot as far as the writing. */
void links_draw(Canvas *canvas, const View *view, const Picture *picture);

#endif
