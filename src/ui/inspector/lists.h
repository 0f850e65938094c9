/* The open and closed lists, and the pseudocode, as they stand beside the map. */
#ifndef UI_INSPECTOR_LISTS_H
#define UI_INSPECTOR_LISTS_H

#include "ui/map/picture.h"
#include "ui/roads/widths.h"

enum { CODE_WIDTH = 42, CODE_HEIGHT = 13 };

typedef struct {
    int first; /* the entry on its top row */
    Rect area; /* heading and all */
} ListPane;

typedef struct {
    ListPane open;
    ListPane closed;
} SearchLists;

/* By a page, up (-1) or down (1). */
void list_pane_scroll(ListPane *pane, int direction);

/* For a grid; and for a graph, whatever its search. */
int search_lists_width(const Scene *scene, const History *history);
int search_lists_graph_width(const Widths *widths);

/* Shares the area between the two, and keeps each scrolled within its list. */
void search_lists_fit(SearchLists *lists, Rect area, const History *history);

/* The order is hidden while the learner is asked what comes next. */
void search_lists_draw(Canvas *canvas, const SearchLists *lists, const Picture *picture,
                       bool hides_order);
void search_lists_draw_code(Canvas *canvas, Rect area, const History *history);

/* At least the first `most` of the open list, in the order in which they are shown. */
void search_lists_open(const History *history, bool hides_order, int most, Listing *listing);

/* Whether the first of the open list is marked as the next to be taken. */
bool search_lists_foretell(const History *history, bool hides_order);

/* What a value is called. While F is hidden, it goes by the name of the G or H that it equals. */
char search_lists_letter(const History *history, ShownValue value);

/* What this step did to an entry, or ""; and the ink that goes with it. */
const char *search_lists_tag(const History *history, const Record *record);
Ink search_lists_ink(const Picture *picture, const Record *record);

#endif
