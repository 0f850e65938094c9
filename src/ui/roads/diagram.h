/* A graph drawn as places and lines, from the chart in the picture's atlas. A tile is one cell. */
#ifndef UI_ROADS_DIAGRAM_H
#define UI_ROADS_DIAGRAM_H

#include "ui/roads/atlas.h"

extern const MapStyle diagram_style;

/* Scrolls, if need be, to show a place; and if asked, as much as it can of its neighbours. */
void diagram_follow(View *view, const Atlas *atlas, NodeId town, bool with_neighbours);

/* The place that lies most nearly in a direction, or `from` if there is none. */
NodeId diagram_towards(const Atlas *atlas, NodeId from, Direction direction);

#endif
