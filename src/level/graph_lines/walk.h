/* Going through the lines of a graph, with what the lines above have settled. */
#ifndef LEVEL_GRAPH_LINES_WALK_H
#define LEVEL_GRAPH_LINES_WALK_H

#include "base/files/text.h"
#include "level/graph_lines/columns.h"

/* A longer line is not read, so that refusing it is quick. */
enum { LONGEST_GRAPH_LINE = 1 << 20 };

/* Borrows the text. A copy goes through the same lines again. */
typedef struct {
    const Text *text;
    Line line;
    Statement statement;
    Span items; /* what is left of a line that lists several */
    Columns columns;
    bool is_at_heading; /* of columns */
    bool commas_separate;
    bool met_page; /* a lesson's first, which ends the graph */
} Walk;

/* Stands just before `first`. */
Walk walk_from(const Text *text, Line first);

/* Moves to the next statement, passing over the lesson's own lines. */
bool walk_on(Walk *walk);

/* Whether a line above a lesson's pages is the lesson's own, and no part of its graph. */
bool walk_leaves_to_lesson(Line line);

#endif
