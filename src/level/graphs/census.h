/* A first look through a graph, for what a single line cannot tell. */
#ifndef LEVEL_GRAPHS_CENSUS_H
#define LEVEL_GRAPHS_CENSUS_H

#include "level/graphs/walk.h"
#include "search/roads/map.h"

/* Owns its map. */
typedef struct {
    RoadMap *names;   /* those of `town` lines and of edges with a cost */
    bool has_phrases; /* some name has a blank or a dash */
    bool has_town_lines;
    size_t costed_edges;
    size_t numbered_estimates; /* lines of two numbers */
} Census;

/* It stops early if there are too many edges. */
Census census_take(Walk walk);
void census_free(Census *census);

bool census_knows(const Census *census, Span cell);

/* What the line says, in the light of the whole file. */
Statement census_settle(const Census *census, Statement statement);

#endif
