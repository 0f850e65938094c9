#include "tutor/faulty/loop.h"

#include "base/memory.h"

#include <assert.h>

FaultyLoop faulty_loop_new(Search *search, const Fault *fault)
{
    assert(search->query.observer.notify != NULL && search->expanded == 0);
    return (FaultyLoop){search, fault, memory_alloc(search->query.graph.node_count, sizeof(bool))};
}

void faulty_loop_free(FaultyLoop *loop)
{
    free(loop->was_taken);
    *loop = (FaultyLoop){0};
}

/* F is told as it should be, whatever the open list goes by. */
static void tell(const Search *search, EventKind kind, NodeId node, Cost offered_g)
{
    const Query *query = &search->query;
    const Node known = node != NO_NODE ? search->nodes[node] : (Node){.parent = NO_NODE};
    const Cost h = node != NO_NODE ? astar_h(query, node) : 0;
    const Cost f = astar_f(query->rules.algorithm, known.g, h);
    query->observer.notify(
        query->observer.context,
        &(SearchEvent){kind, search->expanded, node, known.parent, known.g, h, f, offered_g});
}

static EventKind fate_of(const FaultyLoop *loop, NodeId node, Cost offered_g)
{
    const Search *search = loop->search;
    const Cost g = search_g(search, node);
    if (g == NO_COST) {
        return EVENT_OPEN;
    }
    if (astar_list_of(search, node) == LIST_CLOSED) {
        return offered_g < g && search->query.rules.reopen ? EVENT_REOPEN : EVENT_SKIP;
    }
    if (offered_g < g) {
        return loop->fault->never_improves ? EVENT_SKIP : EVENT_IMPROVE;
    }
    /* A reopened node is spared, so that the search is sure to end and its parents to lead home. */
    const bool overwrites = loop->fault->overwrites && offered_g > g && !loop->was_taken[node];
    return overwrites ? EVENT_IMPROVE : EVENT_SKIP;
}

static void accept_offer(FaultyLoop *loop, NodeId node, Cost g, EventKind fate)
{
    Search *search = loop->search;
    const Query *query = &search->query;
    const Cost h = astar_h(query, node);
    const Cost key = loop->fault->ignores_g ? h : astar_f(query->rules.algorithm, g, h);
    const Rank rank =
        rank_of(query->rules.ties, key, h, astar_turn(query, node, search->arrivals++));
    if (fate != EVENT_IMPROVE) {
        heap_add(&search->open_list, node, rank);
    } else if (!loop->fault->keeps_rank) {
        heap_rerank(&search->open_list, node, rank);
    }
    if (fate == EVENT_OPEN || !loop->fault->keeps_parent) {
        search->nodes[node].parent = search->current;
    }
    search->nodes[node].g = g;
    search->reopened += fate == EVENT_REOPEN;
    astar_set_list(search, node, LIST_OPEN);
}

static SearchStatus stop_at(Search *search, NodeId goal)
{
    search->current = goal;
    tell(search, EVENT_FOUND, goal, search->nodes[goal].g);
    return SEARCH_FOUND;
}

static SearchStatus look_around(FaultyLoop *loop, Cost g)
{
    Search *search = loop->search;
    const Graph *graph = &search->query.graph;
    const bool adds_one = loop->fault->ignores_costs || search->query.rules.algorithm->counts_steps;
    Edge room[EDGE_ROOM];
    const Edges edges = graph->neighbours(graph->world, search->current, room);
    for (const Edge *edge = edges.at; edge != NULL && edge < edges.at + edges.count; edge++) {
        const Cost offered_g = g + (adds_one ? graph->unit : edge->cost);
        const EventKind fate = fate_of(loop, edge->to, offered_g);
        if (fate != EVENT_SKIP) {
            accept_offer(loop, edge->to, offered_g, fate);
        }
        tell(search, fate, edge->to, offered_g);
        if (loop->fault->stops_early && astar_is_goal(&search->query, edge->to)) {
            return stop_at(search, edge->to);
        }
    }
    return SEARCH_RUNNING;
}

void faulty_loop_step(FaultyLoop *loop)
{
    Search *search = loop->search;
    assert(search->status == SEARCH_RUNNING);
    const NodeId taken = heap_take(&search->open_list);
    if (taken == NO_NODE) {
        search->status = SEARCH_EXHAUSTED;
        tell(search, EVENT_EXHAUSTED, NO_NODE, 0);
        return;
    }
    const Cost g = search->nodes[taken].g;
    loop->was_taken[taken] = true;
    search->current = taken;
    search->expanded++;
    astar_set_list(search, taken, LIST_CLOSED);
    tell(search, EVENT_EXPAND, taken, g);
    search->status =
        astar_is_goal(&search->query, taken) ? stop_at(search, taken) : look_around(loop, g);
}
