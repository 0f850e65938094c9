/*
 * A*, plainly: what a search is asked, what it knows so far, and one step of it.
 * search.h owns the memory, and is how the rest of the program runs one.
 */
#ifndef SEARCH_ASTAR_H
#define SEARCH_ASTAR_H

#include "search/heap.h"
#include "search/options.h"

typedef enum { SEARCH_RUNNING, SEARCH_FOUND, SEARCH_EXHAUSTED } SearchStatus;

typedef enum {
    EVENT_OPEN,    /* seen for the first time */
    EVENT_EXPAND,  /* taken from the open list and closed */
    EVENT_IMPROVE, /* open already, and now reached more cheaply */
    EVENT_REOPEN,  /* closed already, and now reached more cheaply */
    EVENT_SKIP,    /* looked at, and left as it was */
    EVENT_FOUND,
    EVENT_EXHAUSTED,
} EventKind;

/* A node's numbers just after something happened to it. EVENT_EXHAUSTED has no node. */
typedef struct {
    EventKind kind;
    uint64_t step; /* expansions so far */
    NodeId node;
    NodeId parent;
    Cost g;
    Cost h;
    Cost f;
    Cost offered_g; /* what the route through the current node would have made G */
} SearchEvent;

typedef struct {
    void (*notify)(void *context, const SearchEvent *event);
    void *context;
} Observer;

/* Borrows the graph's world, the other goals and the observer's context. */
typedef struct {
    Graph graph;
    SearchRules rules;
    NodeId start;
    NodeId goal;              /* NO_NODE explores all that can be reached, with H at 0 */
    const OtherGoals *others; /* optional */
    Observer observer;        /* optional */
} Query;

typedef enum { LIST_NONE, LIST_OPEN, LIST_CLOSED } NodeList;

typedef struct {
    Cost g;
    NodeId parent;
    uint32_t stamp; /* the `epoch` of the last search to see it, plus its NodeList then */
} Node;

typedef struct {
    Query query;
    SearchStatus status;
    NodeId current; /* the node expanded last */
    uint64_t expanded;
    uint64_t reopened;

    Node *nodes;
    Heap open_list; /* the closed list needs no order, so it is just a mark on each node */
    int64_t arrivals;

    /* The rest is search.c's affair. */
    uint32_t epoch; /* it rises with each search, so that no node has to be cleared */
    NodeId node_capacity;
    const struct Loop *loop;
    struct FastLane *lane;
    struct WideLane *wide_lane;
} Search;

/* Both need a search that search_start has readied. */
void astar_open_start(Search *search);
SearchStatus astar_step(Search *search);

/* The guess at the cost left from a node to the nearest goal, weight and all. */
Cost astar_h(const Query *query, NodeId node);

/* The number that orders the open list. */
Cost astar_f(const Algorithm *algorithm, Cost g, Cost h);

static inline int astar_other_goals(const Query *query)
{
    return query->others != NULL ? query->others->count : 0;
}

static inline bool astar_is_goal(const Query *query, NodeId node)
{
    bool is_goal = node == query->goal;
    for (int i = 0; i < astar_other_goals(query); i++) {
        is_goal |= node == query->others->at[i];
    }
    return is_goal;
}

/* What parts nodes that nothing else does: when they came, or else their names. */
static inline int64_t astar_turn(const Query *query, NodeId node, int64_t arrival)
{
    return query->rules.ties->goes_by_name ? query->graph.name_rank(query->graph.world, node)
                                           : arrival;
}

static inline NodeList astar_list_of(const Search *search, NodeId node)
{
    const uint32_t stamp = search->nodes[node].stamp;
    return stamp > search->epoch ? (NodeList)(stamp - search->epoch) : LIST_NONE;
}

static inline void astar_set_list(Search *search, NodeId node, NodeList list)
{
    search->nodes[node].stamp = search->epoch + list;
}

#endif
