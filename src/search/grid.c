#include "search/grid.h"

#include "base/memory.h"
#include "search/heuristic.h"

Grid grid_new(int width, int height, bool wraps)
{
    Grid grid = {width, height, wraps, NULL};
    grid.costs = memory_alloc(grid_size(&grid), sizeof(TileCost));
    return grid;
}

Grid grid_copy(const Grid *grid)
{
    Grid copy = *grid;
    copy.costs = memory_copy(grid->costs, grid_size(grid), sizeof(TileCost));
    return copy;
}

void grid_free(Grid *grid)
{
    free(grid->costs);
    *grid = (Grid){0};
}

Point direction_offset(Direction direction)
{
    static const Point offsets[] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, 0}};
    return offsets[direction];
}

static ALWAYS_INLINE NodeId node_beside(const Grid *grid, Point from, Point offset)
{
    const Point to = {from.x + offset.x, from.y + offset.y};
    if (point_within(to, grid->width, grid->height)) {
        return grid_node(grid, to);
    }
    if (!grid->wraps) {
        return NO_NODE;
    }
    return grid_node(grid, (Point){wrap_int(to.x, grid->width), wrap_int(to.y, grid->height)});
}

NodeId grid_step(const Grid *grid, NodeId node, Direction direction)
{
    return node_beside(grid, grid_point(grid, node), direction_offset(direction));
}

static int short_way_round(int distance, int size)
{
    if (2 * abs(distance) <= size) {
        return distance;
    }
    return distance > 0 ? distance - size : distance + size;
}

Point grid_offset(const Grid *grid, NodeId from, NodeId to)
{
    const Point a = grid_point(grid, from);
    const Point b = grid_point(grid, to);
    const Point offset = {b.x - a.x, b.y - a.y};
    if (!grid->wraps) {
        return offset;
    }
    return (Point){short_way_round(offset.x, grid->width), short_way_round(offset.y, grid->height)};
}

bool grid_is_uniform(const Grid *grid)
{
    TileCost common = GRID_WALL;
    for (NodeId node = 0; node < grid_size(grid); node++) {
        const TileCost cost = grid->costs[node];
        if (cost != GRID_WALL && common != GRID_WALL && cost != common) {
            return false;
        }
        common = cost != GRID_WALL ? cost : common;
    }
    return true;
}

static bool can_enter(const Grid *grid, NodeId node)
{
    return node != NO_NODE && grid->costs[node] != GRID_WALL;
}

static int neighbours(const void *context, NodeId node, Edge edges[MAX_EDGES])
{
    /* Clockwise, so that diagonal i lies between straight steps i and i + 1. */
    static const Point diagonals[] = {{1, -1}, {1, 1}, {-1, 1}, {-1, -1}};
    const GridWorld *world = context;
    const Grid *grid = world->grid;
    const SearchOptions *options = &world->options;
    const Point from = grid_point(grid, node);
    bool is_clear[DIRECTION_NONE];
    int count = 0;
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        const NodeId to = node_beside(grid, from, direction_offset(way));
        is_clear[way] = can_enter(grid, to);
        if (is_clear[way] && to != node) {
            edges[count++] = (Edge){to, (Cost)grid->costs[to] * options->straight_cost};
        }
    }
    for (size_t i = 0; options->diagonals && i < COUNT_OF(diagonals); i++) {
        const NodeId to = node_beside(grid, from, diagonals[i]);
        const bool fits = options->cut_corners || (is_clear[i] && is_clear[(i + 1) % 4]);
        if (fits && can_enter(grid, to) && to != node) {
            edges[count++] = (Edge){to, (Cost)grid->costs[to] * options->diagonal_cost};
        }
    }
    return count;
}

static Cost estimate(const void *context, NodeId node, NodeId goal)
{
    const GridWorld *world = context;
    return heuristic_estimate(&world->options, grid_point(world->grid, node),
                              grid_offset(world->grid, node, goal));
}

Graph grid_graph(GridWorld *world, const Grid *grid, const SearchOptions *options)
{
    *world = (GridWorld){grid, options_resolve(*options)};
    return (Graph){world, grid_size(grid), neighbours, estimate};
}

const GridWorld *grid_world_of(const Graph *graph)
{
    return graph->neighbours == neighbours && graph->estimate == estimate ? graph->world : NULL;
}
