/* The ghosts' routes, as lines through the tiles of a board. */
#ifndef UI_MAP_TRAILS_H
#define UI_MAP_TRAILS_H

#include "ui/map/picture.h"

/* A line is heavy where it is certain to strike, and dotted where it is only what mud would cause.
 */
void trails_draw(Canvas *canvas, const View *view, const Picture *picture);

#endif
