/* The options that settle how a file is read. */
#ifndef LEVEL_HINTS_H
#define LEVEL_HINTS_H

#include "level/endpoints.h"

typedef enum { READ_AS_GRID, READ_AS_GRAPH, READ_AS_EITHER } ReadAs;

/* What the user says about a file that does not explain itself. Borrows its strings. */
typedef struct {
    const char *wall; /* each is NULL unless it was given */
    const char *start;
    const char *goal;
    bool is_directed;
    ReadAs read_as;
    ChosenEnds ends;
} Hints;

#endif
