#include "level/endpoints.h"

#include "search/flood.h"

static NodeId only(const Level *level, TileKind kind)
{
    const NodeId first = level_find(level, kind, 0);
    return first != NO_NODE && level_find(level, kind, first + 1) == NO_NODE ? first : NO_NODE;
}

ChosenEnd endpoints_choose(const char *text)
{
    ChosenEnd end = {.text = text};
    end.is_tile =
        span_to_pair(span_of(text), ',', -INT32_MAX, INT32_MAX, &end.point.x, &end.point.y);
    return end;
}

static bool overrule(const Level *level, ChosenEnd end, const char *option, NodeId *node,
                     Error *error)
{
    if (end.text == NULL) {
        return true;
    }
    if (!end.is_tile) {
        return error_set(error, "--%s takes X,Y, like 3,4, not '%.*s'", option,
                         SPAN_SHOWN(span_of(end.text)));
    }
    const char *what = span_is(span_of(option), "from") ? "start" : "goal";
    const Point point = end.point;
    if (!point_within(point, level->width, level->height)) {
        return error_set(error, "the %s %d,%d is off the grid, which runs from 0,0 to %d,%d", what,
                         point.x, point.y, level->width - 1, level->height - 1);
    }
    *node = (NodeId)(point.y * level->width + point.x);
    return level_symbol(level, *node)->kind != TILE_WALL ||
           error_set(error, "the %s %d,%d is in a wall", what, point.x, point.y);
}

static bool add_goal(Endpoints *ends, NodeId node, Error *error)
{
    bool is_new = node != ends->goal;
    for (int i = 0; i < ends->others.count; i++) {
        is_new &= node != ends->others.at[i];
    }
    if (ends->goal == NO_NODE) {
        ends->goal = node;
    } else if (is_new && ends->others.count == MAX_GOALS - 1) {
        return error_set(error, "a search has at most %d goals; choose some with --to and --or",
                         MAX_GOALS);
    } else if (is_new) {
        ends->others.at[ends->others.count++] = node;
    }
    return true;
}

static void find_stand_in_goal(const Level *level, Endpoints *ends)
{
    const NodeId ghost = level_find(level, TILE_GHOST, 0);
    ends->goal = only(level, TILE_PELLET);
    if (level_find(level, TILE_PELLET, 0) == NO_NODE) {
        ends->goal = only(level, TILE_POWER);
    }
    if (ends->goal == NO_NODE && ghost != NO_NODE) {
        *ends = (Endpoints){.start = ghost, .goal = ends->start};
    }
}

/* Leaves NO_NODE for an end that nothing names. */
static bool find_on_grid(const Level *level, const ChosenEnds *chosen, Endpoints *ends,
                         Error *error)
{
    *ends = (Endpoints){.start = only(level, TILE_PLAYER), .goal = NO_NODE};
    NodeId exit = chosen->to.text == NULL ? level_find(level, TILE_EXIT, 0) : NO_NODE;
    for (; exit != NO_NODE; exit = level_find(level, TILE_EXIT, exit + 1)) {
        if (!add_goal(ends, exit, error)) {
            return false;
        }
    }
    if (ends->goal == NO_NODE && chosen->to.text == NULL) {
        find_stand_in_goal(level, ends);
    }
    return true;
}

static bool find_named(const Level *level, const ChosenEnds *chosen, Endpoints *ends, Error *error)
{
    bool is_good = find_on_grid(level, chosen, ends, error) &&
                   overrule(level, chosen->from, "from", &ends->start, error) &&
                   overrule(level, chosen->to, "to", &ends->goal, error);
    for (int i = 0; is_good && i < chosen->other_count; i++) {
        NodeId node = NO_NODE;
        is_good =
            overrule(level, chosen->others[i], "or", &node, error) && add_goal(ends, node, error);
    }
    return is_good;
}

bool endpoints_find(const Level *level, const ChosenEnds *chosen, Endpoints *ends, Error *error)
{
    if (!find_named(level, chosen, ends, error)) {
        return false;
    }
    if (ends->start == NO_NODE) {
        return error_set(error,
                         "the search needs one start, and the level has %s P; give --from X,Y",
                         level_count(level, TILE_PLAYER) > 0 ? "more than one" : "no");
    }
    return ends->goal != NO_NODE ||
           error_set(error, "the search needs a goal, and the level has no X; give --to X,Y");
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

bool endpoints_suggest(const Level *level, const ChosenEnds *chosen, Endpoints *ends, Error *error)
{
    if (!find_named(level, chosen, ends, error)) {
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
