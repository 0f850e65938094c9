/*
 * A* with a mistake in it. This is a loop of its own so that search/astar.c can stay plain. A test
 * holds it, when it makes no mistake, to the very same events.
 */
#ifndef TUTOR_FAULTY_LOOP_H
#define TUTOR_FAULTY_LOOP_H

#include "search/search.h"
#include "tutor/faulty/fault.h"

/* Borrows the search and the fault, and owns `was_taken`. */
typedef struct {
    Search *search;
    const Fault *fault;
    bool *was_taken; /* for each node: whether it has ever been closed */
} FaultyLoop;

/* Takes charge of a search that has an observer, and that search_start has just readied. */
FaultyLoop faulty_loop_new(Search *search, const Fault *fault);
void faulty_loop_free(FaultyLoop *loop);

/* In place of search_step, for a search that is still running. */
void faulty_loop_step(FaultyLoop *loop);

#endif
