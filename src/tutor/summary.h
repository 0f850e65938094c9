/* Sentences about a whole search: its settings, its promise and its result. Each appends to `out`.
 */
#ifndef TUTOR_SUMMARY_H
#define TUTOR_SUMMARY_H

#include "tutor/history.h"

/* "A* · Manhattan · ties low-h", with only the settings that have an effect. */
void summary_settings(const Scene *scene, const SearchOptions *options, Buffer *out);

/* The letter of the value that the search goes by: F, or the G or H that F comes down to. */
char summary_letter(const SearchOptions *options);

/* Why the shortest path is not guaranteed, as a clause; "" if it is. */
const char *summary_doubt(Guarantee guarantee);

/* The cost, the work done, and by how much the shortest path was missed. */
void summary_result(const Scene *scene, const History *history, Buffer *out);

/* How a node's H is worked out, as a clause that ends in the number. */
void summary_estimate(const Scene *scene, const SearchOptions *options, NodeId node, Buffer *out);

#endif
