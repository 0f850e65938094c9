/* Resizing a level from any side. A wall along a side moves with it, gaps and all. */
#ifndef LEVEL_EDIT_BORDER_H
#define LEVEL_EDIT_BORDER_H

#include "level/level.h"

/* How many tiles each side moves outward; below 0, inward. */
typedef struct {
    Point before; /* the left and the top */
    Point after;  /* the right and the bottom */
} Margins;

/*
 * A copy, which the caller frees. Its size must be from 1 to GRID_MAX_SIDE each way. New tiles are
 * floor, and the comments of a row that is cut off go to the next.
 */
Level border_resize(const Level *level, Margins margins);

/* The same for a new size, with the top left staying put. */
Level border_resize_to(const Level *level, Point size);

#endif
