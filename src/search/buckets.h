/*
 * A faster open list for the commonest search: one stack of nodes for each value of F.
 *
 * It needs F never to fall below the lowest F in the list, nor to lie BUCKET_COUNT above it, so
 * that the stacks can be reused in a ring. A stack gives the `newest` tie rule for nothing. An
 * improved node is simply added again; the search passes over its old entry.
 */
#ifndef SEARCH_BUCKETS_H
#define SEARCH_BUCKETS_H

#include "base/memory.h"
#include "search/graph.h"

enum { BUCKET_COUNT = 2048 };

typedef struct {
    NodeId *nodes;
    size_t count;
    size_t capacity;
} Bucket;

/* `Buckets buckets = {0};` owns nothing yet. */
typedef struct {
    Bucket *ring;
    Cost lowest_f;
    Cost highest_f;
} Buckets;

/* Empties the stacks that were in use, keeping their memory, for a search that starts at `f`. */
void buckets_reset(Buckets *buckets, Cost f);
void buckets_free(Buckets *buckets);

static inline Bucket *buckets_at(const Buckets *buckets, Cost f)
{
    return &buckets->ring[(uint64_t)f % BUCKET_COUNT];
}

static ALWAYS_INLINE void buckets_add(Buckets *buckets, NodeId node, Cost f)
{
    Bucket *bucket = buckets_at(buckets, f);
    if (bucket->count == bucket->capacity) {
        bucket->nodes =
            memory_reserve(bucket->nodes, &bucket->capacity, bucket->count + 1, sizeof(NodeId));
    }
    bucket->nodes[bucket->count++] = node;
    if (f > buckets->highest_f) {
        buckets->highest_f = f;
    }
}

/* Removes the newest node of the lowest F, or returns NO_NODE if there is none. */
static ALWAYS_INLINE NodeId buckets_take(Buckets *buckets)
{
    Bucket *bucket = buckets_at(buckets, buckets->lowest_f);
    while (bucket->count == 0) {
        if (buckets->lowest_f == buckets->highest_f) {
            return NO_NODE;
        }
        bucket = buckets_at(buckets, ++buckets->lowest_f);
    }
    return bucket->nodes[--bucket->count];
}

#endif
