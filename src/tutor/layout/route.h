/* Finding the cells of a chart's links, once its plots have their places. */
#ifndef TUTOR_LAYOUT_ROUTE_H
#define TUTOR_LAYOUT_ROUTE_H

#include "tutor/layout/chart.h"

/* Returns a measure of their length, bends and crossings; or NO_COST if it cannot be done. */
Cost route_links(Chart *chart, int most_crossings);

#endif
