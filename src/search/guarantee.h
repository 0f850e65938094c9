/* What can be promised of the path that a search finds. Its strings last for ever. */
#ifndef SEARCH_GUARANTEE_H
#define SEARCH_GUARANTEE_H

#include "search/grid.h"

/* What decides the guarantee, whatever kind of map it is. */
typedef struct {
    bool steps_cost_the_same;
    bool admissible; /* H is never more than the true cost left */
    bool consistent; /* H never drops by more than the step costs */
} MapTraits;

MapTraits guarantee_grid_traits(const Grid *grid, const SearchRules *rules);

/* Why the path found may not be a cheapest one, as a clause; or NULL if it must be. */
const char *guarantee_doubt(const SearchRules *rules, MapTraits traits);

#endif
