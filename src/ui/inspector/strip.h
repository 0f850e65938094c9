/* The open list in a few rows under a graph, for when the graph needs all the width. */
#ifndef UI_INSPECTOR_STRIP_H
#define UI_INSPECTOR_STRIP_H

#include "ui/inspector/lists.h"

enum { STRIP_ROWS = 3 };

/* It takes the place of both lists. */
void strip_fit(SearchLists *lists, Rect area, const History *history);
void strip_draw(Canvas *canvas, const SearchLists *lists, const Picture *picture, bool hides_order);

#endif
