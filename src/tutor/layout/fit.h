/* Laying out a chart whose plots have been given their sizes and doors. */
#ifndef TUTOR_LAYOUT_FIT_H
#define TUTOR_LAYOUT_FIT_H

#include "tutor/layout/chart.h"
#include "tutor/layout/embed.h"

/* Each leaves the chart as it was, and returns false, if it cannot be done well. */

/* No larger than `room`, and with few more crossings than the embedding has. */
bool fit_within(Chart *chart, const Embedding *embedding, Point room);

/* The same, unless it would look crowded. */
bool fit_with_ease(Chart *chart, const Embedding *embedding, Point room);

/* As large as it needs to be, which is to say larger than `window`. */
bool fit_beyond(Chart *chart, const Embedding *embedding, Point window);

#endif
