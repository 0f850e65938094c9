/* What a search is shown on: a grid or a road map, with a start and a goal. Owns its grid. */
#ifndef TUTOR_SCENE_H
#define TUTOR_SCENE_H

#include "level/endpoints.h"
#include "search/roads.h"
#include "search/search.h"

typedef struct {
    Grid grid; /* empty if there are towns */
    RoadMap roads;
    NodeId start;
    NodeId goal;
    uint64_t most_expansions; /* for a searcher who stops short; 0 for no limit */
} Scene;

typedef struct {
    char text[24];
} PlaceName;

Scene scene_of_level(const Level *level, Endpoints ends);
Scene scene_copy(const Scene *scene);
void scene_free(Scene *scene);

static inline bool scene_has_roads(const Scene *scene)
{
    return scene->roads.count > 0;
}

static inline NodeId scene_size(const Scene *scene)
{
    return scene_has_roads(scene) ? scene->roads.count : grid_size(&scene->grid);
}

static inline bool scene_is_wall(const Scene *scene, NodeId node)
{
    return !scene_has_roads(scene) && scene->grid.costs[node] == GRID_WALL;
}

static inline bool scene_stops_at(const Scene *scene, uint64_t expanded)
{
    return scene->most_expansions > 0 && expanded >= scene->most_expansions;
}

/* "tile" or "town". */
const char *scene_noun(const Scene *scene);

/* "2,3" or a town's name, and back. */
PlaceName scene_name(const Scene *scene, NodeId node);
bool scene_find(const Scene *scene, Span name, NodeId *node, Error *error);

/* The scene's search. Fills in `world`, which the query borrows along with the scene. */
Query scene_query(const Scene *scene, const SearchRules *rules, GridWorld *world);

/* The H that the search would give a node, weight and all. */
Cost scene_estimate(const Scene *scene, const SearchRules *rules, NodeId node);

/* The cost of the cheapest way from a node to the goal under those moves, or NO_COST. */
Cost scene_true_cost(const Scene *scene, const SearchRules *rules, NodeId from);

/* Why the path found may not be a cheapest one, or NULL if it must be. */
const char *scene_doubt(const Scene *scene, const SearchRules *rules);

#endif
