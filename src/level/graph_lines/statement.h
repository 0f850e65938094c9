/*
 * What one line of a graph says, going by that line alone. The number is taken off its end, and
 * what is left is parted at its strongest joint: an arrow, a delimiter, a dash, or else a blank.
 */
#ifndef LEVEL_GRAPH_LINES_STATEMENT_H
#define LEVEL_GRAPH_LINES_STATEMENT_H

#include "level/graph_lines/says.h"

/* Unless commas separate, one between digits is a decimal mark. */
Statement statement_of(Span line, bool commas_separate);

/* Whether the line has a comma that cannot be a decimal mark. */
bool statement_has_separating_comma(Span line);

/* What a word such as `one-way` or `undirected` says. */
Way statement_way(Span word);

/* SAYS_START or SAYS_GOAL for a word such as `source` or `target`; or else SAYS_OTHER. */
Says statement_end(Span word);

#endif
