#include "tutor/study.h"

#include <assert.h>
#include <string.h>

const char *const change_names[] = {
    "algorithm", "heuristic", "weight", "ties",   "moves",   "reopen", "cut-corners", "walls",
    "terrain",   "start",     "goal",   "versus", "predict", "graph",  "landmarks",   NULL};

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
                     .most_landmarks = MOST_LANDMARKS,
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
        study->original_rules[side].prepared = NULL;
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
    if (!landmarks_are_same(&study->scene.landmarks, &study->original.landmarks)) {
        return true;
    }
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
    if (cost == GRID_WALL) {
        landmark_remove(&scene->landmarks, node);
    }
    search_again(study, study->sides);
    return true;
}

bool study_toggle_landmark(Study *study, NodeId node, Error *error)
{
    LandmarkList *placed = &study->scene.landmarks;
    SearchOptions options = study->options[study->focus];
    if (scene_has_roads(&study->scene) || scene_is_wall(&study->scene, node)) {
        return error_set(error, "a landmark must stand on a tile of floor");
    }
    if (!options.algorithm->uses_h) {
        return error_set(error, "%s uses no H; change the algorithm first",
                         options.algorithm->title);
    }
    if (!landmark_remove(placed, node)) {
        while (placed->count >= study->most_landmarks) {
            landmark_remove(placed, placed->at[0]);
        }
        placed->at[placed->count++] = node;
    }
    options.heuristic = placed->count > 0 ? &heuristic_landmarks : NULL;
    study_set_options(study, study->focus, &options);
    return true;
}

bool study_is_prepared(const Study *study, int side, Error *error)
{
    const SearchRules asked = options_resolve(&study->options[side]);
    return scene_can_prepare(&study->scene, &asked, error);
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

void study_hide(Study *study, unsigned hidden)
{
    study->hidden = hidden;
    for (int side = 0; side < study->sides; side++) {
        study->histories[side].hidden = hidden;
    }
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
