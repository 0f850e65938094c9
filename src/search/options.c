#include "search/options.h"

#include <string.h>

static bool set_algorithm(SearchOptions *options, Span value, Error *error)
{
    int index = 0;
    if (!keyword_parse(algorithm_names().at, value, "algorithm", &index, error)) {
        return false;
    }
    options->algorithm = algorithms[index];
    return true;
}

static void show_algorithm(const SearchRules *rules, Buffer *out)
{
    buffer_add(out, rules->algorithm->name);
}

static bool set_heuristic(SearchOptions *options, Span value, Error *error)
{
    int index = 0;
    if (!keyword_parse(heuristic_names().at, value, "heuristic", &index, error)) {
        return false;
    }
    options->heuristic = heuristics[index];
    return true;
}

static void show_heuristic(const SearchRules *rules, Buffer *out)
{
    buffer_add(out, rules->heuristic->name);
}

static bool set_ties(SearchOptions *options, Span value, Error *error)
{
    int index = 0;
    if (!keyword_parse(tie_rule_names().at, value, "tie rule", &index, error)) {
        return false;
    }
    options->ties = tie_rules[index];
    return true;
}

static void show_ties(const SearchRules *rules, Buffer *out)
{
    buffer_add(out, rules->ties->name);
}

static bool set_weight(SearchOptions *options, Span value, Error *error)
{
    return span_to_milli(value, 0, MAX_WEIGHT * MILLI, &options->weight) ||
           error_set(error, "weight is a number from 0 to %d with up to 3 decimals, not '%.*s'",
                     MAX_WEIGHT, SPAN_SHOWN(value));
}

static void show_weight(const SearchRules *rules, Buffer *out)
{
    buffer_add(out, decimal_from_milli(rules->weight).text);
}

static Names four_or_eight(void)
{
    return (Names){{"4", "8"}};
}

static bool set_moves(SearchOptions *options, Span value, Error *error)
{
    if (keyword_find(four_or_eight().at, value) < 0) {
        return error_set(error, "moves is 4 or 8, not '%.*s'", SPAN_SHOWN(value));
    }
    options->moves.diagonals = span_is(value, "8");
    return true;
}

static void show_moves(const SearchRules *rules, Buffer *out)
{
    buffer_add(out, rules->moves.diagonals ? "8" : "4");
}

static bool set_step_cost(SearchOptions *options, Span value, Error *error)
{
    Moves *moves = &options->moves;
    if (span_to_int(value, 1, MAX_STEP_COST, &moves->straight_cost)) {
        moves->diagonal_cost = 0;
        return true;
    }
    return span_to_pair(value, ',', 1, MAX_STEP_COST, &moves->straight_cost,
                        &moves->diagonal_cost) ||
           error_set(error, "step-cost is two whole numbers from 1 to %d, like 10,14, not '%.*s'",
                     MAX_STEP_COST, SPAN_SHOWN(value));
}

static void show_step_cost(const SearchRules *rules, Buffer *out)
{
    buffer_printf(out, "%d,%d", rules->moves.straight_cost, rules->moves.diagonal_cost);
}

static Names no_or_yes(void)
{
    return (Names){{"no", "yes"}};
}

static bool set_cut_corners(SearchOptions *options, Span value, Error *error)
{
    return span_to_bool(value, &options->moves.cut_corners) ||
           error_set(error, "cut-corners is yes or no, not '%.*s'", SPAN_SHOWN(value));
}

static void show_cut_corners(const SearchRules *rules, Buffer *out)
{
    buffer_add(out, rules->moves.cut_corners ? "yes" : "no");
}

static bool set_reopen(SearchOptions *options, Span value, Error *error)
{
    return span_to_bool(value, &options->reopen) ||
           error_set(error, "reopen is yes or no, not '%.*s'", SPAN_SHOWN(value));
}

static void show_reopen(const SearchRules *rules, Buffer *out)
{
    buffer_add(out, rules->reopen ? "yes" : "no");
}

static Names tiles_or_corners(void)
{
    return (Names){{"tiles", "corners"}};
}

static bool set_graph(SearchOptions *options, Span value, Error *error)
{
    int index = 0;
    if (!keyword_parse(tiles_or_corners().at, value, "graph", &index, error)) {
        return false;
    }
    options->goes_by_corners = index == 1;
    return true;
}

static void show_graph(const SearchRules *rules, Buffer *out)
{
    buffer_add(out, tiles_or_corners().at[rules->goes_by_corners]);
}

const SearchOption search_options[] = {
    {"algorithm", "NAME", NULL, NULL, "", algorithm_names, set_algorithm, show_algorithm, 0},
    {"heuristic", "NAME", NULL, NULL, "", heuristic_names, set_heuristic, show_heuristic, 0},
    {"weight", "W", NULL, NULL, "multiplies H (default: 1)", NULL, set_weight, show_weight, 0},
    {"ties", "RULE", NULL, NULL, "among equal F", tie_rule_names, set_ties, show_ties, 0},
    {"moves", "4|8", NULL, NULL, "8 allows diagonal steps", four_or_eight, set_moves, show_moves,
     0},
    {"cut-corners", NULL, "cut-corners", "yes", "let diagonal steps pass the corners of walls",
     no_or_yes, set_cut_corners, show_cut_corners, 0},
    {"step-cost", "S,D", NULL, NULL, "straight and diagonal (default: 1, or 10,14 with 8 moves)",
     NULL, set_step_cost, show_step_cost, 0},
    {"reopen", NULL, "no-reopen", "no", "never move a closed tile back to the open list", no_or_yes,
     set_reopen, show_reopen, 0},
    {"graph", "KIND", NULL, NULL, "what is searched", tiles_or_corners, set_graph, show_graph, 2},
    {0},
};

Names search_option_names(void)
{
    return NAMES_OF(search_options);
}

const SearchOption *search_option_named(Span name)
{
    const int index = keyword_find(search_option_names().at, name);
    return index >= 0 ? &search_options[index] : NULL;
}

SearchOptions options_default(void)
{
    return (SearchOptions){
        .algorithm = &algorithm_astar, .weight = MILLI, .ties = &ties_low_h, .reopen = true};
}

bool options_set(SearchOptions *options, Span name, Span value, Error *error)
{
    int index = 0;
    return keyword_parse(search_option_names().at, name, "search option", &index, error) &&
           search_options[index].set(options, value, error);
}

SearchRules options_resolve(const SearchOptions *options)
{
    const Algorithm *algorithm = options->algorithm;
    Moves moves = options->moves;
    if (moves.straight_cost == 0) {
        moves.straight_cost = moves.diagonals ? 10 : 1;
    }
    if (moves.diagonal_cost == 0) {
        moves.diagonal_cost = moves.straight_cost * 1414 / MILLI;
    }
    const Heuristic *chosen =
        options->heuristic != NULL ? options->heuristic : heuristic_usual(&moves);
    return (SearchRules){.algorithm = algorithm,
                         .heuristic = algorithm->uses_h ? chosen : &heuristic_zero,
                         .weight = options->weight,
                         .ties = algorithm->ties != NULL ? algorithm->ties : options->ties,
                         .moves = moves,
                         .reopen = options->reopen && !algorithm->never_reopens,
                         .goes_by_corners = options->goes_by_corners};
}

SearchRules rules_default(void)
{
    const SearchOptions options = options_default();
    return options_resolve(&options);
}

bool rules_equal(const SearchRules *a, const SearchRules *b)
{
    Buffer shown[2] = {{0}, {0}};
    for (const SearchOption *option = search_options; option->name != NULL; option++) {
        option->show(a, &shown[0]);
        option->show(b, &shown[1]);
        buffer_add(&shown[0], " ");
        buffer_add(&shown[1], " ");
    }
    const bool are_equal = strcmp(buffer_string(&shown[0]), buffer_string(&shown[1])) == 0;
    buffer_free(&shown[0]);
    buffer_free(&shown[1]);
    return are_equal;
}
