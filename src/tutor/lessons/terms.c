#include "tutor/lessons/terms.h"

#include "base/ascii.h"

#include <string.h>

/* What a measure is taken of. Only those written with @ have a node. */
typedef struct {
    const Study *study;
    const History *history;
    NodeId node;
} Subject;

typedef struct {
    const char *name;
    Value (*take)(Subject it);
} Measure;

static Value word(const char *text)
{
    Value value;
    span_copy(span_of(text), value.text, sizeof value.text);
    return value;
}

static Value number(Cost cost)
{
    Value value = word("none");
    if (cost != NO_COST) {
        snprintf(value.text, sizeof value.text, "%" PRI_COST, cost);
    }
    return value;
}

static Value amount(Subject it, Cost cost)
{
    return word(cost != NO_COST ? history_cost(it.history, cost).text : "none");
}

static Value yes_or_no(bool truth)
{
    return word(truth ? "yes" : "no");
}

static Cost count_changes(const Study *study, bool only_walls)
{
    const Grid *grid = &study->scene.grid;
    Cost count = 0;
    for (NodeId node = 0; node < grid_size(grid); node++) {
        count += grid->costs[node] != study->original.grid.costs[node] &&
                 (!only_walls || grid->costs[node] == GRID_WALL);
    }
    return count;
}

static bool was_found(Subject it)
{
    return it.history->status == SEARCH_FOUND;
}

static Value of_step(Subject it)
{
    return number(history_step(it.history) - !history_step_is_complete(it.history));
}

static Value of_cost(Subject it)
{
    return amount(it, was_found(it) ? it.history->path.cost : NO_COST);
}

static Value of_shortest(Subject it)
{
    return amount(it, it.history->shortest);
}

static Value of_excess(Subject it)
{
    return amount(it, was_found(it) ? it.history->path.cost - it.history->shortest : NO_COST);
}

static Value of_length(Subject it)
{
    return number(was_found(it) ? (Cost)it.history->path.length - 1 : NO_COST);
}

static Value of_expanded(Subject it)
{
    return number((Cost)it.history->expanded);
}

static Value of_open(Subject it)
{
    return number((Cost)it.history->open_count);
}

static Value of_closed(Subject it)
{
    return number((Cost)history_closed_count(it.history));
}

static Value of_improved(Subject it)
{
    return number((Cost)it.history->tally[EVENT_IMPROVE]);
}

static Value of_reopened(Subject it)
{
    return number((Cost)it.history->tally[EVENT_REOPEN]);
}

static Value of_walls(Subject it)
{
    return number(count_changes(it.study, true));
}

static Value of_changes(Subject it)
{
    return number(count_changes(it.study, false));
}

static Value of_right(Subject it)
{
    return number(it.study->quiz.right);
}

static Value of_finished(Subject it)
{
    return yes_or_no(history_is_finished(it.history));
}

static Value of_traced(Subject it)
{
    return yes_or_no(history_is_finished(it.history) &&
                     history_step(it.history) == history_last_step(it.history));
}

static Value of_found(Subject it)
{
    return yes_or_no(was_found(it));
}

static Value of_guaranteed(Subject it)
{
    return yes_or_no(it.history->doubt == NULL);
}

static const Measure measures[] = {{"step", of_step},
                                   {"cost", of_cost},
                                   {"shortest", of_shortest},
                                   {"excess", of_excess},
                                   {"length", of_length},
                                   {"expanded", of_expanded},
                                   {"open", of_open},
                                   {"closed", of_closed},
                                   {"improved", of_improved},
                                   {"reopened", of_reopened},
                                   {"walls", of_walls},
                                   {"changes", of_changes},
                                   {"right", of_right},
                                   {"finished", of_finished},
                                   {"traced", of_traced},
                                   {"found", of_found},
                                   {"guaranteed", of_guaranteed}};

static NodeId of_start(Subject it)
{
    return it.study->scene.start;
}

static NodeId of_goal(Subject it)
{
    return it.study->scene.goal;
}

static NodeId of_cursor(Subject it)
{
    return it.study->cursor;
}

static NodeId of_current(Subject it)
{
    return history_current(it.history);
}

static NodeId of_next(Subject it)
{
    Listing open = {0};
    history_list_open(it.history, &open);
    const NodeId next = open.count > 0 ? open.entries[0].record->node : NO_NODE;
    listing_free(&open);
    return next;
}

static const struct {
    const char *name;
    NodeId (*find)(Subject it);
} places[] = {{"start", of_start},
              {"goal", of_goal},
              {"cursor", of_cursor},
              {"current", of_current},
              {"next", of_next}};

static Value at_g(Subject it)
{
    const Record *record = history_latest(it.history, it.node);
    return amount(it, record != NULL ? record->g : NO_COST);
}

static Value at_h(Subject it)
{
    return amount(it, scene_estimate(&it.study->scene, &it.history->rules, it.node));
}

static Value at_f(Subject it)
{
    const Record *record = history_latest(it.history, it.node);
    return amount(it, record != NULL ? history_f(it.history, record) : NO_COST);
}

static Value at_true(Subject it)
{
    return amount(it, scene_true_cost(&it.study->scene, &it.history->rules, it.node));
}

static Value at_cost(Subject it)
{
    const Scene *scene = &it.study->scene;
    const bool has_cost = !scene_has_roads(scene) && !scene_is_wall(scene, it.node);
    return number(has_cost ? scene->grid.costs[it.node] : NO_COST);
}

static Value at_parent(Subject it)
{
    const Record *record = history_latest(it.history, it.node);
    return scene_name(&it.study->scene, record != NULL ? record->parent : NO_NODE);
}

static Value at_state(Subject it)
{
    const Record *record = history_latest(it.history, it.node);
    if (record == NULL) {
        return word(scene_is_wall(&it.study->scene, it.node) ? "wall" : "unseen");
    }
    return word(record->is_closed ? "is-closed" : "is-open");
}

static Value at_on_path(Subject it)
{
    return yes_or_no(it.history->nodes[it.node].from_goal > 0);
}

static const Measure place_measures[] = {
    {"g", at_g},       {"h", at_h},           {"f", at_f},         {"true", at_true},
    {"cost", at_cost}, {"parent", at_parent}, {"state", at_state}, {"on-path", at_on_path}};

static bool is_literal(const Scene *scene, Span term)
{
    static const char *const words[] = {"yes",  "no",      "none",      "unseen",
                                        "wall", "is-open", "is-closed", NULL};
    for (const SearchOption *option = search_options; option->name != NULL; option++) {
        if (option->choices != NULL && keyword_find(option->choices().at, term) >= 0) {
            return true;
        }
    }
    return (term.length > 0 && ascii_is_digit((uint8_t)term.start[0])) ||
           (scene_has_roads(scene) && roads_find(scene->roads.map, term) != NO_NODE) ||
           keyword_find(words, term) >= 0;
}

static bool evaluate_at(Subject it, Span name, Span place, Value *value, Error *error)
{
    int index = keyword_find(NAMES_OF(places).at, place);
    if (index >= 0) {
        it.node = places[index].find(it);
    } else if (!scene_find(&it.study->scene, place, &it.node, error)) {
        return false;
    }
    if (!keyword_parse(NAMES_OF(place_measures).at, name, "measure", &index, error)) {
        return false;
    }
    *value = it.node == NO_NODE ? word("none") : place_measures[index].take(it);
    return true;
}

static Value setting_of(Subject it, const SearchOption *option)
{
    Buffer shown = {0};
    option->show(&it.history->rules, &shown);
    const Value value = word(buffer_string(&shown));
    buffer_free(&shown);
    return value;
}

/* Always false. */
static bool explain_unknown(Span term, Error *error)
{
    const Names tables[] = {NAMES_OF(measures), NAMES_OF(places), search_option_names()};
    Names all = {{NULL}};
    for (size_t table = 0; table < COUNT_OF(tables); table++) {
        for (const char *const *name = tables[table].at; *name != NULL; name++) {
            names_add(&all, *name);
        }
    }
    int index = 0;
    return keyword_parse(all.at, term, "measure", &index, error);
}

static bool evaluate_word(Subject it, Span term, Value *value, Error *error)
{
    const int measure = keyword_find(NAMES_OF(measures).at, term);
    const int place = keyword_find(NAMES_OF(places).at, term);
    const SearchOption *option = search_option_named(term);
    if (span_starts_with(term, "\"") && scene_has_roads(&it.study->scene)) {
        if (!scene_find(&it.study->scene, term, &it.node, error)) {
            return false;
        }
        *value = scene_name(&it.study->scene, it.node);
    } else if (measure >= 0) {
        *value = measures[measure].take(it);
    } else if (place >= 0) {
        *value = scene_name(&it.study->scene, places[place].find(it));
    } else if (option != NULL) {
        *value = setting_of(it, option);
    } else if (!is_literal(&it.study->scene, term)) {
        return explain_unknown(term, error);
    } else if (!span_copy(term, value->text, sizeof value->text)) {
        return error_set(error, "'%.*s' is too long for a number", SPAN_SHOWN(term));
    }
    return true;
}

bool term_evaluate(const Study *study, Span term, Value *value, Error *error)
{
    Subject it = {study, &study->histories[0], NO_NODE};
    if (span_starts_with(term, "versus.")) {
        if (study->sides == 1) {
            return error_set(error,
                             "'%.*s' needs a second search; set one, like "
                             "versus.algorithm=greedy",
                             SPAN_SHOWN(term));
        }
        it.history = &study->histories[1];
        term = span_skip(term, strlen("versus."));
    }
    Span name;
    Span place;
    return span_split(term, '@', &name, &place) ? evaluate_at(it, name, place, value, error)
                                                : evaluate_word(it, term, value, error);
}
