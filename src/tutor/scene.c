#include "tutor/scene.h"

#include <assert.h>
#include <string.h>

enum { MOST_GOALS_NAMED = 3 };

/* A table of H tells of one goal. Lowered just enough, it is admissible for several. */
static void lower_estimates(Scene *scene)
{
    scene->roads.lowered_by = 0;
    if (scene_has_roads(scene) && scene->others.count > 0) {
        const SearchRules plain = rules_default();
        GridWorld unused;
        const Query query = scene_query(scene, &plain, &unused);
        scene->roads.lowered_by = roads_excess(&query);
    }
}

Scene scene_of_level(const Level *level, Endpoints ends)
{
    Scene scene = {.grid = level_grid(level, WALKER_GHOST),
                   .roads = {roads_share(level->roads), 0},
                   .start = ends.start,
                   .goal = ends.goal,
                   .others = ends.others};
    lower_estimates(&scene);
    return scene;
}

bool scene_open(Scene *scene, const Level *level, const ChosenEnds *chosen, EndFinder find,
                Error *error)
{
    Endpoints ends;
    if (!find(level, chosen, &ends, error)) {
        return false;
    }
    *scene = scene_of_level(level, ends);
    return true;
}

Scene scene_copy(const Scene *scene)
{
    Scene copy = *scene;
    copy.grid = grid_copy(&scene->grid);
    copy.roads.map = roads_share(scene->roads.map);
    return copy;
}

void scene_free(Scene *scene)
{
    grid_free(&scene->grid);
    roads_release(scene->roads.map);
    scene->roads.map = NULL;
}

bool scene_is_goal(const Scene *scene, NodeId node)
{
    return astar_is_goal(&(Query){.goal = scene->goal, .others = &scene->others}, node);
}

bool scene_has_same_ends(const Scene *scene, const Scene *other)
{
    return scene->start == other->start && scene->goal == other->goal &&
           scene->others.count == other->others.count &&
           memcmp(scene->others.at, other->others.at,
                  (size_t)scene->others.count * sizeof(NodeId)) == 0;
}

NodeId scene_nearest_goal(const Scene *scene, const SearchRules *rules, NodeId node)
{
    GridWorld world;
    const Graph graph = scene_query(scene, rules, &world).graph;
    NodeId nearest = scene->goal;
    for (int i = 0; i < scene->others.count; i++) {
        const NodeId other = scene->others.at[i];
        if (other == node ||
            graph.estimate(graph.world, node, other) < graph.estimate(graph.world, node, nearest)) {
            nearest = other;
        }
    }
    return nearest;
}

void scene_move_goal(Scene *scene, NodeId from, NodeId to)
{
    NodeId *moved = &scene->goal;
    for (int i = 0; i < scene->others.count; i++) {
        moved = scene->others.at[i] == from ? &scene->others.at[i] : moved;
    }
    const bool is_taken = to != *moved && scene_is_goal(scene, to);
    *moved = is_taken ? scene->others.at[--scene->others.count] : to;
    lower_estimates(scene);
}

void scene_list_goals(const Scene *scene, Buffer *out)
{
    const int count = scene_goal_count(scene);
    if (count > MOST_GOALS_NAMED) {
        buffer_printf(out, "any of %d goals", count);
        return;
    }
    for (int i = 0; i < count; i++) {
        buffer_printf(out, "%s%s", i > 0 ? " or " : "",
                      scene_name(scene, scene_goal_at(scene, i)).text);
    }
}

NodeId scene_goal_of_estimates(const Scene *scene)
{
    const RoadMap *map = scene->roads.map;
    NodeId found = NO_NODE;
    for (NodeId town = 0; map != NULL && town < map->count; town++) {
        if (map->towns[town].estimate == 0 && found != NO_NODE) {
            return NO_NODE;
        }
        found = map->towns[town].estimate == 0 ? town : found;
    }
    return found;
}

void scene_note_estimates(const Scene *scene, const SearchRules *rules, const char *lead,
                          Buffer *out)
{
    if (!scene_has_roads(scene) || rules->heuristic == &heuristic_zero) {
        return;
    }
    if (scene->roads.lowered_by > 0) {
        buffer_printf(out, "%sEach H is lowered by %s, so that it is admissible for all the goals.",
                      lead, scene_cost(scene, scene->roads.lowered_by).text);
        return;
    }
    const Cost given = scene->roads.map->towns[scene->goal].estimate;
    if (given > 0 && scene->others.count == 0) {
        buffer_printf(out, "%s%s is given H %s, but a goal's H is always 0.", lead,
                      scene_name(scene, scene->goal).text, scene_cost(scene, given).text);
        const NodeId meant = scene_goal_of_estimates(scene);
        if (meant != NO_NODE) {
            buffer_printf(out, " The table of H seems to be for %s.",
                          scene_name(scene, meant).text);
        }
    }
}

Decimal scene_cost(const Scene *scene, Cost cost)
{
    return cost_text(cost, scene_has_roads(scene) ? scene->roads.map->unit : 1);
}

const char *scene_noun(const Scene *scene)
{
    if (!scene_has_roads(scene)) {
        return "tile";
    }
    return scene->roads.map->has_town_lines ? "town" : "place";
}

PlaceName scene_name(const Scene *scene, NodeId node)
{
    PlaceName name = {"none"};
    if (node != NO_NODE && scene_has_roads(scene)) {
        span_copy(span_of(roads_name(scene->roads.map, node)), name.text, sizeof name.text);
    } else if (node != NO_NODE) {
        const Point at = grid_point(&scene->grid, node);
        snprintf(name.text, sizeof name.text, "%d,%d", at.x, at.y);
    }
    return name;
}

PlaceName scene_listed_name(const Scene *scene, NodeId node)
{
    PlaceName name = scene_name(scene, node);
    if (strchr(name.text, ' ') != NULL) {
        snprintf(name.text, sizeof name.text, "\"%s\"", roads_name(scene->roads.map, node));
    }
    return name;
}

bool scene_find(const Scene *scene, Span name, NodeId *node, Error *error)
{
    if (scene_has_roads(scene)) {
        return endpoints_find_town(scene->roads.map, name, node, error);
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

static bool lacks_landmarks(const Scene *scene, const SearchRules *rules)
{
    return rules->heuristic == &heuristic_landmarks && scene_has_roads(scene);
}

static const char *obstacle_to_corners(const Scene *scene, const SearchRules *rules)
{
    if (!rules->goes_by_corners) {
        return NULL;
    }
    return scene_has_roads(scene) ? "this is a graph already, and has no walls"
                                  : corners_obstacle(&scene->grid, &rules->moves);
}

bool scene_can_prepare(const Scene *scene, const SearchRules *rules, Error *error)
{
    const char *obstacle = obstacle_to_corners(scene, rules);
    if (obstacle != NULL) {
        return error_set(error, "the corner graph cannot be used: %s", obstacle);
    }
    return !lacks_landmarks(scene, rules) ||
           error_set(error, "landmarks are tiles, and this is a graph; its H comes from its file");
}

Prepared *scene_prepare(const Scene *scene, SearchRules *rules)
{
    if (lacks_landmarks(scene, rules)) {
        rules->heuristic = heuristic_usual(&rules->moves);
    }
    if (obstacle_to_corners(scene, rules) != NULL) {
        rules->goes_by_corners = false;
    }
    NodeId ends[1 + MAX_GOALS] = {scene->start};
    for (int i = 0; i < scene_goal_count(scene); i++) {
        ends[1 + i] = scene_goal_at(scene, i);
    }
    Prepared *prepared =
        prepared_new(&scene->grid, rules, &scene->landmarks, ends, 1 + scene_goal_count(scene));
    rules->prepared = prepared;
    return prepared;
}

static Graph graph_of(const Scene *scene, const SearchRules *rules, GridWorld *world)
{
    if (scene_has_roads(scene)) {
        return roads_graph(&scene->roads);
    }
    assert(rules_need_preparing(rules) == (rules->prepared != NULL));
    return rules->prepared != NULL ? prepared_graph(rules->prepared)
                                   : grid_graph(world, &scene->grid, rules);
}

Query scene_query(const Scene *scene, const SearchRules *rules, GridWorld *world)
{
    return (Query){
        graph_of(scene, rules, world), *rules, scene->start, scene->goal, &scene->others, {0}};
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
    const Heuristic *safe = heuristic_usual(&rules->moves);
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
    const Cost cost =
        search_run(&search) == SEARCH_FOUND ? search_g(&search, search.current) : NO_COST;
    search_free(&search);
    return cost;
}

const char *scene_doubt(const Scene *scene, const SearchRules *rules)
{
    GridWorld world;
    const Query query = scene_query(scene, rules, &world);
    return guarantee_doubt(rules, scene_has_roads(scene)
                                      ? roads_traits(&query)
                                      : guarantee_grid_traits(&scene->grid, rules));
}
