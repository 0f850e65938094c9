/*
 * The corner graph, which Uras, Koenig and Hernández call a simple subgoal graph.
 *
 * Where all tiles cost the same, a cheapest path need only turn aside at the corners of walls. So
 * the places are the tiles at those corners. Two are joined if a path as cheap as on an open field
 * runs between them, and no such path passes another corner. Then all such paths are clear.
 */
#ifndef SEARCH_PREPARED_CORNERS_H
#define SEARCH_PREPARED_CORNERS_H

#include "search/grid.h"

/*
 * Each way from a tile: twice the steps to the next wall or place, plus 1 if it is a place. To fit
 * in a byte, a long view says only that it is long.
 */
typedef struct {
    uint8_t ways[DIRECTION_NONE];
} Views;

/* Borrows the grid, and owns both arrays, which have an item for each tile. */
typedef struct {
    const Grid *grid;
    Moves moves;
    Cost tile_cost;
    bool *is_place;
    Views *views;
} Corners;

/* Clockwise from up: the even ones are straight lines, and the odd ones all that lies between. */
enum { SECTOR_COUNT = 8 };

/* `Joins joins = {0};` is empty. Owns `at`. Its costs are over plain floor. */
typedef struct {
    Edge *at;
    size_t count;
    size_t capacity;
    uint16_t sector_ends[SECTOR_COUNT];
} Joins;

/* Why the corner graph would not be exact there, as a clause; or NULL if it would. */
const char *corners_obstacle(const Grid *grid, const Moves *moves);

/* Whether a tile touches a wall at one corner, and has floor on both sides of that corner. */
bool corners_has_corner(const Grid *grid, NodeId tile);

/* There must be no obstacle. The `ends` of a search become places too. */
Corners corners_new(const Grid *grid, const Moves *moves, const NodeId ends[], int end_count);
void corners_free(Corners *corners);

/* Lists the places that any tile is joined to, sector by sector, in place of what `joins` held. */
void corners_join(const Corners *corners, NodeId from, Joins *joins);

/* The first step of one of the cheapest ways over an open field. */
Point corners_step_towards(const Moves *moves, Point from, Point to);

/* Whether no wall is in the way of those steps. */
bool corners_way_is_clear(const Corners *corners, NodeId from, NodeId to);

#endif
