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

enum { MAX_EDGES = 8, MAX_GOALS = 256 };

/* Where a search may end, besides its first goal. */
typedef struct {
    NodeId at[MAX_GOALS - 1];
    int count;
} OtherGoals;

typedef struct {
    NodeId to;
    Cost cost;
} Edge;

/* A Graph borrows `world`, which must outlive every search over it. */
typedef struct {
    const void *world;
    NodeId node_count;
    /* Lists the steps out of a node in the order to try them, and returns how many. */
    int (*neighbours)(const void *world, NodeId node, Edge edges[MAX_EDGES]);
    /* The heuristic, before any weight. */
    Cost (*estimate)(const void *world, NodeId node, NodeId goal);
} Graph;

#endif
