/*
 * A grid with work done on it beforehand: landmarks, the corner graph, or both. It is a Graph like
 * any other, whose nodes are still the tiles, and the same A* searches it.
 */
#ifndef SEARCH_PREPARED_PREPARED_H
#define SEARCH_PREPARED_PREPARED_H

#include "search/prepared/corners.h"
#include "search/prepared/landmarks.h"
#include "search/search.h"

/* It owns all that it holds, with a copy of the grid. Either part is empty unless asked for. */
typedef struct Prepared {
    Grid grid;
    GridWorld world;
    Graph tiles;
    Landmarks landmarks;
    Corners corners;
    Joins *joins; /* those of the place that was last asked for its neighbours */
} Prepared;

/*
 * What the rules need, or NULL if they need nothing. `ends` has the start and then the goals. For
 * the corner graph, there must be no corners_obstacle.
 */
Prepared *prepared_new(const Grid *grid, const SearchRules *rules, const LandmarkList *placed,
                       const NodeId ends[], int end_count);

/* Accepts NULL. */
void prepared_free(Prepared *prepared);

Graph prepared_graph(const Prepared *prepared);

/* The rest accept NULL. */

/* A copy of a path, with any tiles that the corner graph passed over. The caller frees it. */
Path prepared_walk(const Prepared *prepared, const Path *path);

static inline bool prepared_has_corners(const Prepared *prepared)
{
    return prepared != NULL && prepared->corners.is_place != NULL;
}

static inline bool prepared_is_place(const Prepared *prepared, NodeId tile)
{
    return prepared_has_corners(prepared) && prepared->corners.is_place[tile];
}

static inline LandmarkBound prepared_bound(const Prepared *prepared, NodeId tile, NodeId goal)
{
    return prepared != NULL ? landmarks_bound(&prepared->landmarks, tile, goal)
                            : (LandmarkBound){0};
}

static inline bool prepared_is_landmark(const Prepared *prepared, NodeId tile)
{
    return prepared != NULL && landmark_index(&prepared->landmarks.list, tile) >= 0;
}

#endif
