/* How a node stands in a search, and how that looks on any map. */
#ifndef UI_MAP_STANDING_H
#define UI_MAP_STANDING_H

#include "ui/map/picture.h"

/* Each has its own shape as well as its own ink. */
typedef struct {
    Ink ink;
    char left;
    char right;
    uint32_t mark; /* where there is no room for a value */
    const char *word;
} Standing;

typedef struct {
    const Standing *standing; /* NULL if the search has not seen the node; it lasts for ever */
    Cost f;
    Cost g;
    Cost h;
} Sight;

Sight standing_sight(const SearchLayer *search, NodeId node);

typedef struct {
    char text[2 * sizeof(Decimal)];
} Working;

/* "G+H" in numbers; or G alone, where it is no part of F. */
Working standing_working(const History *history, Sight sight);

/* The arrow that points along an offset. */
uint32_t standing_arrow(Point offset);

int cost_digits(Cost value);

/* On a grid: cells as wide as the search's longest numbers need, so that none is ever cut. */
Point standing_pitch(const History *history, Zoom zoom);

/* All that the zoom shows of a node, which must have been seen. */
void standing_draw(Canvas *canvas, Rect cells, const SearchLayer *search, NodeId node,
                   uint32_t arrow);

#endif
