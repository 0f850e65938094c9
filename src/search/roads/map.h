/*
 * A graph with names: places, which are called towns here, and the roads between them. It is built
 * once and never changed, so levels and scenes share one, and the last to release it frees it.
 */
#ifndef SEARCH_ROADS_MAP_H
#define SEARCH_ROADS_MAP_H

#include "base/buffer.h"
#include "base/point.h"
#include "base/span.h"
#include "search/graph.h"

enum { MAX_TOWNS = 100000, MAX_ROADS = 1000000, LONGEST_TOWN_NAME = 80 };

/* In thousandths. With the limits above, no path and no weighted H can overflow a Cost. */
#define MAX_ROAD_COST INT64_C(1000000000000)

typedef struct {
    uint32_t name;    /* where it begins in the map's `names` */
    NodeId name_rank; /* its place in alphabetical order */
    Cost estimate;    /* the H that its author gave it, or NO_COST */
    Point at;
    bool is_placed;   /* its author gave `at` */
    bool is_declared; /* by a `town` line */
    int line;         /* the first in the file to name it */
    int estimate_line;
} Town;

typedef struct {
    NodeId from;
    NodeId to;
    Cost cost;
    int line;
    bool is_one_way;
} Road;

typedef struct {
    char head[12]; /* of the name: as a rule all of it, which saves a second trip to memory */
    NodeId taken;  /* 1 + the town, or 0 if the slot is free */
} NameSlot;

/* A town's NodeId is its index. */
typedef struct {
    Town *towns;
    NodeId count;
    Road *roads; /* as they were written */
    size_t road_count;
    Cost unit;           /* see Graph */
    bool has_town_lines; /* so it speaks of towns, and not of places */
    bool has_estimates;  /* some town is given its H */

    NodeId start; /* unless others are chosen */
    NodeId goal;
    OtherGoals others;
    bool is_goal_by_chance; /* it is only the last to be named */

    /* The rest is map.c's affair. */
    Buffer names;
    NameSlot *slots; /* a hash table */
    NodeId *alike;   /* another, blind to letter case: 1 + a town, or 0 */
    size_t slot_count;
    size_t town_capacity;
    size_t road_capacity;
    Edge *edges;          /* the steps out of each town in turn */
    uint32_t *first_edge; /* for each town, and one more */
    int owners;
} RoadMap;

/* An empty map, with its costs in thousandths. */
RoadMap *roads_new(void);

/* Both take NULL too. */
RoadMap *roads_share(RoadMap *map);
void roads_release(RoadMap *map);

/* The name must be new, and neither may pass a limit. */
NodeId roads_add_town(RoadMap *map, Span name, int line);
void roads_add(RoadMap *map, Road road);

/*
 * Ends the building. A road that is written twice is walked once. Returns the first road that
 * joins the same towns as an earlier one at another cost, or NULL.
 */
const Road *roads_finish(RoadMap *map);

/* The town of just that name, or NO_NODE. */
NodeId roads_find_exactly(const RoadMap *map, Span name);

/* The same; or failing that, the first whose name differs only in letter case. */
NodeId roads_find(const RoadMap *map, Span name);

/* The first town whose name is the same but for letter case: as a rule, itself. */
NodeId roads_first_alike(const RoadMap *map, NodeId town);

/* The towns in alphabetical order. The caller frees them. */
NodeId *roads_by_name(const RoadMap *map);

/* What the cheapest step from one town to another costs, or INT64_MAX if there is none. */
Cost roads_cheapest_step(const RoadMap *map, NodeId from, NodeId to);

static inline const char *roads_name(const RoadMap *map, NodeId town)
{
    return map->names.bytes + map->towns[town].name;
}

/* The steps out of a town, in the order of the file. */
static inline Edges roads_from(const RoadMap *map, NodeId town)
{
    return (Edges){map->edges + map->first_edge[town],
                   (int)(map->first_edge[town + 1] - map->first_edge[town])};
}

#endif
