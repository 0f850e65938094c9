/* The algorithm is `expand` and `consider`. Read those two first. */
#include "search/search.h"

#include "base/memory.h"
#include "search/fast/lane.h"

#include <string.h>

const char *const event_names[] = {"open", "expand", "improve",   "reopen",
                                   "skip", "found",  "exhausted", NULL};

/* Offers `next` a route of cost `g` through `current`, and records it if it is the best yet. */
static ALWAYS_INLINE void consider(Search *search, Lane lane, NodeId current, Neighbour next,
                                   Cost g)
{
    Node *node = &search->nodes[next.node];
    EventKind outcome;

    if (is_unseen(search, node)) {
        outcome = EVENT_OPEN;
    } else if (g >= node->g || (is_closed(search, node) && !search->query.options.reopen)) {
        announce(search, lane, EVENT_SKIP, next.node, g);
        return;
    } else if (is_closed(search, node)) {
        outcome = EVENT_REOPEN;
        search->reopened++;
    } else {
        outcome = EVENT_IMPROVE;
    }

    node->g = g;
    node->parent = current;
    put_on_open_list(search, lane, next, outcome);
    announce(search, lane, outcome, next.node, g);
}

/* One step of A*: closes the most promising open node, and considers each of its neighbours. */
static ALWAYS_INLINE SearchStatus expand(Search *search, Lane lane)
{
    const NodeId current = take_lowest_f(search, lane);
    if (current == NO_NODE) {
        announce(search, lane, EVENT_EXHAUSTED, NO_NODE, 0);
        return SEARCH_EXHAUSTED;
    }

    const Cost g = search->nodes[current].g;
    put_on_closed_list(search, current);
    announce(search, lane, EVENT_EXPAND, current, g);

    /* Only now is the goal's G final. When it was first seen, a cheaper route could still come. */
    if (current == search->query.goal) {
        announce(search, lane, EVENT_FOUND, current, g);
        return SEARCH_FOUND;
    }

    Edge edges[MAX_EDGES];
    const Neighbours around = list_neighbours(search, lane, current, edges);
    UNROLL_FOUR
    for (int i = 0; i < around.count; i++) {
        const Neighbour next = neighbour_at(search, lane, around, i);
        if (!is_blocked(next)) {
            consider(search, lane, current, next, g + next.step_cost);
        }
    }
    return SEARCH_RUNNING;
}

SearchStatus search_step(Search *search)
{
    if (search->status == SEARCH_RUNNING) {
        search->status =
            search->in_fast_lane ? expand(search, LANE_FAST) : expand(search, LANE_ANY);
    }
    return search->status;
}

SearchStatus search_run(Search *search)
{
    if (search->in_fast_lane) {
        /* The compiler can keep a local copy in registers, since no node can overlap it. */
        Search local = *search;
        while (local.status == SEARCH_RUNNING) {
            local.status = expand(&local, LANE_FAST);
        }
        *search = local;
    }
    while (search->status == SEARCH_RUNNING) {
        search_step(search);
    }
    return search->status;
}

/* Makes every node unseen without touching one, by moving the stamp past them all. */
static void forget_nodes(Search *search, NodeId node_count)
{
    if (node_count > search->node_capacity || search->open_stamp >= UINT32_MAX - 3) {
        search_free(search);
        search->nodes = memory_alloc(node_count, sizeof(Node));
        search->node_capacity = node_count;
        search->heap = heap_new(node_count);
    }
    search->open_stamp += 2;
}

void search_start(Search *search, const Query *query)
{
    forget_nodes(search, query->graph.node_count);
    search->query = *query;
    search->query.options = options_resolve(query->options);
    search->status = SEARCH_RUNNING;
    search->current = NO_NODE;
    search->expanded = 0;
    search->reopened = 0;
    search->arrivals = 0;
    search->heap.count = 0;
    const Lane lane = choose_lane(search);
    consider(search, lane, NO_NODE, start_of(search), 0);
}

Cost search_g(const Search *search, NodeId node)
{
    return is_unseen(search, &search->nodes[node]) ? NO_COST : search->nodes[node].g;
}

static Cost cheapest_step(const Graph *graph, NodeId from, NodeId to)
{
    Edge edges[MAX_EDGES];
    const int count = graph->neighbours(graph->world, from, edges);
    Cost cheapest = INT64_MAX;
    for (int i = 0; i < count; i++) {
        if (edges[i].to == to && edges[i].cost < cheapest) {
            cheapest = edges[i].cost;
        }
    }
    return cheapest;
}

void search_path(const Search *search, NodeId end, Path *path)
{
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

void search_free(Search *search)
{
    free(search->nodes);
    heap_free(&search->heap);
    buckets_free(&search->buckets);
    shortcut_free(&search->shortcut);
    memset(search, 0, sizeof *search);
}

void path_free(Path *path)
{
    free(path->nodes);
    *path = (Path){0};
}
