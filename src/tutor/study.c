#include "tutor/study.h"

#include <string.h>

const char *const change_names[] = {"algorithm", "heuristic",   "weight",  "ties",    "moves",
                                    "reopen",    "cut-corners", "walls",   "terrain", "start",
                                    "goal",      "versus",      "predict", NULL};

void study_init(Study *study, Scene scene, const SearchOptions *options)
{
    *study = (Study){.scene = scene,
                     .options = {*options, *options},
                     .sides = 1,
                     .cursor = scene.start,
                     .zoom = ZOOM_AUTO};
    history_record(&study->histories[0], &study->scene, options);
    study_keep(study);
}

void study_free(Study *study)
{
    for (int side = 0; side < MAX_SIDES; side++) {
        history_free(&study->histories[side]);
    }
    scene_free(&study->scene);
    scene_free(&study->original);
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
    study->sides = sides;
    study->focus = min_int(study->focus, sides - 1);
    for (int side = 0; side < MAX_SIDES; side++) {
        history_free(&study->histories[side]);
        if (side < sides) {
            history_record(&study->histories[side], &study->scene, &study->options[side]);
        }
    }
    study_seek(study, step);
}

void study_keep(Study *study)
{
    scene_free(&study->original);
    study->original = scene_copy(&study->scene);
    memcpy(study->original_options, study->options, sizeof study->options);
    study->original_sides = study->sides;
}

void study_reset(Study *study)
{
    scene_free(&study->scene);
    study->scene = scene_copy(&study->original);
    memcpy(study->options, study->original_options, sizeof study->options);
    search_again(study, study->original_sides);
}

bool study_is_changed(const Study *study)
{
    const Scene *now = &study->scene;
    const Scene *then = &study->original;
    for (int side = 0; side < min_int(study->sides, study->original_sides); side++) {
        if (!options_equal(&study->options[side], &study->original_options[side])) {
            return true;
        }
    }
    return now->start != then->start || now->goal != then->goal ||
           memcmp(now->grid.costs, then->grid.costs, grid_size(&now->grid) * sizeof(TileCost)) != 0;
}

void study_set_options(Study *study, int side, const SearchOptions *options)
{
    study->options[side] = *options;
    search_again(study, max_int(study->sides, side + 1));
}

void study_set_sides(Study *study, int sides)
{
    /* Two of the same would show nothing, so the second starts as the classic rival. */
    if (sides > study->sides) {
        const bool is_astar = study->options[0].algorithm == ALGORITHM_ASTAR;
        study->options[1] = study->options[0];
        study->options[1].algorithm = is_astar ? ALGORITHM_DIJKSTRA : ALGORITHM_ASTAR;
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
    if (cost == GRID_WALL && (node == scene->start || node == scene->goal)) {
        return error_set(error, "a wall cannot go on the %s",
                         node == scene->start ? "start" : "goal");
    }
    scene->grid.costs[node] = (TileCost)cost;
    search_again(study, study->sides);
    return true;
}

bool study_set_end(Study *study, Change which, NodeId node, Error *error)
{
    if (scene_is_wall(&study->scene, node)) {
        return error_set(error, "the %s cannot go in a wall", change_names[which]);
    }
    *(which == CHANGE_START ? &study->scene.start : &study->scene.goal) = node;
    search_again(study, study->sides);
    return true;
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
    const SearchOptions *options = &study->options[study->focus];
    const Algorithm algorithm = options->algorithm;
    const bool is_blind = algorithm == ALGORITHM_DIJKSTRA || algorithm == ALGORITHM_BFS;
    if (is_blind && (option == CHANGE_HEURISTIC || option == CHANGE_WEIGHT)) {
        return error_set(error, "%s uses no H; change the algorithm first",
                         algorithm_title(algorithm));
    }
    if (algorithm == ALGORITHM_BFS && option == CHANGE_TIES) {
        return error_set(error, "breadth-first always takes the oldest");
    }
    if (algorithm != ALGORITHM_ASTAR && option == CHANGE_REOPEN) {
        return error_set(error, "only A* ever reopens; change the algorithm first");
    }
    if (scene_has_roads(&study->scene) && (option == CHANGE_MOVES || option == CHANGE_CORNERS)) {
        return error_set(error, "a road map has no diagonals");
    }
    return option != CHANGE_CORNERS || options->diagonals ||
           error_set(error, "only diagonal moves can cut corners; allow 8 moves first");
}

bool study_cycle(Study *study, Change option, Error *error)
{
    if (!has_effect(study, option, error)) {
        return false;
    }
    SearchOptions options = study->options[study->focus];
    const Heuristic heuristic = options_resolve(options).heuristic;
    if (option == CHANGE_ALGORITHM) {
        options.algorithm = (Algorithm)((options.algorithm + 1) % ALGORITHM_COUNT);
    } else if (option == CHANGE_HEURISTIC && scene_has_roads(&study->scene)) {
        options.heuristic = heuristic == HEURISTIC_ZERO ? HEURISTIC_DEFAULT : HEURISTIC_ZERO;
    } else if (option == CHANGE_HEURISTIC) {
        options.heuristic = (Heuristic)((heuristic + 1) % HEURISTIC_DEFAULT);
    } else if (option == CHANGE_WEIGHT) {
        options.weight = next_weight(options.weight);
    } else if (option == CHANGE_TIES) {
        options.ties = (TieRule)((options.ties + 1) % TIES_COUNT);
    } else if (option == CHANGE_MOVES) {
        options.diagonals = !options.diagonals;
    } else if (option == CHANGE_REOPEN) {
        options.reopen = !options.reopen;
    } else if (option == CHANGE_CORNERS) {
        options.cut_corners = !options.cut_corners;
    }
    study_set_options(study, study->focus, &options);
    return true;
}

void study_predict(Study *study, unsigned topics)
{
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
