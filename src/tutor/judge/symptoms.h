/*
 * Telling apart the mistakes that give a path which is legal but dear.
 *
 * A probe is a trial with just two routes: the cheapest, and a bait. Each is built so that a search
 * with a given mistake must take the bait, or must not, whatever its tie rule. A mistake is named
 * only if the program does all that the mistake must, on every probe and turned every way.
 */
#ifndef TUTOR_JUDGE_SYMPTOMS_H
#define TUTOR_JUDGE_SYMPTOMS_H

#include "tutor/judge/bench.h"
#include "tutor/verdict/cause.h"

/* CAUSE_UNKNOWN unless exactly one fits. It looks only at paths. */
Cause symptoms_match(Bench *bench, bool of_graphs);

/* Whether it takes rows for columns, in the maze or in its ends. */
bool symptoms_show_swap(Bench *bench);

#endif
