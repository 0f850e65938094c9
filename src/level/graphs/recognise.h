/* Telling a graph from a maze or from prose. */
#ifndef LEVEL_GRAPHS_RECOGNISE_H
#define LEVEL_GRAPHS_RECOGNISE_H

#include "level/hints.h"

typedef enum {
    LIKENESS_NONE,
    LIKENESS_DOUBTFUL, /* three columns of numbers, which would make a grid of costs too */
    LIKENESS_GRAPH,
} Likeness;

/* Goes by the lines from `first` on, and by what the user has said. */
Likeness graph_likeness(const Text *text, Line first, const Hints *hints);

#endif
