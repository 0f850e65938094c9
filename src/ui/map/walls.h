/* Walls as lines that join up, and the doors in them. */
#ifndef UI_MAP_WALLS_H
#define UI_MAP_WALLS_H

#include "ui/widgets/canvas.h"

/* Borrowed rows of characters, in which # is a wall and - a door. */
typedef struct {
    const char *tiles;
    Point size;
} WallMap;

void walls_draw_wall(Canvas *canvas, Rect cells, const WallMap *map, Point tile);
void walls_draw_door(Canvas *canvas, Rect cells, const WallMap *map, Point tile);

#endif
