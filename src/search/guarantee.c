#include "search/guarantee.h"

#include <math.h>

/* One step over plain floor stands for them all; see the traits in heuristic.h. */
static void judge_step(const SearchRules *rules, Point step, Cost cost, MapTraits *traits)
{
    const Cost weight = rules->weight;
    const Cost h = heuristic_estimate(rules->heuristic, &rules->moves, (Point){0, 0}, step);
    Cost most_h_drops = h;
    if (rules->heuristic->rounds_roots && step.x != 0 && step.y != 0) {
        /* Rounding hides the root of 2 in one step, but it adds up over many. */
        const double exact = (double)weight * rules->moves.straight_cost * sqrt(2.0);
        traits->admissible &= exact <= (double)(cost * MILLI);
        most_h_drops = h + 1;
    }
    traits->admissible &= h * weight <= cost * MILLI;
    traits->consistent &= most_h_drops * weight <= cost * MILLI;
}

MapTraits guarantee_grid_traits(const Grid *grid, const SearchRules *rules)
{
    const Moves *moves = &rules->moves;
    const bool even_steps = !moves->diagonals || moves->straight_cost == moves->diagonal_cost;
    MapTraits traits = {even_steps && !rules->goes_by_corners && grid_is_uniform(grid), true, true};
    if (rules->weight == 0) {
        return traits;
    }
    judge_step(rules, (Point){1, 0}, moves->straight_cost, &traits);
    if (moves->diagonals) {
        judge_step(rules, (Point){1, 1}, moves->diagonal_cost, &traits);
    }
    traits.admissible &= !rules->heuristic->outgrows_cost;
    traits.consistent &= traits.admissible && !rules->heuristic->is_inconsistent;
    return traits;
}

const char *guarantee_doubt(const SearchRules *rules, MapTraits traits)
{
    const Algorithm *algorithm = rules->algorithm;
    const bool counting_will_do =
        algorithm->counts_steps && !algorithm->uses_h && traits.steps_cost_the_same;
    if (algorithm->doubt != NULL && !counting_will_do) {
        return algorithm->doubt;
    }
    if (!traits.admissible) {
        return "H can overestimate";
    }
    return traits.consistent || rules->reopen ? NULL : "this H needs reopening";
}
