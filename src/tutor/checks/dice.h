/* The chances in a question's actions: `step=3..8` and `algorithm=bfs|greedy`. */
#ifndef TUTOR_CHECKS_DICE_H
#define TUTOR_CHECKS_DICE_H

#include "base/buffer.h"
#include "base/error.h"
#include "base/random.h"
#include "base/span.h"

/* Appends the actions, with one value for each such chance. */
bool dice_roll(Span actions, Random *random, Buffer *out, Error *error);

#endif
