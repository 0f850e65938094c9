/* Guesses at the cost still to pay on a grid, and what can be promised of a search using them. */
#ifndef SEARCH_HEURISTIC_H
#define SEARCH_HEURISTIC_H

#include "search/grid.h"

/* Whether the path found must be a shortest one, and if not, why not. */
typedef enum {
    GUARANTEE_HOLDS,
    GUARANTEE_IGNORES_G,
    GUARANTEE_IGNORES_COSTS,
    GUARANTEE_OVERESTIMATES,
    GUARANTEE_NEEDS_REOPENING,
} Guarantee;

/* What decides the guarantee, whatever kind of map it is. */
typedef struct {
    bool steps_cost_the_same;
    bool admissible; /* H is never more than the true cost left */
    bool consistent; /* H never drops by more than the step costs */
} MapTraits;

/* The unweighted H at `tile`, with the goal `offset` away. The options must be resolved. */
Cost heuristic_estimate(const SearchOptions *options, Point tile, Point offset);

/* H with the weight applied, rounded down. */
Cost heuristic_weigh(const SearchOptions *options, Cost estimate);

MapTraits heuristic_traits(const Grid *grid, const SearchOptions *options);
Guarantee heuristic_guarantee(const SearchOptions *options, MapTraits traits);

/* The square root, rounded down. */
Cost whole_root(Cost square);

#endif
