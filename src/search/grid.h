/* A rectangle of tiles, each with a cost to enter, and its view as a Graph. */
#ifndef SEARCH_GRID_H
#define SEARCH_GRID_H

#include "search/graph.h"
#include "search/options.h"

#include <stdlib.h>

enum { GRID_MAX_SIDE = 2048, GRID_MAX_COST = 2000, GRID_WALL = 0 };

typedef uint16_t TileCost;

typedef struct {
    int x;
    int y;
} Point;

typedef enum {
    DIRECTION_UP,
    DIRECTION_RIGHT,
    DIRECTION_DOWN,
    DIRECTION_LEFT,
    DIRECTION_NONE, /* also the number of real directions */
} Direction;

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
    SearchOptions options; /* resolved */
} GridWorld;

/* A new grid is solid wall. */
Grid grid_new(int width, int height, bool wraps);
Grid grid_copy(const Grid *grid);
void grid_free(Grid *grid);

/* Fills in `world`, which the returned graph borrows. */
Graph grid_graph(GridWorld *world, const Grid *grid, const SearchOptions *options);

/* The world behind a graph that grid_graph made, or NULL for any other graph. */
const GridWorld *grid_world_of(const Graph *graph);

/* The tile one step away, wall or not; NO_NODE past a solid edge. */
NodeId grid_step(const Grid *grid, NodeId node, Direction direction);

/* The way from one tile to another, going the short way round if the edges wrap. */
Point grid_offset(const Grid *grid, NodeId from, NodeId to);

/* Whether every tile that can be entered costs the same. */
bool grid_is_uniform(const Grid *grid);

Point direction_offset(Direction direction);

static inline Direction direction_opposite(Direction direction)
{
    return (Direction)((direction + 2) % DIRECTION_NONE);
}

static inline bool point_equal(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

static inline bool point_within(Point point, int width, int height)
{
    return point.x >= 0 && point.y >= 0 && point.x < width && point.y < height;
}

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

/* The number of straight steps between two tiles if there were no walls. */
static inline int grid_distance(const Grid *grid, NodeId from, NodeId to)
{
    const Point a = grid_point(grid, from);
    const Point b = grid_point(grid, to);
    const int across = abs(a.x - b.x);
    const int down = abs(a.y - b.y);
    if (!grid->wraps) {
        return across + down;
    }
    return min_int(across, grid->width - across) + min_int(down, grid->height - down);
}

#endif
