#include "search/fast/ladder.h"

#include "base/memory.h"

enum { MOST_SETTLED = 24, DIGIT_BITS = 7, DIGIT_COUNT = 1 << DIGIT_BITS };

void rung_reserve(Rung *rung, uint32_t needed)
{
    size_t capacity = rung->capacity;
    rung->at = memory_reserve(rung->at, &capacity, needed, sizeof(Waiter));
    rung->capacity = (uint32_t)capacity;
}

void ladder_reset(Ladder *ladder, Cost f)
{
    for (int i = 0; i < RUNG_COUNT; i++) {
        ladder->rungs[i].count = 0;
    }
    ladder->in_use = 0;
    ladder->lowest_f = f;
}

void ladder_free(Ladder *ladder)
{
    for (int i = 0; i < RUNG_COUNT; i++) {
        free(ladder->rungs[i].at);
    }
    free(ladder->spare.at);
    *ladder = (Ladder){0};
}

bool ladder_climb(Ladder *ladder)
{
    const uint64_t above = ladder->in_use & ~UINT64_C(1);
    if (above == 0) {
        return false;
    }
    ladder->in_use = above & (above - 1);
    Rung *next = &ladder->rungs[bit_length(above ^ ladder->in_use) - 1];
    const Rung dealt = *next;
    next->count = 0;

    Cost lowest = dealt.at[0].f;
    Cost highest = lowest;
    for (uint32_t i = 1; i < dealt.count; i++) {
        lowest = min_cost(lowest, dealt.at[i].f);
        highest = max_cost(highest, dealt.at[i].f);
    }
    ladder->lowest_f = lowest;
    if (lowest == highest) {
        *next = ladder->rungs[0];
        ladder->rungs[0] = dealt;
        return true;
    }
    for (uint32_t i = 0; i < dealt.count; i++) {
        ladder_add(ladder, dealt.at[i]);
    }
    return true;
}

static uint32_t digit_of(const Waiter *waiter, uint32_t highest_h, int shift)
{
    return (highest_h - waiter->h) >> shift & (DIGIT_COUNT - 1);
}

/* One pass of a radix sort, which keeps equals in their order. */
static void sort_by_digit(Ladder *ladder, uint32_t highest_h, int shift)
{
    const Rung from = ladder->rungs[0];
    uint32_t places[DIGIT_COUNT + 1] = {0};
    for (uint32_t i = 0; i < from.count; i++) {
        places[digit_of(&from.at[i], highest_h, shift) + 1]++;
    }
    for (int digit = 1; digit < DIGIT_COUNT; digit++) {
        places[digit] += places[digit - 1];
    }
    rung_reserve(&ladder->spare, from.count);
    for (uint32_t i = 0; i < from.count; i++) {
        ladder->spare.at[places[digit_of(&from.at[i], highest_h, shift)]++] = from.at[i];
    }
    ladder->rungs[0] = (Rung){ladder->spare.at, from.count, ladder->spare.capacity};
    ladder->spare = from;
}

/* Moves an entry down a rung that is sorted below it, past those with a lower H. */
static void rung_settle(Rung *rung, uint32_t index)
{
    const Waiter waiter = rung->at[index];
    for (; index > 0 && rung->at[index - 1].h < waiter.h; index--) {
        rung->at[index] = rung->at[index - 1];
    }
    rung->at[index] = waiter;
}

void ladder_sort(Ladder *ladder)
{
    Rung *rung = &ladder->rungs[0];
    if (rung->count <= MOST_SETTLED) {
        for (uint32_t i = 1; i < rung->count; i++) {
            rung_settle(rung, i);
        }
        return;
    }
    uint32_t lowest = UINT32_MAX;
    uint32_t highest = 0;
    for (uint32_t i = 0; i < rung->count; i++) {
        lowest = rung->at[i].h < lowest ? rung->at[i].h : lowest;
        highest = rung->at[i].h > highest ? rung->at[i].h : highest;
    }
    for (int shift = 0; shift < bit_length(highest - lowest); shift += DIGIT_BITS) {
        sort_by_digit(ladder, highest, shift);
    }
}
