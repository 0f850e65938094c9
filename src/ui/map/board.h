/* A level as the player sees it: solid walls, and a search as tints on the floor between them. */
#ifndef UI_MAP_BOARD_H
#define UI_MAP_BOARD_H

#include "ui/map/picture.h"

extern const MapStyle board_style;

/* The search of each ghost that is thinking, and the tile that it is searching for. */
void board_draw_waves(Canvas *canvas, const View *view, const Picture *picture);

/* Tints one tile as open or closed, and marks it so for those who see no colour. */
void board_tint(Canvas *canvas, const View *view, Point tile, NodeList list);

#endif
