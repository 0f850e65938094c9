/* Telling a graph from a maze or from prose. */
#ifndef LEVEL_GRAPHS_RECOGNISE_H
#define LEVEL_GRAPHS_RECOGNISE_H

#include "level/hints.h"

/* Text made of these alone is a grid, unless the user says otherwise. */
#define USUAL_TILES "#_.oOpPgGxX- 123456789"

typedef enum {
    LIKENESS_NONE,
    LIKENESS_DOUBTFUL, /* three columns of numbers, which would make a grid of costs too */
    LIKENESS_MATRIX,   /* an adjacency matrix, with its names */
    LIKENESS_GRAPH,
} Likeness;

/* Goes by the lines from `first` on, and by what the user has said. */
Likeness graph_likeness(const Text *text, Line first, const Hints *hints);

#endif
