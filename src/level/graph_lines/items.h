/* A line that lists several edges or several H, like `h(S) = 4, h(A) = 2` or `[(S, A, 1), ...]`. */
#ifndef LEVEL_GRAPH_LINES_ITEMS_H
#define LEVEL_GRAPH_LINES_ITEMS_H

#include "base/span.h"

/* The part of the line that is such a list; or nothing, unless every item is of the same kind. */
Span items_in(Span line);

/* Takes the next item off a list. */
Span items_take(Span *rest);

#endif
