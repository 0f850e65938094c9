#include "tutor/lessons/measure.h"

#include "base/keyword.h"

#include <ctype.h>
#include <string.h>

/* The numbers come first, then the places, the yes-or-no questions and the settings. */
typedef enum {
    OF_STEP,
    OF_COST,
    OF_SHORTEST,
    OF_EXCESS,
    OF_LENGTH,
    OF_EXPANDED,
    OF_OPEN,
    OF_CLOSED,
    OF_IMPROVED,
    OF_REOPENED,
    OF_WALLS,
    OF_CHANGES,
    OF_RIGHT,
    OF_MOVES,
    OF_START,
    OF_GOAL,
    OF_CURSOR,
    OF_CURRENT,
    OF_NEXT,
    OF_FINISHED,
    OF_TRACED,
    OF_FOUND,
    OF_GUARANTEED,
    OF_REOPEN,
    OF_CUT_CORNERS,
    OF_ALGORITHM,
    OF_HEURISTIC,
    OF_TIES,
    OF_WEIGHT,
} Measure;

static const char *const measure_names[] = {
    "step",        "cost",      "shortest",  "excess",   "length",     "expanded",
    "open",        "closed",    "improved",  "reopened", "walls",      "changes",
    "right",       "moves",     "start",     "goal",     "cursor",     "current",
    "next",        "finished",  "traced",    "found",    "guaranteed", "reopen",
    "cut-corners", "algorithm", "heuristic", "ties",     "weight",     NULL};

typedef enum { AT_G, AT_H, AT_F, AT_TRUE, AT_COST, AT_PARENT, AT_STATE, AT_ON_PATH } PlaceMeasure;

static const char *const place_measure_names[] = {"g",      "h",     "f",       "true", "cost",
                                                  "parent", "state", "on-path", NULL};
static const char *const plain_words[] = {"yes",  "no",      "none",      "unseen",
                                          "wall", "is-open", "is-closed", NULL};

typedef PlaceName Value;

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

static Cost number_of(const Study *study, const History *history, Measure measure)
{
    if (measure == OF_WALLS || measure == OF_CHANGES) {
        return count_changes(study, measure == OF_WALLS);
    }
    const bool found = history->status == SEARCH_FOUND;
    const Cost numbers[] = {
        [OF_STEP] = history_step(history) - !history_step_is_complete(history),
        [OF_COST] = found ? history->path.cost : NO_COST,
        [OF_SHORTEST] = history->shortest,
        [OF_EXCESS] = found ? history->path.cost - history->shortest : NO_COST,
        [OF_LENGTH] = found ? (Cost)history->path.length - 1 : NO_COST,
        [OF_EXPANDED] = (Cost)history->expanded,
        [OF_OPEN] = (Cost)history->open_count,
        [OF_CLOSED] = (Cost)history_closed_count(history),
        [OF_IMPROVED] = (Cost)history->tally[EVENT_IMPROVE],
        [OF_REOPENED] = (Cost)history->tally[EVENT_REOPEN],
        [OF_RIGHT] = study->quiz.right,
        [OF_MOVES] = history->options.diagonals ? 8 : 4,
    };
    return numbers[measure];
}

static NodeId place_of(const Study *study, const History *history, Measure measure)
{
    if (measure == OF_NEXT) {
        Listing open = {0};
        history_list_open(history, &open);
        const NodeId next = open.count > 0 ? open.entries[0].record->node : NO_NODE;
        listing_free(&open);
        return next;
    }
    const NodeId places[] = {study->scene.start, study->scene.goal, study->cursor,
                             history_current(history)};
    return places[measure - OF_START];
}

static Value value_of(const Study *study, const History *history, Measure measure)
{
    const SearchOptions *options = &history->options;
    if (measure < OF_START) {
        return number(number_of(study, history, measure));
    }
    if (measure < OF_FINISHED) {
        return scene_name(&study->scene, place_of(study, history, measure));
    }
    if (measure < OF_ALGORITHM) {
        const bool truths[] = {history_is_finished(history),
                               history_is_finished(history) &&
                                   history_step(history) == history_last_step(history),
                               history->status == SEARCH_FOUND,
                               history->guarantee == GUARANTEE_HOLDS,
                               options->reopen,
                               options->cut_corners};
        return yes_or_no(truths[measure - OF_FINISHED]);
    }
    const Decimal weight = decimal_from_milli(options->weight);
    const char *const settings[] = {algorithm_names[options->algorithm],
                                    heuristic_names[options->heuristic],
                                    tie_rule_names[options->ties], weight.text};
    return word(settings[measure - OF_ALGORITHM]);
}

static Value value_at(const Scene *scene, const History *history, PlaceMeasure measure, NodeId node)
{
    const Record *record = history_latest(history, node);
    switch (measure) {
    case AT_G:
        return number(record != NULL ? record->g : NO_COST);
    case AT_H:
        return number(scene_estimate(scene, &history->options, node));
    case AT_F:
        return number(record != NULL ? history_f(history, record) : NO_COST);
    case AT_TRUE:
        return number(scene_true_cost(scene, &history->options, node));
    case AT_COST:
        return number(scene_has_roads(scene) || scene_is_wall(scene, node)
                          ? NO_COST
                          : scene->grid.costs[node]);
    case AT_PARENT:
        return scene_name(scene, record != NULL ? record->parent : NO_NODE);
    case AT_ON_PATH:
        return yes_or_no(history->nodes[node].from_goal > 0);
    case AT_STATE:
        break;
    }
    if (record == NULL) {
        return word(scene_is_wall(scene, node) ? "wall" : "unseen");
    }
    return word(record->is_closed ? "is-closed" : "is-open");
}

static bool is_literal(const Scene *scene, Span term)
{
    return (term.length > 0 && isdigit((uint8_t)term.start[0])) ||
           roads_find(&scene->roads, term) != NO_NODE || keyword_find(plain_words, term) >= 0 ||
           keyword_find(algorithm_names, term) >= 0 || keyword_find(heuristic_names, term) >= 0 ||
           keyword_find(tie_rule_names, term) >= 0;
}

static bool evaluate(const Study *study, Span term, Value *value, Error *error)
{
    const History *history = &study->histories[0];
    if (span_starts_with(term, "versus.")) {
        if (study->sides == 1) {
            return error_set(error,
                             "'%.*s' needs a second search; set one, like "
                             "versus.algorithm=greedy",
                             SPAN_SHOWN(term));
        }
        history = &study->histories[1];
        term = span_skip(term, strlen("versus."));
    }
    int index = 0;
    Span name;
    Span place;
    if (span_split(term, '@', &name, &place)) {
        const int named = keyword_find(measure_names, place);
        NodeId node = NO_NODE;
        if (named >= OF_START && named <= OF_NEXT) {
            node = place_of(study, history, (Measure)named);
        } else if (!scene_find(&study->scene, place, &node, error)) {
            return false;
        }
        if (!keyword_parse(place_measure_names, name, "measure", &index, error)) {
            return false;
        }
        *value = node == NO_NODE ? word("none")
                                 : value_at(&study->scene, history, (PlaceMeasure)index, node);
        return true;
    }
    if (keyword_find(measure_names, term) < 0 && is_literal(&study->scene, term)) {
        return span_copy(term, value->text, sizeof value->text) ||
               error_set(error, "'%.*s' is too long for a number", SPAN_SHOWN(term));
    }
    if (!keyword_parse(measure_names, term, "measure", &index, error)) {
        return false;
    }
    *value = value_of(study, history, (Measure)index);
    return true;
}

bool measure_fill(const Study *study, Span text, Buffer *out, Error *error)
{
    for (const char *brace; (brace = memchr(text.start, '{', text.length)) != NULL;) {
        const size_t before = (size_t)(brace - text.start);
        buffer_add_bytes(out, text.start, before);
        text = span_skip(text, before + 1);
        const char *end = memchr(text.start, '}', text.length);
        if (end == NULL) {
            return error_set(error, "a { is never closed; write a measure like {cost}");
        }
        const Span term = {text.start, (size_t)(end - text.start)};
        Value value;
        if (!evaluate(study, span_trim(term), &value, error)) {
            return false;
        }
        buffer_add(out, value.text);
        text = span_skip(text, term.length + 1);
    }
    buffer_add_bytes(out, text.start, text.length);
    return true;
}

static bool to_number(const Value *value, double *number)
{
    char *end = NULL;
    *number = strtod(value->text, &end);
    return isdigit((uint8_t)value->text[0]) && *end == '\0';
}

static const char *const operators[] = {"=", "!=", "<", "<=", ">", ">=", NULL};

/* Words are only ever equal or not, so `cost < 9` is false when there is no path. */
static bool compare(const Value *left, int operation, const Value *right)
{
    double a = 0;
    double b = 0;
    if (!to_number(left, &a) || !to_number(right, &b)) {
        const bool is_same = span_is(span_of(left->text), right->text);
        return operation < 2 && is_same == (operation == 0);
    }
    const bool outcomes[] = {a == b, a != b, (a < b), a <= b, (a > b), a >= b};
    return outcomes[operation];
}

bool measure_test(const Study *study, Span condition, bool *holds, Error *error)
{
    *holds = true;
    for (Span joint = span_of("and"); span_is(joint, "and");) {
        Span left;
        Span sign;
        Span right;
        if (!span_next_word(&condition, &left) || !span_next_word(&condition, &sign) ||
            !span_next_word(&condition, &right) || keyword_find(operators, sign) < 0) {
            break;
        }
        Value a = {""};
        Value b = {""};
        if (!evaluate(study, left, &a, error) || !evaluate(study, right, &b, error)) {
            return false;
        }
        if (*holds && !compare(&a, keyword_find(operators, sign), &b)) {
            *holds =
                error_set(error, "%.*s %.*s %.*s comes to %s %.*s %s", SPAN_SHOWN(left),
                          SPAN_SHOWN(sign), SPAN_SHOWN(right), a.text, SPAN_SHOWN(sign), b.text);
        }
        if (!span_next_word(&condition, &joint)) {
            return true;
        }
    }
    return error_set(error, "write comparisons with spaces, joined by 'and', like "
                            "step >= 3 and cost = shortest");
}
