/*
 * The costs of many paths over one grid, by whichever exact way will be quickest in all. Preparing
 * takes time, so that depends on the grid and on how many paths are wanted.
 */
#ifndef SEARCH_PREPARED_BATCH_H
#define SEARCH_PREPARED_BATCH_H

#include "search/prepared/network.h"
#include "search/search.h"

/* Each prepares all that the one before it does. */
typedef enum { WAY_TILES, WAY_CORNERS, WAY_LANDMARKS } BatchWay;

/* Each follows "searched". */
extern const char *const batch_way_names[];

/* Borrows the grid, and owns the rest. */
typedef struct {
    const Grid *grid;
    SearchRules rules;
    BatchWay way;
    Network network;
    Search search;
    uint64_t tiles_expanded;
} Batch;

/* Steps of 1; or with diagonals, of 1 and the root of 2, in units of `straight_cost`. */
Moves batch_moves(bool has_diagonals);

BatchWay batch_quickest_way(const Grid *grid, const Moves *moves, size_t problems);

/* Prepares for searches. Any way but WAY_TILES needs there to be no corners_obstacle. */
Batch batch_by(const Grid *grid, const Moves *moves, BatchWay way);
void batch_free(Batch *batch);

/* NO_COST if there is no path, or if either end is a wall. */
Cost batch_cost(Batch *batch, NodeId start, NodeId goal);

/* The tiles that all its searches have expanded, be they corners or not. */
uint64_t batch_expanded(const Batch *batch);

#endif
