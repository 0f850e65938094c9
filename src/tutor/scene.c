#include "tutor/scene.h"

#include <string.h>

Scene scene_of_level(const Level *level, Endpoints ends)
{
    return (Scene){.grid = level_grid(level, WALKER_GHOST), .start = ends.start, .goal = ends.goal};
}

Scene scene_copy(const Scene *scene)
{
    Scene copy = *scene;
    copy.grid = grid_copy(&scene->grid);
    return copy;
}

void scene_free(Scene *scene)
{
    grid_free(&scene->grid);
}

const char *scene_noun(const Scene *scene)
{
    return scene_has_roads(scene) ? "town" : "tile";
}

PlaceName scene_name(const Scene *scene, NodeId node)
{
    PlaceName name = {"none"};
    if (node != NO_NODE && scene_has_roads(scene)) {
        memcpy(name.text, scene->roads.towns[node].name, TOWN_NAME_SIZE);
    } else if (node != NO_NODE) {
        const Point at = grid_point(&scene->grid, node);
        snprintf(name.text, sizeof name.text, "%d,%d", at.x, at.y);
    }
    return name;
}

bool scene_find(const Scene *scene, Span name, NodeId *node, Error *error)
{
    if (scene_has_roads(scene)) {
        *node = roads_find(&scene->roads, name);
        return *node != NO_NODE || error_set(error, "no town is called '%.*s'", SPAN_SHOWN(name));
    }
    const Grid *grid = &scene->grid;
    Point at;
    if (!span_to_pair(name, ',', 0, GRID_MAX_SIDE, &at.x, &at.y) ||
        !point_within(at, grid->width, grid->height)) {
        return error_set(error, "'%.*s' is not a tile; they run from 0,0 to %d,%d",
                         SPAN_SHOWN(name), grid->width - 1, grid->height - 1);
    }
    *node = grid_node(grid, at);
    return true;
}

Query scene_query(const Scene *scene, const SearchRules *rules, GridWorld *world)
{
    const Graph graph = scene_has_roads(scene) ? roads_graph(&scene->roads)
                                               : grid_graph(world, &scene->grid, rules);
    return (Query){graph, *rules, scene->start, scene->goal, {0}};
}

Cost scene_estimate(const Scene *scene, const SearchRules *rules, NodeId node)
{
    GridWorld world;
    const Query query = scene_query(scene, rules, &world);
    return astar_h(&query, node);
}

Cost scene_true_cost(const Scene *scene, const SearchRules *rules, NodeId from)
{
    if (scene_is_wall(scene, from)) {
        return NO_COST;
    }
    const Heuristic *safe = rules->moves.diagonals ? &heuristic_octile : &heuristic_manhattan;
    const SearchRules exact = {.algorithm = &algorithm_astar,
                               .heuristic = scene_has_roads(scene) ? &heuristic_zero : safe,
                               .weight = MILLI,
                               .ties = &ties_newest,
                               .moves = rules->moves,
                               .reopen = true};
    GridWorld world;
    Query query = scene_query(scene, &exact, &world);
    query.start = from;
    Search search = {0};
    search_start(&search, &query);
    const Cost cost = search_run(&search) == SEARCH_FOUND ? search_g(&search, query.goal) : NO_COST;
    search_free(&search);
    return cost;
}

const char *scene_doubt(const Scene *scene, const SearchRules *rules)
{
    return guarantee_doubt(rules, scene_has_roads(scene)
                                      ? roads_traits(&scene->roads, rules, scene->goal)
                                      : guarantee_grid_traits(&scene->grid, rules));
}
