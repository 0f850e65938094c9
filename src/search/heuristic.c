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

/* The cost across an empty field with diagonals: as many of them as help, then straight on. */
static Cost octile(const SearchOptions *options, Cost longer, Cost shorter)
{
    const int straight = options->straight_cost;
    if (!options->diagonals) {
        return straight * longer + straight * shorter * 414 / MILLI;
    }
    /* Odd step costs can make a zigzag cheaper than a straight line, or two sides than a corner. */
    return min_int(straight, options->diagonal_cost) * (longer - shorter) +
           min_int(options->diagonal_cost, 2 * straight) * shorter;
}

Cost heuristic_estimate(const SearchOptions *options, Point tile, Point offset)
{
    const Cost step = options->straight_cost;
    const Cost longer = max_int(abs(offset.x), abs(offset.y));
    const Cost shorter = min_int(abs(offset.x), abs(offset.y));
    switch (options->heuristic) {
    case HEURISTIC_MANHATTAN:
        return step * (longer + shorter);
    case HEURISTIC_OCTILE:
        return octile(options, longer, shorter);
    case HEURISTIC_EUCLIDEAN:
        return whole_root(step * step * (longer * longer + shorter * shorter));
    case HEURISTIC_CHEBYSHEV:
        return step * longer;
    case HEURISTIC_SQUARED:
        return step * (longer * longer + shorter * shorter);
    case HEURISTIC_PATCHY:
        if ((tile.x + tile.y) % 2 != 0) {
            return 0;
        }
        return options->diagonals ? octile(options, longer, shorter) : step * (longer + shorter);
    case HEURISTIC_ZERO:
    case HEURISTIC_DEFAULT:
        break;
    }
    return 0;
}

Cost heuristic_weigh(const SearchOptions *options, Cost estimate)
{
    return options->weight == MILLI ? estimate : estimate * options->weight / MILLI;
}

/*
 * Each heuristic but `squared` and `patchy` obeys the triangle inequality. So if it does not
 * overestimate a single step over plain floor, it does not overestimate any path.
 */
static void judge_step(const SearchOptions *options, Point step, Cost cost, MapTraits *traits)
{
    const Cost weight = options->weight;
    const Cost h = heuristic_estimate(options, (Point){0, 0}, step);
    Cost most_h_drops = h;
    if (options->heuristic == HEURISTIC_EUCLIDEAN && step.x != 0 && step.y != 0) {
        /* Rounding hides the root of 2 in one step, but it adds up over many. */
        const double exact = (double)weight * options->straight_cost * sqrt(2.0);
        traits->admissible &= exact <= (double)(cost * MILLI);
        most_h_drops = h + 1;
    }
    traits->admissible &= h * weight <= cost * MILLI;
    traits->consistent &= most_h_drops * weight <= cost * MILLI;
}

MapTraits heuristic_traits(const Grid *grid, const SearchOptions *options)
{
    const SearchOptions resolved = options_resolve(*options);
    const bool even_steps = !resolved.diagonals || resolved.straight_cost == resolved.diagonal_cost;
    MapTraits traits = {even_steps && grid_is_uniform(grid), true, true};
    if (resolved.weight == 0) {
        return traits;
    }
    judge_step(&resolved, (Point){1, 0}, resolved.straight_cost, &traits);
    if (resolved.diagonals) {
        judge_step(&resolved, (Point){1, 1}, resolved.diagonal_cost, &traits);
    }
    traits.admissible &= resolved.heuristic != HEURISTIC_SQUARED;
    traits.consistent &= traits.admissible && resolved.heuristic != HEURISTIC_PATCHY;
    return traits;
}

Guarantee heuristic_guarantee(const SearchOptions *options, MapTraits traits)
{
    if (options->algorithm == ALGORITHM_GREEDY) {
        return GUARANTEE_IGNORES_G;
    }
    if (options->algorithm == ALGORITHM_BFS) {
        return traits.steps_cost_the_same ? GUARANTEE_HOLDS : GUARANTEE_IGNORES_COSTS;
    }
    if (!traits.admissible) {
        return GUARANTEE_OVERESTIMATES;
    }
    return traits.consistent || options->reopen ? GUARANTEE_HOLDS : GUARANTEE_NEEDS_REOPENING;
}
