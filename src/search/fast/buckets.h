/*
 * A faster open list for the commonest search: one stack of nodes for each value of F.
 *
 * It needs F never to fall below the lowest F in the list, nor to lie BUCKET_COUNT above it, so
 * that the stacks can be reused in a ring. A stack gives the `newest` tie rule for nothing. An
 * improved node is simply added again; the search passes over its old entry.
 */
#ifndef SEARCH_FAST_BUCKETS_H
#define SEARCH_FAST_BUCKETS_H

#include "base/common.h"
#include "search/graph.h"

enum { BUCKET_COUNT = 2048 };

typedef struct {
    NodeId *bottom;
    NodeId *top; /* where the next node goes */
    NodeId *end;
} Bucket;

/* Few stacks are in use at once, so an emptied one is handed on, still warm in the cache. */
typedef struct {
    Bucket ring[BUCKET_COUNT];
    Bucket spares[BUCKET_COUNT];
    size_t spare_count;
} BucketStore;

/* `Buckets buckets = {0};` owns nothing yet. */
typedef struct {
    Bucket lowest; /* nearly all the traffic is here, so it is held apart from the ring */
    Cost lowest_f;
    Cost highest_f;
    BucketStore *store;
} Buckets;

/* Empties the stacks that were in use, keeping their memory, for a search that starts at `f`. */
void buckets_reset(Buckets *buckets, Cost f);
void buckets_free(Buckets *buckets);

/* The same nodes, with more room. */
Bucket bucket_grown(BucketStore *store, Bucket full);

/* Keeps a stack's memory for another. */
void bucket_retire(BucketStore *store, Bucket done);

static inline Bucket *buckets_at(const Buckets *buckets, Cost f)
{
    return &buckets->store->ring[(uint64_t)f % BUCKET_COUNT];
}

static ALWAYS_INLINE void bucket_push(BucketStore *store, Bucket *bucket, NodeId node)
{
    if (RARELY(bucket->top == bucket->end)) {
        *bucket = bucket_grown(store, *bucket);
    }
    *bucket->top++ = node;
}

static ALWAYS_INLINE void buckets_add(Buckets *buckets, NodeId node, Cost f)
{
    if (f == buckets->lowest_f) {
        bucket_push(buckets->store, &buckets->lowest, node);
        return;
    }
    bucket_push(buckets->store, buckets_at(buckets, f), node);
    if (RARELY(f > buckets->highest_f)) {
        buckets->highest_f = f;
    }
}

/* Removes the newest node of the lowest F, or returns NO_NODE if there is none. */
static ALWAYS_INLINE NodeId buckets_take(Buckets *buckets)
{
    while (RARELY(buckets->lowest.top == buckets->lowest.bottom)) {
        if (buckets->lowest_f == buckets->highest_f) {
            return NO_NODE;
        }
        Bucket *next = buckets_at(buckets, ++buckets->lowest_f);
        if (next->bottom != NULL) {
            bucket_retire(buckets->store, buckets->lowest);
            buckets->lowest = *next;
            *next = (Bucket){0};
        }
    }
    return *--buckets->lowest.top;
}

#endif
