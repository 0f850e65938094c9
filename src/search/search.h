/*
 * A*: the one search behind the ghosts, the tutorial and the command line.
 *
 * A Search owns its working memory and is made to be used again: starting another search clears
 * nothing, and allocates only for a larger graph or a longer open list than any before. It borrows
 * the graph's world and the observer's context for as long as it is stepped or read.
 */
#ifndef SEARCH_SEARCH_H
#define SEARCH_SEARCH_H

#include "search/fast/buckets.h"
#include "search/fast/shortcut.h"
#include "search/grid.h"
#include "search/heap.h"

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

/* NULL-terminated, in the order of the enum. */
extern const char *const event_names[];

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

typedef struct {
    Graph graph;
    SearchOptions options;
    NodeId start;
    NodeId goal;       /* NO_NODE explores all that can be reached, with H at 0 */
    Observer observer; /* optional */
} Query;

typedef struct {
    Cost g;
    NodeId parent;
    uint32_t stamp; /* the search's `open_stamp` if open, one more if closed, less if unseen */
} Node;

typedef struct {
    Query query; /* with its options resolved */
    SearchStatus status;
    NodeId current; /* the node expanded last */
    uint64_t expanded;
    uint64_t reopened;

    Node *nodes;
    NodeId node_capacity;
    uint32_t open_stamp;
    int64_t arrivals;
    Heap heap;
    Buckets buckets;
    bool in_fast_lane;
    Shortcut shortcut;
} Search;

/* Owns `nodes`, which runs from the start to the end, both included. */
typedef struct {
    NodeId *nodes;
    size_t length;
    size_t capacity;
    Cost cost;
} Path;

/* Opens the start. Begin with `Search search = {0};`. Start and goal must be in the graph. */
void search_start(Search *search, const Query *query);

/* Expands one node. */
SearchStatus search_step(Search *search);

/* Expands nodes until the search ends. */
SearchStatus search_run(Search *search);

/* The G of a node, or NO_COST if the search has not seen it. */
Cost search_g(const Search *search, NodeId node);

/* Reads the path to a node that has been seen from the parents, and adds up its true cost. */
void search_path(const Search *search, NodeId end, Path *path);

void search_free(Search *search);
void path_free(Path *path);

/* The number that orders the open list. */
static inline Cost search_f(const SearchOptions *options, Cost g, Cost h)
{
    return options->algorithm == ALGORITHM_GREEDY ? h : g + h;
}

#endif
