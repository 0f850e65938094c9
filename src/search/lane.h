/*
 * The small operations that search.c builds A* from. Only search.c includes this.
 *
 * Each takes a Lane, which is a constant wherever it is used in a loop, so the compiler makes two
 * loops from the one that is written. LANE_ANY asks the Graph and keeps a heap. LANE_FAST serves
 * plain A* on a 4-way grid: it reads the grid directly and keeps buckets. The two expand the same
 * nodes in the same order, and tests/search/lane_test.c holds them to it.
 */
#ifndef SEARCH_LANE_H
#define SEARCH_LANE_H

#include "search/heuristic.h"
#include "search/search.h"

typedef enum { LANE_ANY, LANE_FAST } Lane;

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
    search->fast_grid = *world->grid;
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

static ALWAYS_INLINE Cost estimate(const Search *search, Lane lane, NodeId node)
{
    const Query *query = &search->query;
    if (lane == LANE_FAST) {
        return grid_distance(&search->fast_grid, node, query->goal);
    }
    if (query->goal == NO_NODE || query->options.heuristic == HEURISTIC_ZERO) {
        return 0;
    }
    return heuristic_weigh(&query->options,
                           query->graph.estimate(query->graph.world, node, query->goal));
}

static ALWAYS_INLINE int list_neighbours(const Search *search, Lane lane, NodeId node,
                                         Edge edges[MAX_EDGES])
{
    if (lane == LANE_FAST) {
        const Grid *grid = &search->fast_grid;
        const Point at = grid_point(grid, node);
        if (at.x > 0 && at.y > 0 && at.x < grid->width - 1 && at.y < grid->height - 1) {
            const NodeId row = (NodeId)grid->width;
            const NodeId around[] = {node - row, node + 1, node + row, node - 1};
            int count = 0;
            for (size_t i = 0; i < COUNT_OF(around); i++) {
                edges[count] = (Edge){around[i], grid->costs[around[i]]};
                count += edges[count].cost != GRID_WALL;
            }
            return count;
        }
    }
    return search->query.graph.neighbours(search->query.graph.world, node, edges);
}

/* Breadth-first search counts steps, whatever they cost. */
static ALWAYS_INLINE Cost step_cost(const Search *search, Lane lane, Edge edge)
{
    return lane == LANE_ANY && search->query.options.algorithm == ALGORITHM_BFS ? 1 : edge.cost;
}

static ALWAYS_INLINE void put_on_open_list(Search *search, Lane lane, NodeId node, EventKind why)
{
    const SearchOptions *options = &search->query.options;
    const Cost g = search->nodes[node].g;
    const Cost h = estimate(search, lane, node);
    search->nodes[node].stamp = search->open_stamp;
    if (lane == LANE_FAST) {
        buckets_add(&search->buckets, node, g + h);
        return;
    }
    const Rank rank = rank_of(options->ties, search_f(options, g, h), h, search->arrivals++);
    if (why == EVENT_IMPROVE) {
        heap_rerank(&search->heap, node, rank);
    } else {
        heap_add(&search->heap, node, rank);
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
        event.h = estimate(search, lane, node);
        event.f = search_f(&search->query.options, event.g, event.h);
        event.offered_g = offered_g;
    }
    observer->notify(observer->context, &event);
}

#endif
