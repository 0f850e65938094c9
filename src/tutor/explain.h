/* Sentences about each step, made from the recorded events alone. Each appends to `out`. */
#ifndef TUTOR_EXPLAIN_H
#define TUTOR_EXPLAIN_H

#include "tutor/history.h"

/* A screen takes the longest wording that it has room for. */
typedef enum { WORDING_FULL, WORDING_SHORT, WORDING_SHORTEST, WORDING_COUNT } Wording;

/* The current step, as far as it has been played. */
void explain_step(const Scene *scene, const History *history, Wording wording, Buffer *out);

/* Just which node the current step took, and why. */
void explain_take(const Scene *scene, const History *history, Buffer *out);

/* Why the first of a sorted open list comes first, as a clause. */
void explain_choice(const Scene *scene, const History *history, const Listing *open, Buffer *out);

/* What happened to one neighbour, and why. */
void explain_neighbour(const Scene *scene, const History *history, const Record *record,
                       Buffer *out);

/* One node: its H beside the true cost left, which the caller has found, and its events so far. */
void explain_place(const Scene *scene, const History *history, NodeId node, Cost true_cost,
                   Buffer *out);

#endif
