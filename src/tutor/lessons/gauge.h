/*
 * What a lesson's measures are read from: a study, the places that a question has marked, and the
 * facts that take a pass over the whole map. A goal is judged after every step, so those are kept
 * until the search is run again. A Gauge borrows its study, and owns the rest.
 */
#ifndef TUTOR_LESSONS_GAUGE_H
#define TUTOR_LESSONS_GAUGE_H

#include "tutor/study.h"

enum { MOST_MARKS = 2 };

typedef enum { FROM_START, TO_GOAL, LEG_COUNT } Leg;

typedef struct {
    Cost walls; /* that the learner has built */
    Cost tiles; /* changed in any way */
} Changes;

typedef struct {
    Study *study;
    NodeId marks[MOST_MARKS]; /* `it` and `other`, or NO_NODE */

    uint64_t searches; /* of the study, when the rest was found */
    bool knows_changes;
    Changes changes;
    Cost *distances[MAX_SIDES][LEG_COUNT];
} Gauge;

Gauge gauge_new(Study *study);
void gauge_free(Gauge *gauge);

/* Call when the study has been given another original. */
void gauge_forget(Gauge *gauge);

Changes gauge_changes(Gauge *gauge);

/* The cost of the cheapest way under one side's moves, or NO_COST. */
Cost gauge_distance(Gauge *gauge, int side, Leg leg, NodeId node);

/* What the cheapest single step between two nodes costs, or NO_COST. */
Cost gauge_step(const Gauge *gauge, int side, NodeId from, NodeId to);

#endif
