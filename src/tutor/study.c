#include "tutor/study.h"

#include <assert.h>
#include <string.h>

const char *const change_names[] = {"algorithm", "heuristic",   "weight",  "ties",    "moves",
                                    "reopen",    "cut-corners", "walls",   "terrain", "start",
                                    "goal",      "versus",      "predict", NULL};

static void record(Study *study, int side)
{
    const SearchRules rules = options_resolve(&study->options[side]);
    history_record_faulty(&study->histories[side], &study->scene, &rules, study->faults[side]);
    study->histories[side].hidden = study->hidden;
    study->searches++;
}

void study_init(Study *study, Scene scene, const SearchOptions *options)
{
    *study = (Study){.scene = scene,
                     .options = {*options, *options},
                     .sides = 1,
                     .cursor = scene.start,
                     .zoom = ZOOM_AUTO};
    record(study, 0);
    study_keep(study);
}

void study_free(Study *study)
{
    for (int side = 0; side < MAX_SIDES; side++) {
        history_free(&study->histories[side]);
    }
    scene_free(&study->scene);
    scene_free(&study->original);
    scene_free(&study->undone);
    quiz_free(&study->quiz);
}

int study_step(const Study *study)
{
    return max_int(history_step(&study->histories[0]),
                   history_step(&study->histories[study->sides - 1]));
}

int study_last_step(const Study *study)
{
    return max_int(history_last_step(&study->histories[0]),
                   history_last_step(&study->histories[study->sides - 1]));
}

void study_seek(Study *study, int step)
{
    quiz_stop(&study->quiz);
    for (int side = 0; side < study->sides; side++) {
        history_seek_step(&study->histories[side], step);
    }
}

bool study_move(Study *study, int direction)
{
    const int step = study_step(study);
    const bool is_complete = history_step_is_complete(&study->histories[0]);
    study_seek(study, direction > 0 && !is_complete ? step : step + direction);
    return !is_complete || study_step(study) != step;
}

bool study_move_finely(Study *study, int direction)
{
    if (study->sides > 1) {
        return study_move(study, direction);
    }
    History *history = &study->histories[0];
    const size_t position = history->position;
    quiz_stop(&study->quiz);
    history_seek(history, direction > 0 ? position + 1 : position - 1);
    return history->position != position;
}

static void search_again(Study *study, int sides)
{
    const bool was_finished = history_is_finished(&study->histories[0]) &&
                              history_is_finished(&study->histories[study->sides - 1]);
    const int step = was_finished ? LAST_STEP : study_step(study);
    assert(sides >= 1 && sides <= MAX_SIDES);
    study->sides = sides;
    study->focus = min_int(study->focus, sides - 1);
    for (int side = 0; side < MAX_SIDES; side++) {
        history_free(&study->histories[side]);
        if (side < sides) {
            record(study, side);
        }
    }
    study_seek(study, step);
}

void study_keep(Study *study)
{
    scene_free(&study->original);
    study->original = scene_copy(&study->scene);
    memcpy(study->original_options, study->options, sizeof study->options);
    memcpy(study->original_faults, study->faults, sizeof study->faults);
    study->original_sides = study->sides;
    for (int side = 0; side < study->sides; side++) {
        study->original_rules[side] = study->histories[side].rules;
    }
}

bool study_redo(Study *study)
{
    if (grid_size(&study->undone.grid) == 0 || study_is_changed(study)) {
        return false;
    }
    scene_free(&study->scene);
    study->scene = study->undone;
    study->undone = (Scene){0};
    search_again(study, study->sides);
    return true;
}

void study_reset(Study *study)
{
    if (study_map_is_changed(study)) {
        scene_free(&study->undone);
        study->undone = scene_copy(&study->scene);
    }
    scene_free(&study->scene);
    study->scene = scene_copy(&study->original);
    memcpy(study->options, study->original_options, sizeof study->options);
    memcpy(study->faults, study->original_faults, sizeof study->faults);
    search_again(study, study->original_sides);
}

bool study_is_changed(const Study *study)
{
    for (int side = 0; side < min_int(study->sides, study->original_sides); side++) {
        if (!rules_equal(&study->histories[side].rules, &study->original_rules[side])) {
            return true;
        }
    }
    return study_map_is_changed(study);
}

bool study_map_is_changed(const Study *study)
{
    const Scene *now = &study->scene;
    const Scene *then = &study->original;
    return !scene_has_same_ends(now, then) ||
           memcmp(now->grid.costs, then->grid.costs, grid_size(&now->grid) * sizeof(TileCost)) != 0;
}

void study_set_options(Study *study, int side, const SearchOptions *options)
{
    study->options[side] = *options;
    search_again(study, max_int(study->sides, side + 1));
}

void study_set_fault(Study *study, int side, const Fault *fault)
{
    study->faults[side] = fault;
    study_set_options(study, side, &study->options[side < study->sides ? side : 0]);
}

void study_set_sides(Study *study, int sides)
{
    /* Two of the same would show nothing, so the second starts as the classic rival; or as
     * the same search without the fault. */
    if (sides > study->sides) {
        const bool is_astar = study->options[0].algorithm == &algorithm_astar;
        study->options[1] = study->options[0];
        study->faults[1] = NULL;
        if (study->faults[0] == NULL) {
            study->options[1].algorithm = is_astar ? &algorithm_dijkstra : &algorithm_astar;
        }
        study->focus = 1;
    }
    search_again(study, sides);
}

bool study_set_tile(Study *study, NodeId node, int cost, Error *error)
{
    Scene *scene = &study->scene;
    if (scene_has_roads(scene)) {
        return error_set(error, "a road map has no walls or terrain");
    }
    if (cost == GRID_WALL && scene_is_end(scene, node)) {
        return error_set(error, "a wall cannot go on the %s",
                         node == scene->start ? "start" : "goal");
    }
    scene->grid.costs[node] = (TileCost)cost;
    search_again(study, study->sides);
    return true;
}

bool study_move_end(Study *study, Change which, NodeId goal, NodeId node, Error *error)
{
    if (scene_is_wall(&study->scene, node)) {
        return error_set(error, "the %s cannot go in a wall", change_names[which]);
    }
    if (which == CHANGE_START) {
        study->scene.start = node;
    } else {
        scene_move_goal(&study->scene, goal, node);
    }
    search_again(study, study->sides);
    return true;
}

bool study_set_end(Study *study, Change which, NodeId node, Error *error)
{
    const NodeId nearest = scene_nearest_goal(&study->scene, &study->histories[0].rules, node);
    return study_move_end(study, which, nearest, node, error);
}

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
    if (scene_has_roads(&study->scene) && (option == CHANGE_MOVES || option == CHANGE_CORNERS)) {
        return error_set(error, "a road map has no diagonals");
    }
    return option != CHANGE_CORNERS || rules->moves.diagonals ||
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
    return true;
}

void study_hide(Study *study, unsigned hidden)
{
    study->hidden = hidden;
    for (int side = 0; side < study->sides; side++) {
        study->histories[side].hidden = hidden;
    }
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

void study_predict(Study *study, unsigned topics)
{
    if (!study_can_predict(study)) {
        return;
    }
    if (study->sides > 1) {
        study_set_sides(study, 1);
    }
    if (history_is_finished(&study->histories[0])) {
        study_seek(study, 0);
    }
    quiz_stop(&study->quiz);
    study->quiz.topics = topics;
    quiz_ask(&study->quiz, &study->histories[0]);
}
