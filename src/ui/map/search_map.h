/* A search drawn on its grid, at any of the three zooms. */
#ifndef UI_MAP_SEARCH_MAP_H
#define UI_MAP_SEARCH_MAP_H

#include "tutor/study.h"
#include "ui/map/view.h"

/* How a node stands in the search. Each has its own shape as well as its own ink. */
typedef struct {
    Ink ink;
    char left;
    char right;
    uint32_t mark; /* where there is no room for a value */
} Standing;

/* Borrows the scene and the history. */
typedef struct {
    const Scene *scene;
    const History *history;
    Zoom zoom; /* never ZOOM_AUTO */
    ShownValue shown;
    NodeId cursor;  /* or NO_NODE */
    NodeId subject; /* of a question, or NO_NODE */
} SearchMap;

/* NULL for a node that the search has not seen. */
const Standing *search_map_standing(const History *history, NodeId node);

/* The arrow that points along an offset. */
uint32_t search_map_arrow(Point offset);

int search_map_digits(Cost value);

/* The cells that the whole map would take, with its rulers. */
Point search_map_extent(const SearchMap *map, bool with_lines);

/* Tiles are as wide as the search's longest numbers need, so that none is ever cut. */
Point search_map_pitch(const History *history, Zoom zoom);

void search_map_fit(View *view, Rect area, const SearchMap *map);
void search_map_draw(Canvas *canvas, const View *view, const SearchMap *map);

/* One node that has been seen, in the cells given. `arrow` may be a space. */
void search_map_draw_values(Canvas *canvas, Rect cells, const SearchMap *map, NodeId node,
                            uint32_t arrow);

#endif
