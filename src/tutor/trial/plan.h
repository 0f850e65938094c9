/*
 * Trials that are written by hand, each in one short string.
 *
 * A grid is its rows, parted by slashes. P is the start, and X the goal; with no X, P is both.
 * _ costs 1, a digit costs that much, # is a wall, and % and $ cost 400 and 500.
 *
 * A graph is words. SA3 is an edge from S to A that costs 3, and A2 is an H. S is the start, and G
 * the goal; with no G, S is both.
 */
#ifndef TUTOR_TRIAL_PLAN_H
#define TUTOR_TRIAL_PLAN_H

#include "tutor/trial/trial.h"

/*
 * A plan can be turned this many ways. A grid is transposed and turned round, and a graph's edges
 * and places are put in the other order. So what a tie rule likes in one, it dislikes in another.
 */
enum { PLAN_TURNS = 4, TURN_TRANSPOSED = 1, TURN_REVERSED = 2 };

/* The caller frees it. */
Trial plan_build(const char *plan, bool is_graph, int turn);

#endif
