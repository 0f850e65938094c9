#include "search/search.h"

#include "base/memory.h"
#include "search/fast/lane.h"
#include "search/fast/wide_lane.h"

#include <assert.h>
#include <stdio.h>

const char *const event_names[] = {"open", "expand", "improve",   "reopen",
                                   "skip", "found",  "exhausted", NULL};

static SearchStatus astar_run(Search *search)
{
    SearchStatus status = SEARCH_RUNNING;
    while (status == SEARCH_RUNNING) {
        status = astar_step(search);
    }
    return status;
}

/* All of them take the same steps. The lanes are faster, and serve only some searches. */
typedef struct Loop {
    void (*open_start)(Search *search);
    SearchStatus (*step)(Search *search);
    SearchStatus (*run)(Search *search);
} Loop;

static const Loop *loop_for(const Query *query)
{
    static const Loop plain = {astar_open_start, astar_step, astar_run};
    static const Loop fast = {lane_open_start, lane_step, lane_run};
    static const Loop wide = {wide_lane_open_start, wide_lane_step, wide_lane_run};
    if (lane_serves(query)) {
        return &fast;
    }
    return wide_lane_serves(query) ? &wide : &plain;
}

/* Makes every node unseen without touching one, by moving the epoch past all their stamps. */
static void forget_nodes(Search *search, NodeId node_count)
{
    if (node_count > search->node_capacity || search->epoch > UINT32_MAX - 2 * LIST_CLOSED) {
        search_free(search);
        search->nodes = memory_alloc(node_count, sizeof(Node));
        search->node_capacity = node_count;
        search->open_list = heap_new(node_count);
    }
    search->epoch += LIST_CLOSED;
}

void search_start(Search *search, const Query *query)
{
    assert(query->start < query->graph.node_count);
    assert(query->goal < query->graph.node_count || query->goal == NO_NODE);
    forget_nodes(search, query->graph.node_count);
    search->query = *query;
    search->status = SEARCH_RUNNING;
    search->current = NO_NODE;
    search->expanded = 0;
    search->reopened = 0;
    search->arrivals = 0;
    search->open_list.count = 0;
    search->loop = loop_for(query);
    search->loop->open_start(search);
}

SearchStatus search_step(Search *search)
{
    if (search->status == SEARCH_RUNNING) {
        search->status = search->loop->step(search);
    }
    return search->status;
}

SearchStatus search_run(Search *search)
{
    if (search->status == SEARCH_RUNNING) {
        search->status = search->loop->run(search);
    }
    return search->status;
}

Cost search_g(const Search *search, NodeId node)
{
    return astar_list_of(search, node) == LIST_NONE ? NO_COST : search->nodes[node].g;
}

static Cost cheapest_step(const Graph *graph, NodeId from, NodeId to)
{
    Edge room[EDGE_ROOM];
    const Edges edges = graph->neighbours(graph->world, from, room);
    Cost cheapest = INT64_MAX;
    for (int i = 0; i < edges.count; i++) {
        if (edges.at[i].to == to && edges.at[i].cost < cheapest) {
            cheapest = edges.at[i].cost;
        }
    }
    assert(cheapest != INT64_MAX);
    return cheapest;
}

void search_path(const Search *search, NodeId end, Path *path)
{
    assert(astar_list_of(search, end) != LIST_NONE);
    path->length = 0;
    for (NodeId node = end; node != NO_NODE; node = search->nodes[node].parent) {
        path->length++;
    }
    path->nodes = memory_reserve(path->nodes, &path->capacity, path->length, sizeof(NodeId));

    /* G will not do for the cost: it counts steps in breadth-first, and can lag a reopening. */
    path->cost = 0;
    NodeId node = end;
    for (size_t i = path->length; i-- > 0; node = search->nodes[node].parent) {
        path->nodes[i] = node;
        if (i > 0) {
            path->cost += cheapest_step(&search->query.graph, search->nodes[node].parent, node);
        }
    }
}

Decimal cost_text(Cost cost, Cost unit)
{
    if (unit == MILLI) {
        return decimal_from_milli(cost);
    }
    Decimal whole;
    snprintf(whole.text, sizeof whole.text, "%" PRI_COST, cost);
    return whole;
}

void search_free(Search *search)
{
    free(search->nodes);
    heap_free(&search->open_list);
    lane_free(search->lane);
    wide_lane_free(search->wide_lane);
    *search = (Search){0};
}

void path_free(Path *path)
{
    free(path->nodes);
    *path = (Path){0};
}
