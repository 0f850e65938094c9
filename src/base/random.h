/* SplitMix64: a small generator that gives the same numbers on every machine. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include "base/common.h"

/* Any value is a good seed: `Random random = {seed};`. */
typedef struct {
    uint64_t state;
} Random;

uint64_t random_next(Random *random);

/* A number from `low` to `high`, both included. */
int random_between(Random *random, int low, int high);
bool random_chance(Random *random, int percent);

#endif
