/* What stands at either end of a line of a graph, and says nothing of the graph. */
#ifndef LEVEL_GRAPH_LINES_MARGINS_H
#define LEVEL_GRAPH_LINES_MARGINS_H

#include "base/span.h"

/* Without a comment, or a spreadsheet's empty cells. */
Span margins_drop_ending(Span line);

/* Without the bullet or the number of a list, or the name of a call like edge(S, A, 1). */
Span margins_drop_lead_in(Span line);

#endif
