/*
 * An open list for any search whose F never falls, whatever its costs: a radix heap.
 *
 * Rung 0 is a stack of the nodes with the lowest F. Any other node waits, unsorted, on the rung of
 * the highest bit in which its F differs from that. When rung 0 is empty, the next rung in use is
 * dealt out again over those below it. Nodes of one F are always together, and oldest first. An
 * improved node is simply added again; the search passes over its old entry.
 *
 * `Ladder ladder = {0};` owns nothing yet.
 */
#ifndef SEARCH_FAST_LADDER_H
#define SEARCH_FAST_LADDER_H

#include "search/graph.h"

enum { RUNG_COUNT = 64 };

typedef struct {
    Cost f;
    uint32_t h; /* only for the order of ties */
    NodeId node;
} Waiter;

typedef struct {
    Waiter *at;
    uint32_t count;
    uint32_t capacity;
} Rung;

typedef struct {
    Cost lowest_f;
    uint64_t in_use; /* a bit for each rung; that of rung 0 means nothing */
    Rung rungs[RUNG_COUNT];
    Rung spare; /* room for sorting */
} Ladder;

/* Empties it, keeping its memory, for a search in which no F is below `f`. */
void ladder_reset(Ladder *ladder, Cost f);
void ladder_free(Ladder *ladder);

/* Fills rung 0, which must be empty, with the nodes of the next F. False if there are none. */
bool ladder_climb(Ladder *ladder);

/* Puts the lowest H on top of rung 0, and of equals the newest. */
void ladder_sort(Ladder *ladder);

void rung_reserve(Rung *rung, uint32_t needed);

static ALWAYS_INLINE void ladder_add(Ladder *ladder, Waiter waiter)
{
    const int index = bit_length((uint64_t)(waiter.f ^ ladder->lowest_f));
    Rung *rung = &ladder->rungs[index];
    if (RARELY(rung->count == rung->capacity)) {
        rung_reserve(rung, rung->count + 1);
    }
    rung->at[rung->count++] = waiter;
    ladder->in_use |= UINT64_C(1) << index;
}

#endif
