/*
 * A*. Each node that has been seen has a G, the cost of the best route to it found so far; an H,
 * a guess at the cost from there to the goal; and a parent, the node before it on that route.
 * It is on the open list, waiting its turn, or on the closed list. A search opens the start, and
 * then takes one step after another until it has found the goal or has nothing left to try.
 */
#include "search/astar.h"

static inline void consider(Search *search, NodeId node, NodeId parent, Cost g);
static inline void put_on_open_list(Search *search, NodeId node, NodeId parent, Cost g);
static inline void announce(const Search *search, EventKind kind, NodeId node, Cost offered_g);

void astar_open_start(Search *search)
{
    consider(search, search->query.start, NO_NODE, 0);
}

/* Takes the open node with the lowest F, closes it, and considers each of its neighbours. */
SearchStatus astar_step(Search *search)
{
    const Query *query = &search->query;
    const NodeId current = heap_take(&search->open_list);
    if (current == NO_NODE) {
        announce(search, EVENT_EXHAUSTED, NO_NODE, 0);
        return SEARCH_EXHAUSTED;
    }

    const Cost g = search->nodes[current].g;
    astar_set_list(search, current, LIST_CLOSED);
    search->current = current;
    search->expanded++;
    announce(search, EVENT_EXPAND, current, g);

    /* Only now is the goal's G final. When it was first seen, a cheaper route could still come. */
    if (astar_is_goal(query, current)) {
        announce(search, EVENT_FOUND, current, g);
        return SEARCH_FOUND;
    }

    const Graph *graph = &query->graph;
    Edge room[EDGE_ROOM];
    const Edges edges = graph->neighbours(graph->world, current, room);
    for (int i = 0; i < edges.count; i++) {
        const Cost cost = query->rules.algorithm->counts_steps ? graph->unit : edges.at[i].cost;
        consider(search, edges.at[i].to, current, g + cost);
    }
    return SEARCH_RUNNING;
}

/* Offers `node` a route of cost `g` through `parent`, and records it if it is the best yet. */
static inline void consider(Search *search, NodeId node, NodeId parent, Cost g)
{
    const NodeList list = astar_list_of(search, node);
    const bool is_cheaper = list != LIST_NONE && g < search->nodes[node].g;
    EventKind outcome = EVENT_SKIP;

    if (list == LIST_NONE) {
        outcome = EVENT_OPEN;
    } else if (list == LIST_OPEN && is_cheaper) {
        outcome = EVENT_IMPROVE;
    } else if (list == LIST_CLOSED && is_cheaper && search->query.rules.reopen) {
        outcome = EVENT_REOPEN;
        search->reopened++;
    }

    if (outcome != EVENT_SKIP) {
        put_on_open_list(search, node, parent, g);
    }
    announce(search, outcome, node, g);
}

static inline void put_on_open_list(Search *search, NodeId node, NodeId parent, Cost g)
{
    const SearchRules *rules = &search->query.rules;
    const Cost h = astar_h(&search->query, node);
    const Cost f = astar_f(rules->algorithm, g, h);
    /* The list is in order of F. The tie rule parts equals by H, by age or by name. */
    const Rank rank =
        rank_of(rules->ties, f, h, astar_turn(&search->query, node, search->arrivals++));

    if (astar_list_of(search, node) == LIST_OPEN) {
        heap_rerank(&search->open_list, node, rank);
    } else {
        heap_add(&search->open_list, node, rank);
    }
    astar_set_list(search, node, LIST_OPEN);
    search->nodes[node].g = g;
    search->nodes[node].parent = parent;
}

/* F = G + H. Dijkstra is the same search with H at 0, and greedy search leaves out G. */
Cost astar_f(const Algorithm *algorithm, Cost g, Cost h)
{
    return algorithm->uses_g ? g + h : h;
}

Cost astar_h(const Query *query, NodeId node)
{
    if (query->goal == NO_NODE || query->rules.heuristic == &heuristic_zero) {
        return 0;
    }
    const Graph *graph = &query->graph;
    Cost least = graph->estimate(graph->world, node, query->goal);
    /* Any goal will do, so only the least of the guesses is sure not to overestimate. */
    for (int i = 0; i < astar_other_goals(query); i++) {
        const Cost guess = graph->estimate(graph->world, node, query->others->at[i]);
        least = guess < least ? guess : least;
    }
    return rules_weigh(&query->rules, least);
}

/* All that the tutorial shows, it learns from here. */
static inline void announce(const Search *search, EventKind kind, NodeId node, Cost offered_g)
{
    const Query *query = &search->query;
    if (query->observer.notify == NULL) {
        return;
    }
    SearchEvent event = {kind, search->expanded, node, NO_NODE, 0, 0, 0, offered_g};
    if (node != NO_NODE) {
        event.parent = search->nodes[node].parent;
        event.g = search->nodes[node].g;
        event.h = astar_h(query, node);
        event.f = astar_f(query->rules.algorithm, event.g, event.h);
    }
    query->observer.notify(query->observer.context, &event);
}
