/* What is done once all the lines of a graph are read: its ends, its unit, and the last checks. */
#ifndef LEVEL_GRAPHS_FINISH_H
#define LEVEL_GRAPHS_FINISH_H

#include "level/graph_lines/statement.h"
#include "level/graphs/draft.h"

/* A `start:` or `goal:` line. It may name a place that comes later, so it waits. */
typedef struct {
    Line line;
    Span names;
    bool is_start;
} EndLine;

/* What the file holds besides towns and roads. `Outline outline = {0};` is empty. */
typedef struct {
    EndLine *ends;
    size_t end_count;
    size_t end_capacity;
    Line first_line;
    Line directed_line; /* a title or a comment that speaks of one-way edges, if any */
    int first_heading;
    int headings;
    bool has_costs;
    bool has_chosen_ends; /* by the user */
    bool has_plain_lines; /* others than `town` and `road` */
} Outline;

void outline_add_end(Outline *outline, Line line, const Statement *statement);
void outline_skip(Outline *outline, Line heading);
void outline_free(Outline *outline);

/* Reports all that is wrong. The map is fit to use only if there is no error. */
void graph_finish(Draft *draft, const Outline *outline, Report *report);

/* "read as a graph: 4 places, ..." */
void graph_describe(const RoadMap *map, const Outline *outline, Buffer *out);

#endif
