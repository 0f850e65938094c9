/*
 * A graph as a table: a row for each place, in the order of the file, and apart from it the edges
 * of one. Only the rows in view are looked at, so a graph of any size will do. A tile is one row.
 */
#ifndef UI_ROADS_TABLE_H
#define UI_ROADS_TABLE_H

#include "ui/roads/atlas.h"

extern const MapStyle table_style;

/* What each would like. With less, names are shortened. */
int table_width(const Widths *widths, const History *history);
int table_edges_width(const Widths *widths);

/* If they do not all fit, it shows the one that the search is looking at, or else from `first`. */
void table_draw_edges(Canvas *canvas, Rect area, const Picture *picture, NodeId town, int first);

#endif
