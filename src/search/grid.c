#include "search/grid.h"

#include "base/memory.h"

#include <assert.h>

Grid grid_new(int width, int height, bool wraps)
{
    assert(width <= GRID_MAX_SIDE && height <= GRID_MAX_SIDE);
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

static bool can_enter(const Grid *grid, NodeId node)
{
    return node != NO_NODE && grid->costs[node] != GRID_WALL;
}

NodeId grid_open_step(const Grid *grid, NodeId node, Direction direction)
{
    const NodeId next = grid_step(grid, node, direction);
    return can_enter(grid, next) ? next : NO_NODE;
}

Direction grid_direction(const Grid *grid, NodeId from, NodeId to, bool takes_last)
{
    Direction found = DIRECTION_NONE;
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        if (grid_step(grid, from, way) == to && (found == DIRECTION_NONE || takes_last)) {
            found = way;
        }
    }
    assert(found != DIRECTION_NONE);
    return found;
}

static int short_way_round(int distance, int size)
{
    if (2 * abs(distance) <= size) {
        return distance;
    }
    return distance > 0 ? distance - size : distance + size;
}

static inline Point offset_between(const Grid *grid, Point a, Point b)
{
    const Point offset = {b.x - a.x, b.y - a.y};
    if (!grid->wraps) {
        return offset;
    }
    return (Point){short_way_round(offset.x, grid->width), short_way_round(offset.y, grid->height)};
}

Point grid_offset(const Grid *grid, NodeId from, NodeId to)
{
    return offset_between(grid, grid_point(grid, from), grid_point(grid, to));
}

void grid_add_cost(Grid *grid, NodeId node, int extra)
{
    if (grid->costs[node] != GRID_WALL) {
        assert(grid->costs[node] + extra > GRID_WALL && grid->costs[node] + extra <= GRID_MAX_COST);
        grid->costs[node] = (TileCost)(grid->costs[node] + extra);
    }
}

TileCost grid_first_cost(const Grid *grid)
{
    for (NodeId node = 0; node < grid_size(grid); node++) {
        if (grid->costs[node] != GRID_WALL) {
            return grid->costs[node];
        }
    }
    return GRID_WALL;
}

bool grid_is_uniform(const Grid *grid)
{
    const TileCost common = grid_first_cost(grid);
    for (NodeId node = 0; node < grid_size(grid); node++) {
        if ((grid->costs[node] != common) & (grid->costs[node] != GRID_WALL)) {
            return false;
        }
    }
    return true;
}

static ALWAYS_INLINE Edge edge_of(const GridWorld *world, NodeId from, NodeId to, int step_cost)
{
    return (Edge){to, (Cost)world->grid->costs[world->is_reversed ? from : to] * step_cost};
}

static Edges neighbours(const void *context, NodeId node, Edge edges[EDGE_ROOM])
{
    const GridWorld *world = context;
    const Grid *grid = world->grid;
    const Moves *moves = &world->moves;
    const Point from = grid_point(grid, node);
    bool is_clear[DIRECTION_NONE];
    int count = 0;
    UNROLL_FOUR
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        const NodeId to = node_beside(grid, from, direction_offset(way));
        is_clear[way] = can_enter(grid, to);
        if (is_clear[way] && to != node) {
            edges[count++] = edge_of(world, node, to, moves->straight_cost);
        }
    }
    if (!moves->diagonals) {
        return (Edges){edges, count};
    }
    UNROLL_FOUR
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        const NodeId to = node_beside(grid, from, direction_diagonal(way));
        const bool fits = moves->cut_corners || (is_clear[way] && is_clear[(way + 1) % 4]);
        if (fits && can_enter(grid, to) && to != node) {
            edges[count++] = edge_of(world, node, to, moves->diagonal_cost);
        }
    }
    return (Edges){edges, count};
}

static Cost estimate(const void *context, NodeId node, NodeId goal)
{
    const GridWorld *world = context;
    const Point tile = grid_point(world->grid, node);
    return heuristic_estimate(world->heuristic, &world->moves, tile,
                              offset_between(world->grid, tile, grid_point(world->grid, goal)));
}

/* A tile's name is "x,y", so they go by column and then by row. */
static NodeId name_rank(const void *context, NodeId node)
{
    const Grid *grid = ((const GridWorld *)context)->grid;
    const Point tile = grid_point(grid, node);
    return (NodeId)(tile.x * grid->height + tile.y);
}

Graph grid_graph(GridWorld *world, const Grid *grid, const SearchRules *rules)
{
    *world = (GridWorld){grid, rules->moves, rules->heuristic, false};
    return (Graph){world, grid_size(grid), 1, neighbours, estimate, name_rank};
}

const GridWorld *grid_world_of(const Graph *graph)
{
    return graph->neighbours == neighbours && graph->estimate == estimate ? graph->world : NULL;
}
