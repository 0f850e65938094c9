#include "search/options.h"

#include "base/keyword.h"

const char *const algorithm_names[] = {"astar", "dijkstra", "greedy", "bfs", NULL};
const char *const heuristic_names[] = {"manhattan", "octile",  "euclidean", "chebyshev",
                                       "zero",      "squared", "patchy",    NULL};
const char *const tie_rule_names[] = {"low-h", "high-h", "newest", "oldest", NULL};

typedef enum {
    OPTION_ALGORITHM,
    OPTION_HEURISTIC,
    OPTION_WEIGHT,
    OPTION_TIES,
    OPTION_MOVES,
    OPTION_STEP_COST,
    OPTION_CUT_CORNERS,
    OPTION_REOPEN,
} Option;

static const char *const option_names[] = {"algorithm", "heuristic",   "weight", "ties", "moves",
                                           "step-cost", "cut-corners", "reopen", NULL};

SearchOptions options_default(void)
{
    return (SearchOptions){.heuristic = HEURISTIC_DEFAULT, .weight = MILLI, .reopen = true};
}

static bool set_step_cost(SearchOptions *options, Span value, Error *error)
{
    if (span_to_int(value, 1, MAX_STEP_COST, &options->straight_cost)) {
        options->diagonal_cost = 0;
        return true;
    }
    return span_to_pair(value, ',', 1, MAX_STEP_COST, &options->straight_cost,
                        &options->diagonal_cost) ||
           error_set(error, "step-cost is two whole numbers from 1 to %d, like 10,14, not '%.*s'",
                     MAX_STEP_COST, SPAN_SHOWN(value));
}

static bool set_named(SearchOptions *options, Option option, Span value, Error *error)
{
    static const char *const *const choices[] = {[OPTION_ALGORITHM] = algorithm_names,
                                                 [OPTION_HEURISTIC] = heuristic_names,
                                                 [OPTION_TIES] = tie_rule_names};
    int index = 0;
    const char *what = option == OPTION_TIES ? "tie rule" : option_names[option];
    if (!keyword_parse(choices[option], value, what, &index, error)) {
        return false;
    }
    if (option == OPTION_ALGORITHM) {
        options->algorithm = (Algorithm)index;
    } else if (option == OPTION_HEURISTIC) {
        options->heuristic = (Heuristic)index;
    } else {
        options->ties = (TieRule)index;
    }
    return true;
}

bool options_set(SearchOptions *options, Span name, Span value, Error *error)
{
    int option = 0;
    if (!keyword_parse(option_names, name, "search option", &option, error)) {
        return false;
    }
    switch ((Option)option) {
    case OPTION_WEIGHT:
        return span_to_milli(value, 0, MAX_WEIGHT * MILLI, &options->weight) ||
               error_set(error, "weight is a number from 0 to %d with up to 3 decimals, not '%.*s'",
                         MAX_WEIGHT, SPAN_SHOWN(value));
    case OPTION_MOVES:
        if (!span_is(value, "4") && !span_is(value, "8")) {
            return error_set(error, "moves is 4 or 8, not '%.*s'", SPAN_SHOWN(value));
        }
        options->diagonals = span_is(value, "8");
        return true;
    case OPTION_STEP_COST:
        return set_step_cost(options, value, error);
    case OPTION_CUT_CORNERS:
    case OPTION_REOPEN:
        return span_to_bool(value,
                            option == OPTION_REOPEN ? &options->reopen : &options->cut_corners) ||
               error_set(error, "%s is yes or no, not '%.*s'", option_names[option],
                         SPAN_SHOWN(value));
    default:
        return set_named(options, (Option)option, value, error);
    }
}

SearchOptions options_resolve(SearchOptions options)
{
    if (options.straight_cost == 0) {
        options.straight_cost = options.diagonals ? 10 : 1;
    }
    if (options.diagonal_cost == 0) {
        options.diagonal_cost = options.straight_cost * 1414 / MILLI;
    }
    if (options.heuristic == HEURISTIC_DEFAULT) {
        options.heuristic = options.diagonals ? HEURISTIC_OCTILE : HEURISTIC_MANHATTAN;
    }
    if (options.algorithm == ALGORITHM_DIJKSTRA || options.algorithm == ALGORITHM_BFS) {
        options.heuristic = HEURISTIC_ZERO;
    }
    if (options.algorithm == ALGORITHM_BFS) {
        options.ties = TIES_OLDEST;
    }
    if (options.algorithm == ALGORITHM_GREEDY) {
        options.reopen = false;
    }
    return options;
}

bool options_equal(const SearchOptions *a, const SearchOptions *b)
{
    const SearchOptions x = options_resolve(*a);
    const SearchOptions y = options_resolve(*b);
    return x.algorithm == y.algorithm && x.heuristic == y.heuristic && x.weight == y.weight &&
           x.ties == y.ties && x.diagonals == y.diagonals && x.cut_corners == y.cut_corners &&
           x.reopen == y.reopen && x.straight_cost == y.straight_cost &&
           x.diagonal_cost == y.diagonal_cost;
}

const char *algorithm_title(Algorithm algorithm)
{
    static const char *const titles[] = {"A*", "Dijkstra", "Greedy", "Breadth-first"};
    return titles[algorithm];
}
