/* Choosing where a chart's plots go, so that its links can be short, straight and clear. */
#ifndef TUTOR_LAYOUT_ARRANGE_H
#define TUTOR_LAYOUT_ARRANGE_H

#include "tutor/layout/chart.h"
#include "tutor/layout/embed.h"

/*
 * Spreads the plots as the embedding has them over `spread` cells in the middle of the chart, and
 * then shuffles them into line. Each seed has its own result. Every plot must fit the chart.
 */
void arrange_plots(Chart *chart, const Embedding *embedding, Point spread, uint64_t seed);

#endif
