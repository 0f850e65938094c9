/*
 * The small operations that search.c builds A* from. Only search.c includes this.
 *
 * Each takes a Lane, which is a constant wherever it is used in a loop, so the compiler makes two
 * loops from the one that is written. LANE_ANY asks the Graph and keeps a heap. LANE_FAST serves
 * plain A* on a 4-way grid: it reads the grid directly and keeps buckets. The two expand the same
 * nodes in the same order, and tests/search/lane_test.c holds them to it.
 *
 * To learn A*, follow LANE_ANY alone, and leave buckets.h and shortcut.h for another day.
 */
#ifndef SEARCH_FAST_LANE_H
#define SEARCH_FAST_LANE_H

#include "search/heuristic.h"
#include "search/search.h"

typedef enum { LANE_ANY, LANE_FAST } Lane;

/* The ways on from one node. The fast lane needs only to know where that is. */
typedef struct {
    NodeId from;
    int count;
    const Edge *edges;
    Crossing at;
} Neighbours;

typedef struct {
    NodeId node;
    Cost step_cost; /* GRID_WALL if the step cannot be taken */
    Cost h;         /* known already only in the fast lane */
} Neighbour;

_Static_assert(GRID_MAX_COST + 1 < BUCKET_COUNT, "one step must not carry F round the ring");

static inline Lane choose_lane(Search *search)
{
    const Query *query = &search->query;
    const GridWorld *world = grid_world_of(&query->graph);
    SearchOptions plain = options_default();
    plain.ties = TIES_NEWEST;
    search->in_fast_lane =
        world != NULL && query->goal != NO_NODE && query->observer.notify == NULL &&
        options_equal(&query->options, &plain) && options_equal(&world->options, &plain);
    if (!search->in_fast_lane) {
        return LANE_ANY;
    }
    shortcut_prepare(&search->shortcut, world->grid, query->goal);
    buckets_reset(&search->buckets, grid_distance(world->grid, query->start, query->goal));
    return LANE_FAST;
}

static ALWAYS_INLINE bool is_unseen(const Search *search, const Node *node)
{
    return node->stamp < search->open_stamp;
}

static ALWAYS_INLINE bool is_closed(const Search *search, const Node *node)
{
    return node->stamp > search->open_stamp;
}

static ALWAYS_INLINE Cost estimate(const Search *search, Lane lane, Neighbour next)
{
    const Query *query = &search->query;
    if (lane == LANE_FAST) {
        return next.h;
    }
    if (query->goal == NO_NODE || query->options.heuristic == HEURISTIC_ZERO) {
        return 0;
    }
    return heuristic_weigh(&query->options,
                           query->graph.estimate(query->graph.world, next.node, query->goal));
}

/* The fast lane always lists four, so that its loop can be unrolled. */
static ALWAYS_INLINE Neighbours list_neighbours(const Search *search, Lane lane, NodeId node,
                                                Edge edges[MAX_EDGES])
{
    if (lane == LANE_FAST) {
        return (Neighbours){node, DIRECTION_NONE, NULL, shortcut_crossing(&search->shortcut, node)};
    }
    const Graph *graph = &search->query.graph;
    return (Neighbours){node, graph->neighbours(graph->world, node, edges), edges, {0}};
}

static ALWAYS_INLINE Neighbour neighbour_at(const Search *search, Lane lane, Neighbours around,
                                            int index)
{
    if (lane == LANE_ANY) {
        /* Breadth-first search counts steps, whatever they cost. */
        const bool counts_steps = search->query.options.algorithm == ALGORITHM_BFS;
        return (Neighbour){around.edges[index].to, counts_steps ? 1 : around.edges[index].cost, 0};
    }
    const NodeId node = around.from + crossing_step(&search->shortcut, around.at, (Direction)index);
    return (Neighbour){node, search->shortcut.costs[node],
                       crossing_distance(around.at, (Direction)index)};
}

static ALWAYS_INLINE bool is_blocked(Neighbour next)
{
    return next.step_cost == GRID_WALL;
}

/* The start is nobody's neighbour. In the fast lane, the first bucket's F is its H. */
static inline Neighbour start_of(const Search *search)
{
    return (Neighbour){search->query.start, 0, search->buckets.lowest_f};
}

static ALWAYS_INLINE void put_on_open_list(Search *search, Lane lane, Neighbour next, EventKind why)
{
    const SearchOptions *options = &search->query.options;
    const Cost g = search->nodes[next.node].g;
    const Cost h = estimate(search, lane, next);
    search->nodes[next.node].stamp = search->open_stamp;
    if (lane == LANE_FAST) {
        buckets_add(&search->buckets, next.node, g + h);
        return;
    }
    const Rank rank = rank_of(options->ties, search_f(options, g, h), h, search->arrivals++);
    if (why == EVENT_IMPROVE) {
        heap_rerank(&search->heap, next.node, rank);
    } else {
        heap_add(&search->heap, next.node, rank);
    }
}

static ALWAYS_INLINE void put_on_closed_list(Search *search, NodeId node)
{
    search->nodes[node].stamp = search->open_stamp + 1;
    search->current = node;
    search->expanded++;
}

static ALWAYS_INLINE NodeId take_lowest_f(Search *search, Lane lane)
{
    if (lane == LANE_ANY) {
        return heap_take(&search->heap);
    }
    NodeId node;
    do {
        node = buckets_take(&search->buckets);
    } while (node != NO_NODE && is_closed(search, &search->nodes[node]));
    return node;
}

static ALWAYS_INLINE void announce(const Search *search, Lane lane, EventKind kind, NodeId node,
                                   Cost offered_g)
{
    const Observer *observer = &search->query.observer;
    if (lane == LANE_FAST || observer->notify == NULL) {
        return;
    }
    SearchEvent event = {.kind = kind, .step = search->expanded, .node = node, .parent = NO_NODE};
    if (node != NO_NODE) {
        event.parent = search->nodes[node].parent;
        event.g = search->nodes[node].g;
        event.h = estimate(search, lane, (Neighbour){.node = node});
        event.f = search_f(&search->query.options, event.g, event.h);
        event.offered_g = offered_g;
    }
    observer->notify(observer->context, &event);
}

#endif
