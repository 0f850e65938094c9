#include "search/buckets.h"

void buckets_reset(Buckets *buckets, Cost f)
{
    if (buckets->ring == NULL) {
        buckets->ring = memory_alloc(BUCKET_COUNT, sizeof(Bucket));
    }
    for (Cost used = buckets->lowest_f; used <= buckets->highest_f; used++) {
        buckets_at(buckets, used)->count = 0;
    }
    buckets->lowest_f = f;
    buckets->highest_f = f;
}

void buckets_free(Buckets *buckets)
{
    for (size_t i = 0; buckets->ring != NULL && i < BUCKET_COUNT; i++) {
        free(buckets->ring[i].nodes);
    }
    free(buckets->ring);
    *buckets = (Buckets){0};
}
