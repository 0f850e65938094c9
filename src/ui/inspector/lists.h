/* The open and closed lists, and the pseudocode, as they stand beside the map. */
#ifndef UI_INSPECTOR_LISTS_H
#define UI_INSPECTOR_LISTS_H

#include "ui/map/search_map.h"

enum { CODE_WIDTH = 42, CODE_HEIGHT = 13 };

typedef struct {
    int first; /* the entry on its top row */
    Rect area; /* where it was last drawn, heading and all */
} ListPane;

typedef struct {
    ListPane open;
    ListPane closed;
    bool hides_order; /* while the learner is asked what comes next */
} SearchLists;

int search_lists_width(const Scene *scene, const History *history);
void search_lists_draw(Canvas *canvas, Rect area, const SearchMap *map, SearchLists *lists);
void search_lists_draw_code(Canvas *canvas, Rect area, const History *history);

#endif
