/*
 * Running a search, for the ghosts, the tutorial and the command line. The algorithm is in astar.c.
 *
 * A Search owns its working memory and is made to be used again: starting another search clears
 * nothing, and allocates only for a larger graph or a longer open list than any before. It borrows
 * the graph's world and the observer's context for as long as it is stepped or read.
 */
#ifndef SEARCH_SEARCH_H
#define SEARCH_SEARCH_H

#include "search/astar.h"

/* NULL-terminated, in the order of EventKind. */
extern const char *const event_names[];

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

/* A cost as people write it, given its graph's unit. */
Decimal cost_text(Cost cost, Cost unit);

void search_free(Search *search);
void path_free(Path *path);

#endif
