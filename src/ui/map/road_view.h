/* A search drawn on a road map, stretched to fill its area. */
#ifndef UI_MAP_ROAD_VIEW_H
#define UI_MAP_ROAD_VIEW_H

#include "ui/map/search_map.h"

void road_view_draw(Canvas *canvas, Rect area, const SearchMap *map);

/* The town drawn in a cell, or NO_NODE. */
NodeId road_view_town_at(Rect area, const RoadMap *roads, Point cell);

/* The town that lies most nearly in a direction, or `from` if there is none. */
NodeId road_view_town_towards(const RoadMap *roads, NodeId from, Direction direction);

#endif
