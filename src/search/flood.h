/* Which tiles can be reached at all, whatever the cost. */
#ifndef SEARCH_FLOOD_H
#define SEARCH_FLOOD_H

#include "search/grid.h"

/* Owns both arrays, and borrows the grid. */
typedef struct {
    const Grid *grid;
    bool *reached;
    NodeId *order; /* every tile reached so far, nearest first within each fill */
    size_t count;
} Flood;

Flood flood_new(const Grid *grid);

/* Spreads from a tile over those that no earlier fill reached. Returns how many it added. */
size_t flood_fill(Flood *flood, NodeId from);

/* The reached tile that is nearest to `point` as the crow flies, or NO_NODE. */
NodeId flood_nearest(const Flood *flood, Point point);
void flood_free(Flood *flood);

#endif
