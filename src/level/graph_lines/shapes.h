/* Two kinds of line that do not end in their cost. */
#ifndef LEVEL_GRAPH_LINES_SHAPES_H
#define LEVEL_GRAPH_LINES_SHAPES_H

#include "level/graph_lines/says.h"

/* `S --5--> A`, `S -(5)- A` or `S -->|5| A`. False, and no change, for any other line. */
bool shape_read_cost_in_arrow(Span text, Statement *statement);

/* A place and then its neighbours, going by the line and by what else it would seem to say. */
bool shape_is_adjacency(Span text, const Statement *seeming);

#endif
