/* Moving a search option on to its next value, as its key does. */
#include "tutor/study.h"

#include <assert.h>
#include <string.h>

static int next_weight(int weight)
{
    static const int weights[] = {0, 500, 1000, 1500, 2000, 5000};
    for (size_t i = 0; i < COUNT_OF(weights); i++) {
        if (weights[i] > weight) {
            return weights[i];
        }
    }
    return weights[0];
}

static bool has_effect(const Study *study, Change option, Error *error)
{
    const SearchRules *rules = &study->histories[study->focus].rules;
    const Algorithm *algorithm = rules->algorithm;
    if (!algorithm->uses_h && (option == CHANGE_HEURISTIC || option == CHANGE_WEIGHT)) {
        return error_set(error, "%s uses no H; change the algorithm first", algorithm->title);
    }
    if (algorithm->ties != NULL && option == CHANGE_TIES) {
        return error_set(error, "%s always takes the %s", algorithm->title, algorithm->ties->name);
    }
    if (!algorithm_may_reopen(algorithm) && option == CHANGE_REOPEN) {
        return error_set(error, "only A* ever reopens; change the algorithm first");
    }
    if (scene_has_roads(&study->scene) &&
        (option == CHANGE_MOVES || option == CHANGE_CUT_CORNERS)) {
        return error_set(error, "a road map has no diagonals");
    }
    return option != CHANGE_CUT_CORNERS || rules->moves.diagonals ||
           error_set(error, "only diagonal moves can cut corners; allow 8 moves first");
}

/* The first that is on offer, of the choices after the one in force. */
static const char *next_choice(const SearchOption *option, const SearchRules *rules,
                               unsigned offered)
{
    const Names choices = option->choices();
    Buffer now = {0};
    option->show(rules, &now);
    int index = keyword_find(choices.at, span_of(buffer_string(&now)));
    buffer_free(&now);
    do {
        index = (index + 1) % keyword_count(choices.at);
    } while (offered != 0 && (offered & 1U << index) == 0);
    return choices.at[index];
}

static const SearchOption *option_of(Change change)
{
    return search_option_named(span_of(change_names[change]));
}

void study_withhold_landmarks(Study *study)
{
    const int index = keyword_find(heuristic_names().at, span_of(heuristic_landmarks.name));
    assert(index >= 0);
    study->offered[CHANGE_HEURISTIC] = ~(1U << index);
}

bool study_offer(Study *study, Span names, Error *error)
{
    static const Change kinds[] = {CHANGE_ALGORITHM, CHANGE_HEURISTIC, CHANGE_TIES};
    memset(study->offered, 0, sizeof study->offered);
    while (names.length > 0) {
        Span name;
        span_split(names, ',', &name, &names);
        Names known = {{NULL}};
        for (size_t i = 0; i < COUNT_OF(kinds); i++) {
            const Names choices = option_of(kinds[i])->choices();
            for (int at = 0; choices.at[at] != NULL; at++) {
                names_add(&known, choices.at[at]);
            }
            const int index = keyword_find(choices.at, name);
            study->offered[kinds[i]] |= index >= 0 ? 1U << index : 0;
        }
        if (!keyword_parse(known.at, name, "algorithm, heuristic or tie rule", &(int){0}, error)) {
            return false;
        }
    }
    if (study->offered[CHANGE_HEURISTIC] == 0) {
        study_withhold_landmarks(study);
    }
    return true;
}

bool study_cycle(Study *study, Change change, Error *error)
{
    const SearchOption *option = option_of(change);
    const unsigned offered = study->offered[change];
    const SearchRules *rules = &study->histories[study->focus].rules;
    SearchOptions options = study->options[study->focus];
    assert(option != NULL);
    if (!has_effect(study, change, error)) {
        return false;
    }
    if (change == CHANGE_WEIGHT) {
        options.weight = next_weight(options.weight);
    } else if (change == CHANGE_HEURISTIC && scene_has_roads(&study->scene)) {
        options.heuristic = rules->heuristic == &heuristic_zero ? NULL : &heuristic_zero;
    } else if (change == CHANGE_GRAPH) {
        options.goes_by_corners = !rules->goes_by_corners;
        const SearchRules asked = options_resolve(&options);
        if (!scene_can_prepare(&study->scene, &asked, error)) {
            /* Having been refused, it is no longer waited for. */
            study->options[study->focus].goes_by_corners = false;
            return false;
        }
    } else if (!option->set(&options, span_of(next_choice(option, rules, offered)), error)) {
        return false;
    }
    /* Tiles have no names worth the key, so it passes on to the first rule. */
    if (change == CHANGE_TIES && offered == 0 && options.ties->goes_by_name &&
        !scene_has_roads(&study->scene)) {
        options.ties = tie_rules[0];
    }
    study_set_options(study, study->focus, &options);
    return true;
}
