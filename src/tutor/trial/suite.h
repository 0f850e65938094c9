/* The trials that a program must pass. One seed always gives the same. The caller frees each. */
#ifndef TUTOR_TRIAL_SUITE_H
#define TUTOR_TRIAL_SUITE_H

#include "tutor/trial/trial.h"

typedef struct {
    bool of_graphs;
    uint64_t seed;
} Suite;

/*
 * The small trials. The first few are written by hand, so that each common mistake shows whatever
 * the tie rule, and the rest are random.
 */
int suite_written_count(Suite suite);
int suite_small_count(Suite suite);
Trial suite_small(Suite suite, int index);

/*
 * The large ones come in sizes, each about twice the last. The first of each size has no path, so
 * it takes as long as any of that size can.
 */
enum { SUITE_SIZES = 7, TRIALS_PER_SIZE = 3 };
Trial suite_large(Suite suite, int size, int index);

#endif
