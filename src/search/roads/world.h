/* A road map as the search sees it, and how far its H can be trusted. */
#ifndef SEARCH_ROADS_WORLD_H
#define SEARCH_ROADS_WORLD_H

#include "search/guarantee.h"
#include "search/roads/map.h"
#include "search/search.h"

typedef struct {
    RoadMap *map;
    Cost lowered_by; /* taken off every H, down to 0 */
} RoadWorld;

/*
 * The graph borrows the world. A town's H is the one that it was given; or else the straight line
 * to the goal, where both have a position; or else 0.
 */
Graph roads_graph(const RoadWorld *world);

/* Each of these takes a query on such a graph. The caller frees the arrays, a Cost to a town. */

/* The H that the search would use. */
Cost *roads_estimates(const Query *query);

/* The cost of the cheapest way to a goal, or NO_COST. */
Cost *roads_costs_left(const Query *query);

/* The most by which any H overestimates, or 0. */
Cost roads_excess(const Query *query);

MapTraits roads_traits(const Query *query);

#endif
