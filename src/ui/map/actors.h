/* The player and the ghosts. */
#ifndef UI_MAP_ACTORS_H
#define UI_MAP_ACTORS_H

#include "ui/map/picture.h"

/* On a board, where each fills its tile, however large. */
void actors_draw(Canvas *canvas, const View *view, const Picture *picture);

/* A digit that tells a ghost from others of its kind, or a blank. */
char actors_number(const Moment *moment, const Ghost *ghost);

/* On a sheet, where each is one letter that leaves the numbers alone. */
void actors_draw_badges(Canvas *canvas, const View *view, const Picture *picture);

#endif
