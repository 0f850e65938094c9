/* All that the search knows of the world: nodes, the steps between them, and a guess. */
#ifndef SEARCH_GRAPH_H
#define SEARCH_GRAPH_H

#include "base/common.h"

#include <inttypes.h>

typedef uint32_t NodeId;
#define NO_NODE UINT32_MAX

/* Wide enough for the dearest path and the wildest estimate that the limits allow. */
typedef int64_t Cost;
#define PRI_COST PRId64
#define NO_COST INT64_C(-1)

static inline Cost min_cost(Cost a, Cost b)
{
    return a < b ? a : b;
}

static inline Cost max_cost(Cost a, Cost b)
{
    return a > b ? a : b;
}

enum { EDGE_ROOM = 8, MAX_GOALS = 256 };

/* Where a search may end, besides its first goal. */
typedef struct {
    NodeId at[MAX_GOALS - 1];
    int count;
} OtherGoals;

/* The first goal, if that is NO_NODE, or else another. False if there is no room for it. */
static inline bool goals_add(NodeId *first, OtherGoals *others, NodeId node)
{
    bool is_known = node == *first;
    for (int i = 0; i < others->count; i++) {
        is_known |= node == others->at[i];
    }
    if (*first == NO_NODE) {
        *first = node;
    } else if (!is_known && others->count < MAX_GOALS - 1) {
        others->at[others->count++] = node;
    } else {
        return is_known;
    }
    return true;
}

typedef struct {
    NodeId to;
    Cost cost;
} Edge;

typedef struct {
    const Edge *at;
    int count;
} Edges;

/* A Graph borrows `world`, which must outlive every search over it. */
typedef struct {
    const void *world;
    NodeId node_count;
    Cost unit; /* the cost that is written as 1: MILLI where costs have decimals, or else 1 */

    /* The steps out of a node, in the order to try them. They last until the next call, and may be
     * listed in `room`. */
    Edges (*neighbours)(const void *world, NodeId node, Edge room[EDGE_ROOM]);
    /* The heuristic, before any weight. */
    Cost (*estimate)(const void *world, NodeId node, NodeId goal);
    /* Where a node comes in the order of names. Only ties by name need it. */
    NodeId (*name_rank)(const void *world, NodeId node);
} Graph;

#endif
