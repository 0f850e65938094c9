/* Graphs as a format. No one line gives a graph away. */
#ifndef LEVEL_FORMATS_GRAPH_H
#define LEVEL_FORMATS_GRAPH_H

#include "level/formats/format.h"

extern const Format format_graph;

/* Whether a file with no header of ours is a graph, or may be. */
bool graph_claims(const Reading *reading);

/* Where a graph stands below our header in place of a grid, its first line; or else line 0. */
Line graph_below_header(const Reading *reading);

#endif
