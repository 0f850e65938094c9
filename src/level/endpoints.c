#include "level/endpoints.h"

#include "base/memory.h"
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

bool endpoints_find_town(const RoadMap *map, Span name, NodeId *town, Error *error)
{
    name = span_trim(name);
    *town = roads_find(map, name);
    if (*town == NO_NODE && name.length > 2 && name.start[0] == '"') {
        *town = roads_find(map, (Span){name.start + 1, name.length - 2});
    }
    if (*town != NO_NODE) {
        return true;
    }
    const char **names = memory_alloc((size_t)map->count + 1, sizeof *names);
    for (NodeId known = 0; known < map->count; known++) {
        names[known] = roads_name(map, known);
    }
    const char *likely = keyword_suggest(names, name);
    free((void *)names);
    return error_set(error, "no %s is called '%.*s'; %s '%s'%s",
                     map->has_town_lines ? "town" : "place", SPAN_SHOWN(name),
                     likely != NULL ? "did you mean" : "give a name, like",
                     likely != NULL ? likely : roads_name(map, 0), likely != NULL ? "?" : "");
}

static bool overrule(const Level *level, ChosenEnd end, const char *option, NodeId *node,
                     Error *error)
{
    if (end.text == NULL) {
        return true;
    }
    if (level->roads != NULL) {
        return endpoints_find_town(level->roads, span_of(end.text), node, error);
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

static bool refuse_goals(Error *error)
{
    return error_set(error, "a search has at most %d goals; choose some with --to and --or",
                     MAX_GOALS);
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

static bool has_too_many_exits(const Level *level, const ChosenEnds *chosen)
{
    return chosen->to.text == NULL && level_count(level, TILE_EXIT) > MAX_GOALS;
}

/* Leaves NO_NODE for an end that nothing names. */
static Endpoints find_on_grid(const Level *level, const ChosenEnds *chosen)
{
    Endpoints ends = {.start = only(level, TILE_PLAYER), .goal = NO_NODE};
    if (chosen->to.text != NULL || has_too_many_exits(level, chosen)) {
        return ends;
    }
    for (NodeId exit = level_find(level, TILE_EXIT, 0); exit != NO_NODE;
         exit = level_find(level, TILE_EXIT, exit + 1)) {
        goals_add(&ends.goal, &ends.others, exit);
    }
    if (ends.goal == NO_NODE) {
        find_stand_in_goal(level, &ends);
    }
    return ends;
}

static bool find_named(const Level *level, const ChosenEnds *chosen, Endpoints *ends, Error *error)
{
    const RoadMap *map = level->roads;
    *ends =
        map != NULL ? (Endpoints){map->start, map->goal, map->others} : find_on_grid(level, chosen);
    if (chosen->to.text != NULL) {
        ends->others.count = 0;
    }
    bool is_good = overrule(level, chosen->from, "from", &ends->start, error) &&
                   overrule(level, chosen->to, "to", &ends->goal, error);
    for (int i = 0; is_good && i < chosen->other_count; i++) {
        NodeId node = NO_NODE;
        is_good = overrule(level, chosen->others[i], "or", &node, error) &&
                  (goals_add(&ends->goal, &ends->others, node) || refuse_goals(error));
    }
    return is_good;
}

bool endpoints_find(const Level *level, const ChosenEnds *chosen, Endpoints *ends, Error *error)
{
    if (!find_named(level, chosen, ends, error)) {
        return false;
    }
    if (has_too_many_exits(level, chosen)) {
        return refuse_goals(error);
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
    if (level->roads != NULL) {
        return true;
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
