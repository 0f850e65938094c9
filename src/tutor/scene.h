/* What a search is shown on: a grid or a road map, with a start and goals. Owns its grid, and
 * shares its road map. */
#ifndef TUTOR_SCENE_H
#define TUTOR_SCENE_H

#include "level/endpoints.h"
#include "search/prepared/prepared.h"
#include "search/roads/world.h"

typedef struct {
    Grid grid;       /* empty if there are towns */
    RoadWorld roads; /* its map is NULL on a grid */
    NodeId start;
    NodeId goal;
    OtherGoals others;
    LandmarkList landmarks;   /* placed by hand; if there are none, a search chooses its own */
    uint64_t most_expansions; /* for a searcher who stops short; 0 for no limit */
} Scene;

typedef struct {
    char text[LONGEST_TOWN_NAME + sizeof "\"\""];
} PlaceName;

Scene scene_of_level(const Level *level, Endpoints ends);

typedef bool (*EndFinder)(const Level *, const ChosenEnds *, Endpoints *, Error *);

/* The same, with the ends that `find` gives. On success the caller frees the scene. */
bool scene_open(Scene *scene, const Level *level, const ChosenEnds *chosen, EndFinder find,
                Error *error);
Scene scene_copy(const Scene *scene);
void scene_free(Scene *scene);

static inline bool scene_has_roads(const Scene *scene)
{
    return scene->roads.map != NULL;
}

static inline NodeId scene_size(const Scene *scene)
{
    return scene_has_roads(scene) ? scene->roads.map->count : grid_size(&scene->grid);
}

static inline bool scene_is_wall(const Scene *scene, NodeId node)
{
    return !scene_has_roads(scene) && scene->grid.costs[node] == GRID_WALL;
}

static inline bool scene_stops_at(const Scene *scene, uint64_t expanded)
{
    return scene->most_expansions > 0 && expanded >= scene->most_expansions;
}

static inline int scene_goal_count(const Scene *scene)
{
    return 1 + scene->others.count;
}

static inline NodeId scene_goal_at(const Scene *scene, int index)
{
    return index == 0 ? scene->goal : scene->others.at[index - 1];
}

bool scene_is_goal(const Scene *scene, NodeId node);

static inline bool scene_is_end(const Scene *scene, NodeId node)
{
    return node == scene->start || scene_is_goal(scene, node);
}

bool scene_has_same_ends(const Scene *scene, const Scene *other);

/* Moves one of the goals. Moved onto another, the two become one. */
void scene_move_goal(Scene *scene, NodeId from, NodeId to);

/* "G", "G or H", or "any of 5 goals". */
void scene_list_goals(const Scene *scene, Buffer *out);

/* The only town that is given an H of 0, or NO_NODE. */
NodeId scene_goal_of_estimates(const Scene *scene);

/* Where the H in use is not the one that the map gives, `lead` and a sentence that says so. */
void scene_note_estimates(const Scene *scene, const SearchRules *rules, const char *lead,
                          Buffer *out);

/* A cost as people write it. */
Decimal scene_cost(const Scene *scene, Cost cost);

/* "tile", "town" or "place". */
const char *scene_noun(const Scene *scene);

/* "2,3" or a town's name, and back. */
PlaceName scene_name(const Scene *scene, NodeId node);
bool scene_find(const Scene *scene, Span name, NodeId *node, Error *error);

/* For a list with blanks between the names: in quotes, if it has a blank of its own. */
PlaceName scene_listed_name(const Scene *scene, NodeId node);

/* Whether the landmarks and the corner graph that the rules ask for can be had here. */
bool scene_can_prepare(const Scene *scene, const SearchRules *rules, Error *error);

/*
 * Works them out, and points the rules at the result, which the caller frees. Whichever cannot be
 * had is struck from the rules. Rules that need preparing must come here before they go below.
 */
Prepared *scene_prepare(const Scene *scene, SearchRules *rules);

/* The scene's search. Fills in `world`, which the query borrows along with the scene. */
Query scene_query(const Scene *scene, const SearchRules *rules, GridWorld *world);

/* The goal that gives a node its H. */
NodeId scene_nearest_goal(const Scene *scene, const SearchRules *rules, NodeId node);

/* The H that the search would give a node, weight and all. */
Cost scene_estimate(const Scene *scene, const SearchRules *rules, NodeId node);

/* The cost of the cheapest way from a node to a goal under those moves, or NO_COST. */
Cost scene_true_cost(const Scene *scene, const SearchRules *rules, NodeId from);

/* Why the path found may not be a cheapest one, or NULL if it must be. */
const char *scene_doubt(const Scene *scene, const SearchRules *rules);

#endif
