#include "search/fast/buckets.h"

#include "base/memory.h"

#include <stdlib.h>

void bucket_retire(BucketStore *store, Bucket done)
{
    if (done.bottom != NULL) {
        store->spares[store->spare_count++] = (Bucket){done.bottom, done.bottom, done.end};
    }
}

Bucket bucket_grown(BucketStore *store, Bucket full)
{
    if (full.bottom == NULL && store->spare_count > 0) {
        return store->spares[--store->spare_count];
    }
    const size_t count = full.bottom != NULL ? (size_t)(full.end - full.bottom) : 0;
    size_t capacity = count;
    NodeId *nodes = memory_reserve(full.bottom, &capacity, count + 1, sizeof(NodeId));
    return (Bucket){nodes, nodes + count, nodes + capacity};
}

void buckets_reset(Buckets *buckets, Cost f)
{
    if (buckets->store == NULL) {
        buckets->store = memory_alloc(1, sizeof(BucketStore));
    }
    for (Cost used = buckets->lowest_f + 1; used <= buckets->highest_f; used++) {
        bucket_retire(buckets->store, *buckets_at(buckets, used));
        *buckets_at(buckets, used) = (Bucket){0};
    }
    bucket_retire(buckets->store, buckets->lowest);
    *buckets = (Buckets){.lowest_f = f, .highest_f = f, .store = buckets->store};
}

void buckets_free(Buckets *buckets)
{
    if (buckets->store != NULL) {
        buckets_reset(buckets, 0);
        for (size_t i = 0; i < buckets->store->spare_count; i++) {
            free(buckets->store->spares[i].bottom);
        }
    }
    free(buckets->store);
    *buckets = (Buckets){0};
}
