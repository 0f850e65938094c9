/* The open list for any search: a binary heap that can find and re-rank a node it holds. */
#ifndef SEARCH_HEAP_H
#define SEARCH_HEAP_H

#include "search/graph.h"
#include "search/ties.h"

/* A place in the open list. Lower comes first, field by field. */
typedef struct {
    Cost f;
    Cost by_h;
    int64_t by_age;
} Rank;

typedef struct {
    Rank rank;
    NodeId node;
} HeapEntry;

/* Owns both arrays. */
typedef struct {
    HeapEntry *entries;
    size_t count;
    size_t capacity;
    uint32_t *slots; /* where each node in the heap is; stale for the rest */
} Heap;

/* `arrival` counts up each time that a node is added or improved, or is the rank of its name. */
static inline Rank rank_of(const TieRule *ties, Cost f, Cost h, int64_t arrival)
{
    return (Rank){f, ties->h_order * h, ties->takes_newest ? -arrival : arrival};
}

static inline bool rank_before(const Rank *a, const Rank *b)
{
    if (a->f != b->f) {
        return a->f < b->f;
    }
    return a->by_h != b->by_h ? a->by_h < b->by_h : a->by_age < b->by_age;
}

Heap heap_new(NodeId node_count);
void heap_free(Heap *heap);
void heap_add(Heap *heap, NodeId node, Rank rank);
void heap_rerank(Heap *heap, NodeId node, Rank rank);

/* Removes the first node, or returns NO_NODE if there is none. */
NodeId heap_take(Heap *heap);

#endif
