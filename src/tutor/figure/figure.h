/* One step of a search as a figure for a slide: the map, the open list, a key and a caption. */
#ifndef TUTOR_FIGURE_FIGURE_H
#define TUTOR_FIGURE_FIGURE_H

#include "tutor/history.h"

/*
 * Appends an SVG document, and leaves the history at that step. Steps are numbered as in
 * trace_table, and any beyond the last is the last. Fails if the recording stopped short of it.
 */
bool figure_write(const Scene *scene, History *history, uint64_t step, Buffer *out, Error *error);

#endif
