#include "search/heuristic.h"

#include <math.h>

Cost whole_root(Cost square)
{
    Cost root = (Cost)sqrt((double)square);
    /* A double has too few digits for the largest squares, so its root can be one out. */
    while (root * root > square) {
        root--;
    }
    while ((root + 1) * (root + 1) <= square) {
        root++;
    }
    return root;
}

static Cost estimate_manhattan(const Bearing *bearing)
{
    return bearing->moves->straight_cost * (bearing->longer + bearing->shorter);
}

const Heuristic heuristic_manhattan = {
    .name = "manhattan",
    .title = "Manhattan",
    .estimate = estimate_manhattan,
    .working = "Manhattan adds the two",
};

/* The cost across an empty field with diagonals: as many of them as help, then straight on. */
static Cost estimate_octile(const Bearing *bearing)
{
    const Moves *moves = bearing->moves;
    const int straight = moves->straight_cost;
    if (!moves->diagonals) {
        return straight * bearing->longer + straight * bearing->shorter * 414 / MILLI;
    }
    /* Odd step costs can make a zigzag cheaper than a straight line, or two sides than a corner. */
    return min_int(straight, moves->diagonal_cost) * (bearing->longer - bearing->shorter) +
           min_int(moves->diagonal_cost, 2 * straight) * bearing->shorter;
}

const Heuristic heuristic_octile = {
    .name = "octile",
    .title = "octile",
    .estimate = estimate_octile,
    .working = "octile goes diagonally, then straight",
};

static Cost estimate_squared(const Bearing *bearing)
{
    return bearing->moves->straight_cost *
           (bearing->longer * bearing->longer + bearing->shorter * bearing->shorter);
}

static const Heuristic squared = {
    .name = "squared",
    .title = "squared",
    .estimate = estimate_squared,
    .working = "squared adds their squares",
    .outgrows_cost = true,
};

static Cost estimate_euclidean(const Bearing *bearing)
{
    return whole_root(bearing->moves->straight_cost * estimate_squared(bearing));
}

static const Heuristic euclidean = {
    .name = "euclidean",
    .title = "Euclidean",
    .estimate = estimate_euclidean,
    .working = "Euclidean is the straight line, rounded down",
    .rounds_roots = true,
};

static Cost estimate_chebyshev(const Bearing *bearing)
{
    return bearing->moves->straight_cost * bearing->longer;
}

static const Heuristic chebyshev = {
    .name = "chebyshev",
    .title = "Chebyshev",
    .estimate = estimate_chebyshev,
    .working = "Chebyshev takes the larger",
};

static Cost estimate_zero(const Bearing *bearing)
{
    (void)bearing;
    return 0;
}

const Heuristic heuristic_zero = {
    .name = "zero",
    .title = "H = 0",
    .estimate = estimate_zero,
    .working = "this search makes no guess",
};

static const char *why_patchy_is_zero(Point tile)
{
    return (tile.x + tile.y) % 2 != 0 ? "x+y is odd, so patchy gives 0" : NULL;
}

static Cost estimate_patchy(const Bearing *bearing)
{
    if (why_patchy_is_zero(bearing->tile) != NULL) {
        return 0;
    }
    return bearing->moves->diagonals ? estimate_octile(bearing) : estimate_manhattan(bearing);
}

static const Heuristic patchy = {
    .name = "patchy",
    .title = "patchy",
    .estimate = estimate_patchy,
    .working = "x+y is even, so patchy gives the usual H",
    .why_zero = why_patchy_is_zero,
    .is_inconsistent = true,
};

const Heuristic *const heuristics[] = {
    &heuristic_manhattan, &heuristic_octile, &euclidean, &chebyshev,
    &heuristic_zero,      &squared,          &patchy,    NULL};

Names heuristic_names(void)
{
    Names names = {{NULL}};
    for (size_t i = 0; heuristics[i] != NULL; i++) {
        names_add(&names, heuristics[i]->name);
    }
    return names;
}
