#include "level/endpoints.h"

#include "search/flood.h"

static NodeId only(const Level *level, TileKind kind)
{
    const NodeId first = level_find(level, kind, 0);
    return first != NO_NODE && level_find(level, kind, first + 1) == NO_NODE ? first : NO_NODE;
}

static bool overrule(const Level *level, ChosenEnd end, const char *what, NodeId *node,
                     Error *error)
{
    if (!end.is_given) {
        return true;
    }
    const Point point = end.point;
    if (!point_within(point, level->width, level->height)) {
        return error_set(error, "the %s %d,%d is off the grid, which runs from 0,0 to %d,%d", what,
                         point.x, point.y, level->width - 1, level->height - 1);
    }
    *node = (NodeId)(point.y * level->width + point.x);
    return level_symbol(level, *node)->kind != TILE_WALL ||
           error_set(error, "the %s %d,%d is in a wall", what, point.x, point.y);
}

/* Leaves NO_NODE for an end that nothing names. */
static bool find_named(const Level *level, ChosenEnd from, ChosenEnd to, Endpoints *ends,
                       Error *error)
{
    *ends = (Endpoints){only(level, TILE_PLAYER), only(level, TILE_EXIT)};
    if (level_find(level, TILE_EXIT, 0) == NO_NODE && !to.is_given) {
        const NodeId ghost = level_find(level, TILE_GHOST, 0);
        ends->goal = only(level, TILE_PELLET);
        if (level_find(level, TILE_PELLET, 0) == NO_NODE) {
            ends->goal = only(level, TILE_POWER);
        }
        if (ends->goal == NO_NODE && ghost != NO_NODE) {
            *ends = (Endpoints){ghost, ends->start};
        }
    }
    return overrule(level, from, "start", &ends->start, error) &&
           overrule(level, to, "goal", &ends->goal, error);
}

bool endpoints_find(const Level *level, ChosenEnd from, ChosenEnd to, Endpoints *ends, Error *error)
{
    if (!find_named(level, from, to, ends, error)) {
        return false;
    }
    if (ends->start == NO_NODE) {
        return error_set(error,
                         "the search needs one start, and the level has %s P; give --from X,Y",
                         level_count(level, TILE_PLAYER) > 0 ? "more than one" : "no");
    }
    return ends->goal != NO_NODE ||
           error_set(error, "the search needs one goal, and the level has %s X; give --to X,Y",
                     level_count(level, TILE_EXIT) > 0 ? "more than one" : "no");
}

static NodeId in_largest_region(const Grid *grid)
{
    Flood flood = flood_new(grid);
    NodeId best = NO_NODE;
    size_t largest = 0;
    for (NodeId node = 0; node < grid_size(grid); node++) {
        const size_t size = flood_fill(&flood, node);
        if (size > largest) {
            largest = size;
            best = node;
        }
    }
    flood_free(&flood);
    return best;
}

static NodeId farthest_from(const Grid *grid, NodeId node)
{
    Flood flood = flood_new(grid);
    const size_t count = flood_fill(&flood, node);
    const NodeId farthest = count > 0 ? flood.order[count - 1] : NO_NODE;
    flood_free(&flood);
    return farthest;
}

bool endpoints_suggest(const Level *level, ChosenEnd from, ChosenEnd to, Endpoints *ends,
                       Error *error)
{
    if (!find_named(level, from, to, ends, error)) {
        return false;
    }
    Grid grid = level_grid(level, WALKER_GHOST);
    if (ends->start == NO_NODE) {
        ends->start =
            ends->goal != NO_NODE ? farthest_from(&grid, ends->goal) : in_largest_region(&grid);
    }
    if (ends->goal == NO_NODE) {
        ends->goal = farthest_from(&grid, ends->start);
    }
    grid_free(&grid);
    return ends->goal != NO_NODE || error_set(error, "the level is all wall: nothing to search");
}
