/* Reading a graph: an edge list with its table of H, or `town` and `road` lines. */
#ifndef LEVEL_GRAPHS_READ_H
#define LEVEL_GRAPHS_READ_H

#include "level/hints.h"

/*
 * Gives the level the graph that begins at `first`, and ends with the text or at a lesson's first
 * page. A level that has a lesson may have no titles among these lines. `account` gets a line that
 * says how they were read.
 */
void graph_read(const Text *text, Line first, const Hints *hints, Level *level, Report *report,
                Buffer *account);

#endif
