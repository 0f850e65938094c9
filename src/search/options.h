/* The settings of a search, and their names on the command line and in files. */
#ifndef SEARCH_OPTIONS_H
#define SEARCH_OPTIONS_H

#include "base/error.h"
#include "base/span.h"

enum { MAX_WEIGHT = 1000, MAX_STEP_COST = 10000 };

typedef enum {
    ALGORITHM_ASTAR,
    ALGORITHM_DIJKSTRA,
    ALGORITHM_GREEDY,
    ALGORITHM_BFS,
    ALGORITHM_COUNT
} Algorithm;

typedef enum {
    HEURISTIC_MANHATTAN,
    HEURISTIC_OCTILE,
    HEURISTIC_EUCLIDEAN,
    HEURISTIC_CHEBYSHEV,
    HEURISTIC_ZERO,
    HEURISTIC_SQUARED,
    HEURISTIC_PATCHY,
    HEURISTIC_DEFAULT, /* whichever suits the moves; also the number of real heuristics */
} Heuristic;

typedef enum { TIES_LOW_H, TIES_HIGH_H, TIES_NEWEST, TIES_OLDEST, TIES_COUNT } TieRule;

typedef struct {
    Algorithm algorithm;
    Heuristic heuristic;
    int weight; /* in thousandths */
    TieRule ties;
    bool diagonals;
    bool cut_corners;
    bool reopen;
    int straight_cost; /* 0 for whichever suits the moves */
    int diagonal_cost; /* likewise */
} SearchOptions;

/* NULL-terminated, in the order of the enums. */
extern const char *const algorithm_names[];
extern const char *const heuristic_names[];
extern const char *const tie_rule_names[];

SearchOptions options_default(void);

/* Sets one option from its name, without dashes, and its value. */
bool options_set(SearchOptions *options, Span name, Span value, Error *error);

/*
 * What the search will really use: the defaults filled in, and whatever the algorithm overrules.
 * Dijkstra is A* with H at zero; breadth-first also takes the oldest; greedy never reopens.
 */
SearchOptions options_resolve(SearchOptions options);

bool options_equal(const SearchOptions *a, const SearchOptions *b);

/* "A*", "Dijkstra" and so on, for sentences. */
const char *algorithm_title(Algorithm algorithm);

#endif
