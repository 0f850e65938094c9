/* What the keys and the mouse do in the inspector. */
#include "ui/inspector_state.h"

#include "tutor/summary.h"
#include "ui/road_view.h"

#include <string.h>

/* An action below CHANGE_COUNT is that Change. */
enum {
    ANSWER_PLACE = CHANGE_COUNT,
    ANSWER_FATE,
    ANSWER_DIGIT,
    ANSWER_NUMBER,
    NEXT_QUESTION,
    STOP_PREDICTING,
    NEXT_PAGE,
    PREVIOUS_PAGE,
    SHOW_ME,
    RESUME_GAME,
    NEXT_GHOST,
    OTHER_SIDE,
    STEP_ON,
    STEP_BACK,
    STEP_FINELY,
    JUMP,
    RUN,
    SET_SPEED,
    UNDO_CHANGES,
    POINT,
    SET_ZOOM,
    SHOW_VALUE,
    SCROLL_OPEN,
    SCROLL_CLOSED,
};

#define DIGIT_KEYS '1', '2', '3', '4', '5', '6', '7', '8', '9'

const Binding inspector_bindings[] = {
    {ANSWER_PLACE, {PRESS_ENTER}, "Enter", "pick", "Pick the tile under the cursor"},
    {ANSWER_FATE, {'o'}, "o", "opened", "Answer that it is opened for the first time"},
    {ANSWER_FATE, {'i'}, "i", "improved", "Answer that it is open, and gets a lower G"},
    {ANSWER_FATE,
     {'r'},
     "r",
     "reopened",
     "Answer that it is closed, and goes back on the open list"},
    {ANSWER_FATE, {'s'}, "s", "skipped", "Answer that it is left as it is"},
    {ANSWER_DIGIT, {'0', DIGIT_KEYS, PRESS_BACKSPACE}, "0-9", "type", "Type the number"},
    {ANSWER_NUMBER, {PRESS_ENTER}, "Enter", "answer", "Give the number as your answer"},
    {NEXT_PAGE, {PRESS_ENTER, ']'}, "Enter", "next page", "Turn the page"},
    {NEXT_QUESTION,
     {PRESS_ENTER, ' ', 'n'},
     "Enter",
     "next question",
     "Go on to the next question"},
    {RESUME_GAME, {'t'}, "t", "game", "Go back to the game"},
    {STEP_ON, {'n'}, "n", "next", "Next step: take a tile, and look at all its neighbours"},
    {STEP_BACK, {'b'}, "b", "back", "Back a step"},
    {RUN, {' '}, "Space", "run", "Run by itself, or pause"},
    {SHOW_ME, {'!'}, "!", "show me", "Have the task done for you"},
    {STEP_FINELY, {'.', ','}, ". ,", "neighbour", "Forward or back by a single neighbour"},
    {POINT, {ARROW_KEYS}, "arrows", "cursor", "Move the cursor, to inspect a tile; or click one"},
    {JUMP,
     {PRESS_HOME, PRESS_END, '<', '>'},
     "Home End",
     "jump",
     "Jump to either end (also < and >)"},
    {SET_ZOOM, {'z'}, "z", "zoom", "Zoom: F, G and H; one value; or marks alone"},
    {NEXT_GHOST, {PRESS_TAB}, "Tab", "ghost", "Look at the next ghost's search"},
    {OTHER_SIDE, {PRESS_TAB}, "Tab", "side", "Choose the side whose settings you change"},
    {STOP_PREDICTING, {'p'}, "p", "stop", "Leave predict mode"},
    {CHANGE_PREDICT, {'p'}, "p", "predict", "Predict mode: say what the search will do next"},
    {CHANGE_VERSUS, {'v'}, "v", "versus", "Run two settings side by side, or go back to one"},
    {CHANGE_ALGORITHM, {'a'}, "a", "algorithm", "Algorithm: A*, Dijkstra, greedy, breadth-first"},
    {CHANGE_HEURISTIC, {'h'}, "h", "heuristic", "Heuristic: how H is guessed"},
    {CHANGE_WALLS, {'#'}, "#", "wall", "Build or remove a wall at the cursor; or right-click"},
    {CHANGE_TERRAIN, {DIGIT_KEYS}, "1-9", "cost", "Set the cost of the tile at the cursor"},
    {CHANGE_WEIGHT, {'w'}, "w", "weight", "Weight: what H is multiplied by"},
    {CHANGE_TIES, {'e'}, "e", "ties", "The rule for equal F"},
    {CHANGE_MOVES, {'m'}, "m", "moves", "Moves: 4, or 8 with the diagonals"},
    {CHANGE_CORNERS, {'c'}, "c", "corners", "Whether diagonals may cut corners"},
    {CHANGE_REOPEN, {'r'}, "r", "reopen", "Whether closed tiles may be reopened"},
    {CHANGE_START, {'s'}, "s", "start", "Move the start to the cursor"},
    {CHANGE_GOAL, {'x'}, "x", "goal", "Move the goal to the cursor"},
    {UNDO_CHANGES, {'u'}, "u", "undo all", "Undo all your changes"},
    {SHOW_VALUE, {'f'}, "f", "value", "Show F, G or H at the middle zoom"},
    {SET_SPEED, {'+', '=', '-'}, "+ -", "speed", "Run faster or slower"},
    {SCROLL_OPEN,
     {PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "PgUp PgDn",
     NULL,
     "Scroll the open list; the wheel scrolls either list"},
    {SCROLL_CLOSED, {'{', '}'}, "{ }", NULL, "Scroll the closed list"},
    {PREVIOUS_PAGE, {'['}, "[", "page back", "Go back a page"},
    {0},
};

static bool offers_in_quiz(const Inspector *inspector, int action)
{
    const Quiz *quiz = &inspector->study->quiz;
    const Question question = quiz->is_answered ? ASK_NOTHING : quiz->question;
    const bool is_page_done = inspector->is_lesson && inspector->tutorial.is_done;
    switch (action) {
    case ANSWER_PLACE:
    case POINT:
        return question == ASK_NEXT;
    case ANSWER_FATE:
        return question == ASK_FATE;
    case ANSWER_DIGIT:
    case ANSWER_NUMBER:
        return question >= ASK_G;
    case NEXT_PAGE:
        return quiz->is_answered && is_page_done;
    case NEXT_QUESTION:
        return quiz->is_answered && !is_page_done;
    default:
        return action == STOP_PREDICTING || action >= SET_ZOOM;
    }
}

bool inspector_offers(const void *self, int action)
{
    const Inspector *inspector = self;
    const Study *study = inspector->study;
    const Tutorial *tutorial = &inspector->tutorial;
    if (action == SHOW_ME || action == PREVIOUS_PAGE) {
        return inspector->is_lesson &&
               (action == SHOW_ME ? !tutorial->is_done : tutorial->page > 0);
    }
    if (action == RESUME_GAME) {
        return inspector->game != NULL;
    }
    if (action == SET_ZOOM || action == SHOW_VALUE) {
        return !scene_has_roads(&study->scene);
    }
    if (study->quiz.question != ASK_NOTHING) {
        return offers_in_quiz(inspector, action);
    }
    const unsigned allowed = inspector->is_lesson ? tutorial->allowed : ALL_CHANGES;
    switch (action) {
    case NEXT_PAGE:
        return inspector->is_lesson && tutorial->is_done;
    case NEXT_GHOST:
        return inspector->game != NULL && inspector->moment->ghost_count > 1 && study->sides == 1;
    case OTHER_SIDE:
        return study->sides > 1 && allowed != 0;
    case UNDO_CHANGES:
        return allowed != 0;
    case STEP_FINELY:
        return study->sides == 1;
    default:
        return action < CHANGE_COUNT ? (allowed & 1U << action) != 0 : action >= STEP_ON;
    }
}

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

static void tell_result(const Study *study, App *app)
{
    const History *history = &study->histories[study->focus];
    Buffer text = {0};
    buffer_add(&text, "Searched again. ");
    summary_result(&study->scene, history, &text);
    if (history->guarantee != GUARANTEE_HOLDS) {
        buffer_printf(&text, " The shortest path is not guaranteed, because %s.",
                      summary_doubt(history->guarantee));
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
    Error error;
    if (change == CHANGE_PREDICT) {
        study_predict(study, inspector->topics);
        inspector->is_pointing = false;
    } else if (change == CHANGE_VERSUS) {
        study_set_sides(study, study->sides == 1 ? 2 : 1);
    } else if (change >= CHANGE_WALLS && !inspector->is_pointing) {
        inspector->is_pointing = true;
        app_notify(app, "That acts at the cursor. Move it with the arrows, and press %c again.",
                   (char)key);
    } else if (change >= CHANGE_WALLS ? change_at_cursor(study, change, key, &error)
                                      : study_cycle(study, change, &error)) {
        tell_result(study, app);
    } else {
        app_notify_error(app, &error);
    }
}

static void move_cursor(Inspector *inspector, Direction direction)
{
    Study *study = inspector->study;
    const Grid *grid = &study->scene.grid;
    inspector->is_pointing = true;
    if (scene_has_roads(&study->scene)) {
        study->cursor = road_view_town_towards(&study->scene.roads, study->cursor, direction);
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

static void adjust_view(Inspector *inspector, App *app, int action, Key key)
{
    static const char *const shown_names[] = {"F", "G", "H"};
    Study *study = inspector->study;
    if (action == POINT) {
        move_cursor(inspector, arrow_direction(key));
    } else if (action == SET_ZOOM) {
        study->zoom = (Zoom)((inspector->drawn_zoom + 1) % ZOOM_AUTO);
        inspector->drawn_zoom = study->zoom;
    } else if (action == SHOW_VALUE) {
        study->shown =
            (ShownValue)((study->shown + (inspector->drawn_zoom == ZOOM_MEDIUM)) % SHOW_COUNT);
        study->zoom = inspector->drawn_zoom = ZOOM_MEDIUM;
        app_notify(app, "Each tile shows its %s.", shown_names[study->shown]);
    } else {
        scroll(action == SCROLL_OPEN ? &inspector->lists.open : &inspector->lists.closed,
               key == PRESS_PAGE_UP || key == '{' ? -1 : 1);
    }
}

static void manage(Inspector *inspector, App *app, int action)
{
    Study *study = inspector->study;
    if (action == NEXT_QUESTION) {
        quiz_ask(&study->quiz, &study->histories[0]);
        if (study->quiz.question == ASK_NOTHING) {
            app_notify(app, "The search is over. You got %d of %d right. Press p to go again.",
                       study->quiz.right, study->quiz.asked);
        }
    } else if (action == STOP_PREDICTING) {
        quiz_stop(&study->quiz);
    } else if (action == NEXT_PAGE || action == PREVIOUS_PAGE) {
        inspector_turn_page(inspector, app, action == NEXT_PAGE ? 1 : -1);
    } else if (action == SHOW_ME) {
        tutorial_solve(&inspector->tutorial);
        inspector_begin_page(inspector);
    } else if (action == RESUME_GAME) {
        app_close(app, inspector);
    } else if (action == NEXT_GHOST) {
        inspector_next_ghost(inspector);
    } else {
        study->focus = 1 - study->focus;
    }
}

void inspector_act(void *self, App *app, int action, Key key)
{
    Inspector *inspector = self;
    if (action < CHANGE_COUNT) {
        inspector->is_running = false;
        make_change(inspector, app, (Change)action, key);
    } else if (action <= ANSWER_NUMBER) {
        answer(inspector, action, key);
    } else if (action <= OTHER_SIDE) {
        manage(inspector, app, action);
    } else if (action <= RUN) {
        step(inspector, action, key);
    } else if (action == SET_SPEED) {
        inspector->speed = clamp_int(inspector->speed + (key == '-' ? -1 : 1), 0, SPEED_COUNT - 1);
    } else if (action == UNDO_CHANGES) {
        study_reset(inspector->study);
        app_notify(app, "Everything is back as it was.");
    } else {
        adjust_view(inspector, app, action, key);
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
        app_notify(app, "Do the task marked ▸ first, or press ! to be shown.");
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
