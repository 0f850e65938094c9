/* All of a game in a few cells, for when only a part of it is in view. */
#ifndef UI_MAP_INSET_H
#define UI_MAP_INSET_H

#include "ui/map/picture.h"

/* The cells that it takes, within that many. */
Point inset_size(const Level *level, Point most);

/* The walls, the actors, and the two ends of the picture's search. */
void inset_draw(Canvas *canvas, Rect area, const Picture *picture);

#endif
