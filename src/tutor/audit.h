/* Holding a graph's H to account: which guesses overestimate, and which edges are not consistent.
 */
#ifndef TUTOR_AUDIT_H
#define TUTOR_AUDIT_H

#include "tutor/scene.h"

/*
 * Adds a warning for each, at its line in the file, and a sentence to `verdict` that sums them up.
 * The scene must have roads. It is the H as written that is judged, not as lowered for more goals.
 */
void audit_graph(const Scene *scene, Report *report, Buffer *verdict);

#endif
