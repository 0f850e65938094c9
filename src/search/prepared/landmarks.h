/*
 * Landmarks: a better H, from true costs that are worked out beforehand.
 *
 * The cheapest way from a landmark to the goal costs no more than going by way of some tile. So
 * what is left from that tile is at least the landmark's cost to the goal, less its cost to the
 * tile. The same holds of the costs back to the landmark, which differ where there is terrain.
 * One step changes such a difference by no more than the step costs, so it is consistent.
 */
#ifndef SEARCH_PREPARED_LANDMARKS_H
#define SEARCH_PREPARED_LANDMARKS_H

#include "search/grid.h"

enum { MOST_LANDMARKS = 8 };

/* Costs are cut off here, to halve the memory. That weakens a difference, and never raises one. */
#define FARTHEST INT32_MAX
#define UNREACHED (-1)

typedef struct {
    NodeId at[MOST_LANDMARKS];
    int count;
} LandmarkList;

/* One place's cost from, or to, each landmark. */
typedef struct {
    int32_t of[MOST_LANDMARKS];
} Distances;

/* Owns both arrays, which have an item for each tile. */
typedef struct {
    LandmarkList list;
    Distances *outward;
    Distances *homeward; /* NULL where every path costs the same both ways */
} Landmarks;

/* What the best landmark says of the cost from a tile to a goal. */
typedef struct {
    Cost h; /* 0 if none says anything */
    NodeId landmark;
    bool is_homeward; /* the two costs are to the landmark, and not from it */
    Cost tile_cost;
    Cost goal_cost;
} LandmarkBound;

/*
 * Measures from the tiles that are `placed`. If there are none, it chooses them among the tiles
 * that `start` can reach: the first of those, and then each time the farthest from all so far.
 */
Landmarks landmarks_new(const Grid *grid, const Moves *moves, const LandmarkList *placed,
                        NodeId start);
void landmarks_free(Landmarks *landmarks);

LandmarkBound landmarks_bound(const Landmarks *landmarks, NodeId tile, NodeId goal);

/* Its place in the list, or -1. */
int landmark_index(const LandmarkList *list, NodeId tile);

/* False if it was not there. The rest keep their order. */
bool landmark_remove(LandmarkList *list, NodeId tile);
bool landmarks_are_same(const LandmarkList *a, const LandmarkList *b);

/* The cost from the nearest of the first `count` landmarks. */
static inline int32_t distances_least(const Distances *distances, int count)
{
    int32_t least = FARTHEST;
    for (int i = 0; i < count; i++) {
        least = min_int(least, distances->of[i]);
    }
    return least;
}

static inline int32_t distance_kept(Cost cost)
{
    return (int32_t)min_cost(cost, FARTHEST);
}

#endif
