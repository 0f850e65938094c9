/* A first look through a graph, for what a single line cannot tell. */
#ifndef LEVEL_GRAPHS_CENSUS_H
#define LEVEL_GRAPHS_CENSUS_H

#include "level/graph_lines/walk.h"
#include "search/roads/map.h"

/* Each is a town of the census's own map, or NO_NODE. */
typedef struct {
    NodeId from;
    NodeId to;
} NamePair;

/* Owns all that it points to. */
typedef struct {
    RoadMap *names;   /* those of `town` lines and of edges with a cost */
    bool has_phrases; /* some name has a blank or a dash */
    bool has_town_lines;
    NamePair *ends; /* of each edge with a cost, so that no name need be looked up twice */
    size_t costed_edges;
    size_t capacity;
    size_t adjacencies;
    uint64_t highest_name;     /* on lines of two numbers, but for the first */
    size_t numbered_estimates; /* lines of two numbers */
} Census;

static inline bool census_counts(const Statement *statement)
{
    return statement->says == SAYS_EDGE && statement->number.length > 0;
}

/* It stops early if there are too many edges. */
Census census_take(Walk walk);
void census_free(Census *census);

bool census_knows(const Census *census, Span cell);

/* Whether it is `N M`, for N places and M edges, supposing that it comes first. */
bool census_is_size_line(const Census *census, const Statement *statement);

/* What the line says, in the light of the whole file. */
Statement census_settle(const Census *census, Statement statement);

#endif
