/* Which edges a picture gives an arrowhead, in the terminal and in a figure alike. */
#ifndef TUTOR_LAYOUT_EDGES_H
#define TUTOR_LAYOUT_EDGES_H

#include "search/roads/map.h"

/* Steps each way at one cost are drawn as one line, however the file wrote them. */
bool edge_is_one_way(const RoadMap *map, NodeId from, Edge edge);

#endif
