/* A graph as plain lines, which read back as the same graph. */
#ifndef LEVEL_GRAPHS_WRITE_H
#define LEVEL_GRAPHS_WRITE_H

#include "search/roads/map.h"

void graph_write(const RoadMap *map, Buffer *out);

#endif
