/* How many columns a graph's names and numbers need, and what is done when a name lacks them. */
#ifndef UI_ROADS_WIDTHS_H
#define UI_ROADS_WIDTHS_H

#include "tutor/history.h"

/* From the graph alone, so that nothing has to move when the search changes. */
typedef struct {
    int name;
    int cost; /* of an edge */
    int g;
    int h; /* before any weight */
    int f;
    int decimals;
    Cost highest_h;
    bool has_numbered_names; /* which might be taken for costs */
} Widths;

/* It reads the whole graph, so keep the result. */
Widths widths_of(const RoadMap *map);

/* Enough for any F, G or H in one search of it. */
int widths_in_search(const Widths *widths, const History *history);

/* The name, or its two ends with an ellipsis between. No number in it is cut. */
PlaceName name_within(const char *name, int width);

#endif
