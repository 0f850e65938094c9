/* The pieces of a line of a graph: names, which may be in quotes, and costs. */
#ifndef LEVEL_GRAPH_LINES_CELLS_H
#define LEVEL_GRAPH_LINES_CELLS_H

#include "base/error.h"
#include "search/roads/map.h"

/* Where the quotation that begins at `at` ends; or `at`, if none begins there. */
size_t cell_skip_quotation(Span text, size_t at);

/* Takes off `rest` all that comes before a delimiter that is not in quotes, and the delimiter. */
Span cell_take(Span *rest, char delimiter);

bool cell_is_quoted(Span cell);
Span cell_unquoted(Span cell);

/* Without its quotes, and with "" read as ". The result may point into `room`. */
Span cell_name(Span cell, char room[LONGEST_TOWN_NAME + 1]);

/* Whether it is meant for a number, be it a good cost or not. */
bool cell_is_number(Span cell);

/* In thousandths. The decimal mark is a point or a comma. */
bool cell_to_cost(Span cell, Cost *cost, Error *error);

#endif
