/* A road map, stretched to fill its area. */
#ifndef UI_MAP_ROADS_H
#define UI_MAP_ROADS_H

#include "ui/map/picture.h"

extern const MapStyle roads_style;

/* The town that lies most nearly in a direction, or `from` if there is none. */
NodeId roads_town_towards(const RoadMap *roads, NodeId from, Direction direction);

#endif
