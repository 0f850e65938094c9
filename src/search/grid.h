/* A rectangle of tiles, each with a cost to enter, and its view as a Graph. */
#ifndef SEARCH_GRID_H
#define SEARCH_GRID_H

#include "search/graph.h"
#include "search/options.h"

#include <stdlib.h>

enum { GRID_MAX_SIDE = 2048, GRID_MAX_COST = 2000, GRID_WALL = 0 };

typedef uint16_t TileCost;

/* Owns `costs`, which is stored row by row and indexed by NodeId. */
typedef struct {
    int width;
    int height;
    bool wraps;
    TileCost *costs;
} Grid;

/* A grid and the rules for moving on it. Borrows the grid. */
typedef struct {
    const Grid *grid;
    Moves moves;
    const Heuristic *heuristic;
    bool is_reversed; /* each step costs what the step back would, for searching from a goal */
} GridWorld;

/* A new grid is solid wall. */
Grid grid_new(int width, int height, bool wraps);
Grid grid_copy(const Grid *grid);
void grid_free(Grid *grid);

/* Fills in `world`, which the returned graph borrows. */
Graph grid_graph(GridWorld *world, const Grid *grid, const SearchRules *rules);

/* The world behind a graph that grid_graph made, or NULL for any other graph. */
const GridWorld *grid_world_of(const Graph *graph);

/* The tile one step away, wall or not; NO_NODE past a solid edge. */
NodeId grid_step(const Grid *grid, NodeId node, Direction direction);

/* The tile one step away if it can be entered, or else NO_NODE. */
NodeId grid_open_step(const Grid *grid, NodeId node, Direction direction);

/*
 * The step that joins two tiles, which must be side by side. Where a wrapping grid is two tiles
 * across there are two, and this is the first clockwise from up, or the last.
 */
Direction grid_direction(const Grid *grid, NodeId from, NodeId to, bool takes_last);

/* The way from one tile to another, going the short way round if the edges wrap. */
Point grid_offset(const Grid *grid, NodeId from, NodeId to);

/* Makes a tile dearer, or cheaper again. Passes over a wall. */
void grid_add_cost(Grid *grid, NodeId node, int extra);

/* Of the first tile that can be entered; GRID_WALL if there is none. */
TileCost grid_first_cost(const Grid *grid);

/* Whether every tile that can be entered costs the same. */
bool grid_is_uniform(const Grid *grid);

static inline NodeId grid_size(const Grid *grid)
{
    return (NodeId)(grid->width * grid->height);
}

static inline NodeId grid_node(const Grid *grid, Point point)
{
    return (NodeId)(point.y * grid->width + point.x);
}

static inline Point grid_point(const Grid *grid, NodeId node)
{
    return (Point){(int)(node % (NodeId)grid->width), (int)(node / (NodeId)grid->width)};
}

/* The distance between two of `count` columns or rows. */
static inline int grid_gap(int a, int b, int count, bool wraps)
{
    return wraps ? min_int(abs(a - b), count - abs(a - b)) : abs(a - b);
}

/* The number of straight steps between two tiles if there were no walls. */
static inline int grid_distance(const Grid *grid, NodeId from, NodeId to)
{
    const Point a = grid_point(grid, from);
    const Point b = grid_point(grid, to);
    return grid_gap(a.x, b.x, grid->width, grid->wraps) +
           grid_gap(a.y, b.y, grid->height, grid->wraps);
}

#endif
