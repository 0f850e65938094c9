/*
 * Sentences about a search that may have a fault. They give the numbers and no reasons, in the same
 * words for a right step as for a wrong one. Each appends to `out`.
 */
#ifndef TUTOR_SUSPECT_H
#define TUTOR_SUSPECT_H

#include "tutor/history.h"

/* The current step, as far as it has been played. */
void suspect_step(const Scene *scene, const History *history, bool is_brief, Buffer *out);

/* Just which node the current step took. It must have taken one. */
void suspect_take(const Scene *scene, const History *history, Buffer *out);

/* What its path really costs, and not whether that is the least. */
void suspect_result(const Scene *scene, const History *history, Buffer *out);

/* How a node that has been seen stands now. */
void suspect_place(const Scene *scene, const History *history, NodeId node, Buffer *out);

/* This one does tell: the first wrong step, and what should have happened. */
void suspect_working(const Scene *scene, const History *history, Buffer *out);

#endif
