/* A small map of towns and roads, where a road's cost is its time. The same search, no grid. */
#ifndef SEARCH_ROADS_H
#define SEARCH_ROADS_H

#include "search/guarantee.h"

enum { MAX_TOWNS = 16, TOWN_NAME_SIZE = 10 };

typedef struct {
    char name[TOWN_NAME_SIZE];
    Point at;
    Cost estimate; /* the H that its author gave it, or NO_COST for the straight line */
    Edge roads[MAX_EDGES];
    int road_count;
} Town;

/* Owns nothing, so it can be copied. A town's NodeId is its index. */
typedef struct {
    Town towns[MAX_TOWNS];
    NodeId count;
} RoadMap;

/* The town of that name in any letter case, or NO_NODE. */
NodeId roads_find(const RoadMap *map, Span name);

/* Adds a one-way road. Fails if the town already has MAX_EDGES. */
bool roads_add(RoadMap *map, NodeId from, NodeId to, Cost minutes);

/* The time from one town to the next, or NO_COST if no road goes there. */
Cost roads_minutes(const RoadMap *map, NodeId from, NodeId to);

/* The graph borrows the map. A town's H is the straight line to the goal, at a minute a unit. */
Graph roads_graph(const RoadMap *map);

MapTraits roads_traits(const RoadMap *map, const SearchRules *rules, NodeId goal);

#endif
