/* Sentences about a whole search: its settings, promise and result. Each appends to `out`. */
#ifndef TUTOR_SUMMARY_H
#define TUTOR_SUMMARY_H

#include "tutor/history.h"

/* "A* · Manhattan · ties low-h", with only the settings that have an effect. `ties` may be NULL. */
void summary_settings(const Scene *scene, const SearchRules *rules, Buffer *out);

/* The cost, the work done, and by how much the cheapest path was missed. */
void summary_result(const Scene *scene, const History *history, Buffer *out);

/* How a node's H is worked out, with every sum, as a clause that ends in the number. */
void summary_estimate(const Scene *scene, const SearchRules *rules, NodeId node, Buffer *out);

#endif
