/* What the keys and the mouse do in the inspector. */
#include "ui/inspector/actions.h"

#include "tutor/summary.h"
#include "ui/map/road_view.h"

#include <string.h>

static void answer(Inspector *inspector, int action, Key key)
{
    static const char fates[] = {
        [EVENT_OPEN] = 'o', [EVENT_IMPROVE] = 'i', [EVENT_REOPEN] = 'r', [EVENT_SKIP] = 's'};
    Study *study = inspector->study;
    Buffer *typed = &inspector->answer;
    uint64_t reply = study->cursor;
    if (action == ANSWER_DIGIT) {
        if (key == PRESS_BACKSPACE) {
            buffer_truncate(typed, typed->length - (typed->length > 0));
        } else if (typed->length < LONGEST_ANSWER) {
            buffer_add_char(typed, (char)key);
        }
        return;
    }
    if (action == ANSWER_FATE) {
        reply = (uint64_t)((const char *)memchr(fates, (int)key, sizeof fates) - fates);
    } else if (action == ANSWER_NUMBER && !span_to_u64(span_of(buffer_string(typed)), &reply)) {
        return;
    }
    quiz_answer(&study->quiz, &study->scene, &study->histories[0], (int64_t)reply);
    buffer_truncate(typed, 0);
    inspector->is_pointing = false;
}

static void predict(Inspector *inspector)
{
    if (inspector->is_lesson && inspector->tutorial.topics != 0) {
        tutorial_repeat_quiz(&inspector->tutorial);
    } else {
        study_predict(inspector->study, TOPIC_ALL);
    }
    inspector->is_pointing = false;
}

static void ask_next_question(Inspector *inspector, App *app)
{
    Study *study = inspector->study;
    quiz_ask(&study->quiz, &study->histories[0]);
    if (study->quiz.question != ASK_NOTHING) {
        return;
    }
    inspector_settle(inspector);
    if (inspector->is_lesson && inspector->tutorial.topics != 0 && !inspector->tutorial.is_done) {
        predict(inspector);
    } else {
        app_notify(app, "The search is over. You got %d of %d right. Press p to go again.",
                   study->quiz.right, study->quiz.asked);
    }
}

static void show_how(Inspector *inspector)
{
    Study *study = inspector->study;
    if (quiz_is_waiting(&study->quiz)) {
        quiz_reveal(&study->quiz, &study->scene, &study->histories[0]);
        buffer_truncate(&inspector->answer, 0);
        inspector->is_pointing = false;
    } else if (inspector->tutorial.topics != 0) {
        predict(inspector);
    } else {
        tutorial_solve(&inspector->tutorial);
        inspector_begin_page(inspector);
    }
}

static void tell_result(Inspector *inspector, App *app)
{
    const Study *study = inspector->study;
    const Tutorial *tutorial = &inspector->tutorial;
    const History *history = &study->histories[study->focus];
    Buffer text = {0};
    buffer_add(&text, "Searched again. ");
    summary_result(&study->scene, history, &text);
    inspector_settle(inspector);
    if (inspector->is_lesson && !tutorial->is_done && tutorial->hint.length > 0) {
        buffer_printf(&text, "\nHint: %s", buffer_string(&tutorial->hint));
    } else if (history->doubt != NULL) {
        buffer_printf(&text, " The shortest path is not guaranteed, because %s.", history->doubt);
    }
    app_notify(app, "%s", buffer_string(&text));
    buffer_free(&text);
}

static bool change_at_cursor(Study *study, Change change, Key key, Error *error)
{
    if (change == CHANGE_START || change == CHANGE_GOAL) {
        return study_set_end(study, change, study->cursor, error);
    }
    const bool is_wall = scene_is_wall(&study->scene, study->cursor);
    if (change == CHANGE_TERRAIN) {
        return is_wall ? error_set(error, "a wall has no cost; # removes it, if this page allows")
                       : study_set_tile(study, study->cursor, (int)(key - '0'), error);
    }
    const int before = is_wall ? study->original.grid.costs[study->cursor] : 1;
    return study_set_tile(study, study->cursor, is_wall ? max_int(before, 1) : GRID_WALL, error);
}

static void make_change(Inspector *inspector, App *app, Change change, Key key)
{
    Study *study = inspector->study;
    const bool is_at_cursor = change == CHANGE_WALLS || change == CHANGE_TERRAIN ||
                              change == CHANGE_START || change == CHANGE_GOAL;
    Error error;
    inspector->is_running = false;
    if (change == CHANGE_PREDICT) {
        predict(inspector);
    } else if (change == CHANGE_VERSUS) {
        study_set_sides(study, study->sides == 1 ? 2 : 1);
    } else if (is_at_cursor && !inspector->is_pointing) {
        inspector->is_pointing = true;
        app_notify(app, "That acts at the cursor. Move it with the arrows, and press %c again.",
                   (char)key);
    } else if (is_at_cursor ? change_at_cursor(study, change, key, &error)
                            : study_cycle(study, change, &error)) {
        tell_result(inspector, app);
    } else {
        app_notify_error(app, &error);
    }
}

static void move_cursor(Inspector *inspector, Key key)
{
    const Direction direction = arrow_direction(key);
    Study *study = inspector->study;
    const Grid *grid = &study->scene.grid;
    inspector->is_pointing = true;
    if (scene_has_roads(&study->scene)) {
        study->cursor = key == PRESS_TAB
                            ? (study->cursor + 1) % scene_size(&study->scene)
                            : road_view_town_towards(&study->scene.roads, study->cursor, direction);
        return;
    }
    if (!view_shows(&inspector->views[study->focus], grid_point(grid, study->cursor))) {
        study->cursor = inspector_focus(&study->histories[study->focus]);
    }
    const NodeId next = grid_step(grid, study->cursor, direction);
    study->cursor = next != NO_NODE ? next : study->cursor;
}

static void step(Inspector *inspector, int action, Key key)
{
    Study *study = inspector->study;
    const bool was_running = inspector->is_running;
    inspector->is_running = action == RUN && !was_running;
    inspector->is_pointing = false;
    inspector->lists.open.first = 0;
    inspector->lists.closed.first = 0;
    const bool runs_again = inspector->is_running && study_step(study) == study_last_step(study);
    if (runs_again || key == PRESS_HOME || key == '<') {
        study_seek(study, 0);
    } else if (action == STEP_ON || inspector->is_running) {
        inspector_advance(inspector, 1);
    } else if (action == STEP_BACK) {
        study_move(study, -1);
    } else if (action == STEP_FINELY) {
        study_move_finely(study, key == '.' ? 1 : -1);
    } else if (action == JUMP) {
        inspector_advance(inspector, LAST_STEP);
    }
}

static void scroll(ListPane *pane, int direction)
{
    pane->first = max_int(pane->first + direction * max_int(pane->area.height - 2, 1), 0);
}

static void show_next_value(Inspector *inspector, App *app)
{
    Study *study = inspector->study;
    if (inspector->drawn_zoom == ZOOM_MEDIUM) {
        study->shown = (ShownValue)((study->shown + 1) % SHOW_COUNT);
    }
    study->zoom = inspector->drawn_zoom = ZOOM_MEDIUM;
    app_notify(app, "Each tile shows its %c.", "FGH"[study->shown]);
}

void inspector_act(void *self, App *app, int action, Key key)
{
    Inspector *inspector = self;
    Study *study = inspector->study;
    switch (action) {
    case ANSWER_PLACE:
    case ANSWER_FATE:
    case ANSWER_DIGIT:
    case ANSWER_NUMBER:
        answer(inspector, action, key);
        break;
    case NEXT_QUESTION:
        ask_next_question(inspector, app);
        break;
    case STOP_PREDICTING:
        quiz_stop(&study->quiz);
        break;
    case NEXT_PAGE:
    case FINISH:
    case SKIP_PAGE:
    case PREVIOUS_PAGE:
        inspector_turn_page(inspector, app, action == PREVIOUS_PAGE ? -1 : 1);
        break;
    case SHOW_ME:
        show_how(inspector);
        break;
    case RESUME_GAME:
        app_close(app, inspector);
        break;
    case NEXT_GHOST:
        inspector_next_ghost(inspector);
        break;
    case OTHER_SIDE:
        study->focus = 1 - study->focus;
        break;
    case STEP_ON:
    case STEP_BACK:
    case STEP_FINELY:
    case JUMP:
    case RUN:
        step(inspector, action, key);
        break;
    case SET_SPEED:
        inspector->speed = clamp_int(inspector->speed + (key == '-' ? -1 : 1), 0, SPEED_COUNT - 1);
        break;
    case UNDO_CHANGES:
        study_reset(study);
        app_notify(app, "Everything is back as it was.");
        break;
    case POINT:
    case NEXT_TOWN:
        move_cursor(inspector, key);
        break;
    case SET_ZOOM:
        study->zoom = inspector->drawn_zoom = (Zoom)((inspector->drawn_zoom + 1) % ZOOM_AUTO);
        break;
    case SHOW_VALUE:
        show_next_value(inspector, app);
        break;
    case SCROLL_OPEN:
        scroll(&inspector->lists.open, key == PRESS_PAGE_UP ? -1 : 1);
        break;
    case SCROLL_CLOSED:
        scroll(&inspector->lists.closed, key == '{' ? -1 : 1);
        break;
    default:
        make_change(inspector, app, (Change)action, key);
    }
    inspector_settle(inspector);
}

void inspector_type(void *self, App *app, Key key)
{
    const Inspector *inspector = self;
    if (!inspector->is_lesson || inspector->study->quiz.question != ASK_NOTHING) {
        return;
    }
    if (key == PRESS_ENTER) {
        app_notify(app, "Do the task marked ▸ first. Or press ! to be shown how, or ] to skip it.");
    } else if (key < 0x80 && strchr("ahwemcrsxvp#123456789", (int)key) != NULL) {
        app_notify(app,
                   "This page keeps that fixed. In the menu, Explore lets you change anything.");
    }
}

static NodeId node_under(const Inspector *inspector, Point cell)
{
    const Study *study = inspector->study;
    for (int side = 0; side < study->sides; side++) {
        Point tile;
        if (!rect_contains(inspector->map_areas[side], cell)) {
            continue;
        }
        if (scene_has_roads(&study->scene)) {
            return road_view_town_at(inspector->map_areas[side], &study->scene.roads, cell);
        }
        if (view_tile_at(&inspector->views[side], cell, &tile) &&
            point_within(tile, study->scene.grid.width, study->scene.grid.height)) {
            return grid_node(&study->scene.grid, tile);
        }
    }
    return NO_NODE;
}

void inspector_point(void *self, App *app, UiEvent mouse)
{
    Inspector *inspector = self;
    const NodeId node = node_under(inspector, mouse.at);
    if (mouse.kind == UI_WHEEL_UP || mouse.kind == UI_WHEEL_DOWN) {
        SearchLists *lists = &inspector->lists;
        scroll(rect_contains(lists->closed.area, mouse.at) ? &lists->closed : &lists->open,
               mouse.kind == UI_WHEEL_UP ? -1 : 1);
    } else if (mouse.kind != UI_RELEASE && node != NO_NODE && inspector_offers(inspector, POINT)) {
        inspector->study->cursor = node;
        inspector->is_pointing = true;
        if (mouse.kind == UI_CLICK && mouse.is_right_button &&
            inspector_offers(inspector, CHANGE_WALLS)) {
            make_change(inspector, app, CHANGE_WALLS, '#');
        }
        inspector_settle(inspector);
    }
}
