#include "tutor/lessons/terms.h"

#include "base/ascii.h"
#include "tutor/lessons/places.h"

#include <string.h>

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
    return number(was_found(it) ? (Cost)it.history->walk.length - 1 : NO_COST);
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
    return number(gauge_changes(it.gauge).walls);
}

static Value of_changes(Subject it)
{
    return number(gauge_changes(it.gauge).tiles);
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

static Value of_places(Subject it)
{
    Cost count = 0;
    for (NodeId node = 0; node < scene_size(&it.study->scene); node++) {
        count += !scene_is_wall(&it.study->scene, node);
    }
    return number(count);
}

static Value of_edge(Subject it)
{
    return amount(it, gauge_step(it.gauge, it.side, it.gauge->marks[0], it.gauge->marks[1]));
}

static Value of_fault(Subject it)
{
    return word(fault_name(it.history->fault));
}

static Value of_wrong_step(Subject it)
{
    const WrongStep *wrong = &it.history->wrong;
    return number(wrong->kind != WRONG_NOTHING ? (Cost)wrong->event.step : NO_COST);
}

static Value of_fates(Subject it)
{
    return number(quiz_fate_count(&it.study->quiz));
}

static Value of_corner_count(Subject it)
{
    const Grid *grid = &it.study->scene.grid;
    Cost count = 0;
    for (NodeId tile = 0; tile < grid_size(grid); tile++) {
        count += corners_has_corner(grid, tile);
    }
    return number(count);
}

static Value of_landmark_count(Subject it)
{
    return number(it.history->prepared != NULL ? it.history->prepared->landmarks.list.count : 0);
}

/* These came with format 2, so a town that has one of their names keeps it. */
static const Measure later_measures[] = {{"cheapest", of_shortest},
                                         {"places", of_places},
                                         {"edge", of_edge},
                                         {"fault", of_fault},
                                         {"wrong-step", of_wrong_step},
                                         {"fates", of_fates},
                                         {"corner-count", of_corner_count},
                                         {"landmark-count", of_landmark_count}};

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
           keyword_find(words, term) >= 0 || place_fate_named(term) ||
           keyword_find(fault_names().at, term) >= 0;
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
    const Names tables[] = {NAMES_OF(measures), NAMES_OF(later_measures), place_names(),
                            search_option_names()};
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
    const Scene *scene = &it.study->scene;
    const int measure = keyword_find(NAMES_OF(measures).at, term);
    const int later = keyword_find(NAMES_OF(later_measures).at, term);
    const SearchOption *option = search_option_named(term);
    if (measure >= 0) {
        *value = measures[measure].take(it);
    } else if (place_is_named(it, term) ||
               (span_starts_with(term, "\"") && scene_has_roads(scene))) {
        if (!place_find(it, term, &it.node, error)) {
            return false;
        }
        *value = scene_name(scene, it.node);
    } else if (option != NULL && (option->release == 0 || !is_literal(scene, term))) {
        *value = setting_of(it, option);
    } else if (is_literal(scene, term)) {
        return span_copy(term, value->text, sizeof value->text) ||
               error_set(error, "'%.*s' is too long for a number", SPAN_SHOWN(term));
    } else if (later >= 0) {
        *value = later_measures[later].take(it);
    } else {
        return explain_unknown(term, error);
    }
    return true;
}

Subject term_subject(Gauge *gauge, int side)
{
    return (Subject){gauge, gauge->study, side, &gauge->study->histories[side], NO_NODE};
}

bool term_evaluate(Gauge *gauge, Span term, Value *value, Error *error)
{
    const int side = span_starts_with(term, "versus.");
    if (side == gauge->study->sides) {
        return error_set(error,
                         "'%.*s' needs a second search; set one, like versus.algorithm=greedy",
                         SPAN_SHOWN(term));
    }
    term = span_skip(term, side == 1 ? strlen("versus.") : 0);
    return memchr(term.start, '@', term.length) != NULL
               ? place_measure(term_subject(gauge, side), term, value, error)
               : evaluate_word(term_subject(gauge, side), term, value, error);
}
