/* What a line of a graph can say. */
#ifndef LEVEL_GRAPH_LINES_SAYS_H
#define LEVEL_GRAPH_LINES_SAYS_H

#include "base/span.h"

typedef enum {
    SAYS_NOTHING, /* a comment, a rule or a bracket */
    SAYS_EDGE,
    SAYS_ESTIMATE,
    SAYS_TOWN,
    SAYS_START,
    SAYS_GOAL,
    SAYS_COUNT, /* a number alone */
    SAYS_OTHER, /* a heading, or a mistake */
} Says;

typedef enum { WAY_UNSAID, WAY_ONE, WAY_BOTH } Way;

/* Its spans point into the line. Names still have their quotes. */
typedef struct {
    Says says;
    Span from; /* or the only name, or the key of `start:` and `goal:` */
    Span to;
    Span number; /* empty if there is none */
    Span unit;   /* after the number, like km */
    Span rest;   /* what follows a town's name, `start:` or `goal:` */
    Span phrase; /* both names, if so little parts them that they may be one, like Old Church */
    Way way;
    bool is_marked;    /* by an arrow, a keyword or h(), so it is surely part of a graph */
    bool is_adjacency; /* like `S: A 1, B 4`, which is not read */
    bool is_road;      /* a `road` line */
    int empty_cells;   /* before the first name */
} Statement;

#endif
