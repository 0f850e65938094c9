/*
 * A short cut for the commonest lines, such as `S A 1`, `S,A,1` and `S -> A: 1`, which makes a
 * large file load three times as fast. A fuzzer holds it to what statement_of says of the same
 * line.
 */
#ifndef LEVEL_GRAPH_LINES_PLAIN_H
#define LEVEL_GRAPH_LINES_PLAIN_H

#include "level/graph_lines/statement.h"

/* False, and no change, for any other line. The line must end in a newline. */
bool plain_read_edge(Span line, Statement *statement);

#endif
