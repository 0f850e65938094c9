/* Changing the search, the map, and how they are shown. */
#include "ui/inspector/keys.h"

#include "ui/inspector/graph.h"
#include "ui/inspector/keep.h"
#include "ui/widgets/key_names.h"

#include <assert.h>

/* A key that makes a change needs leave for just that one. */
static Change change_of(const Binding *binding)
{
    Change change = 0;
    while (binding->needs != MAY(change)) {
        change++;
        assert(change < CHANGE_COUNT);
    }
    return change;
}

void inspector_report(Press press, bool was_made, const Error *error)
{
    Inspector *inspector = press.self;
    inspector->is_running = false;
    inspector->has_news = was_made;
    if (!was_made) {
        app_notify_error(press.app, error);
    }
}

static void cycle_option(Press press)
{
    const Inspector *inspector = press.self;
    Error error;
    inspector_report(press, study_cycle(inspector->study, change_of(press.binding), &error),
                     &error);
}

bool inspector_change_at_cursor(Study *study, Change change, Key key, Error *error)
{
    if (change == CHANGE_START || change == CHANGE_GOAL) {
        return study_set_end(study, change, study->cursor, error);
    }
    if (change == CHANGE_LANDMARKS) {
        return study_toggle_landmark(study, study->cursor, error);
    }
    const bool is_wall = scene_is_wall(&study->scene, study->cursor);
    if (change == CHANGE_TERRAIN) {
        return is_wall
                   ? error_set(error, "a wall has no cost; remove it first, if this page allows")
                   : study_set_tile(study, study->cursor, (int)(key - '0'), error);
    }
    const int before = is_wall ? study->original.grid.costs[study->cursor] : 1;
    return study_set_tile(study, study->cursor, is_wall ? max_int(before, 1) : GRID_WALL, error);
}

static void change_map(Press press)
{
    Inspector *inspector = press.self;
    Error error;
    if (inspector->is_pointing) {
        inspector_report(press,
                         inspector_change_at_cursor(inspector->study, change_of(press.binding),
                                                    press.key, &error),
                         &error);
        return;
    }
    inspector->is_running = false;
    inspector->is_pointing = true;
    app_notify(press.app, "That acts at the cursor. Move it with the arrows, and press %s again.",
               key_label(press.app, KEYS_INSPECTOR, (const char[]){(char)press.key, '\0'}).text);
}

static void undo_changes(Press press)
{
    Study *study = ((Inspector *)press.self)->study;
    if (study_redo(study)) {
        app_notify(press.app, "Your changes to the map are back.");
        return;
    }
    const bool can_redo = study_map_is_changed(study) && !scene_has_roads(&study->scene);
    keep_quietly(press.self, press.app);
    study_reset(study);
    app_notify(press.app, "Everything is back as it was.%s",
               key_phrase(press.app, KEYS_INSPECTOR,
                          can_redo ? " Press {u} again to have your map back." : "")
                   .text);
}

static void predict(Press press)
{
    Inspector *inspector = press.self;
    inspector->is_running = false;
    inspector->is_pointing = false;
    inspector->ops->begin_quiz(inspector);
}

static void stop_predicting(Press press)
{
    quiz_stop(&((Inspector *)press.self)->study->quiz);
}

static void toggle_versus(Press press)
{
    Inspector *inspector = press.self;
    inspector->is_running = false;
    study_set_sides(inspector->study, inspector->study->sides == 1 ? 2 : 1);
}

static void swap_sides(Press press)
{
    Study *study = ((Inspector *)press.self)->study;
    study->focus = 1 - study->focus;
}

static void next_place(Press press)
{
    Inspector *inspector = press.self;
    inspector->is_pointing = true;
    inspector->study->cursor = graph_next_place(inspector);
}

/* Passes over what a lesson has not yet taught. */
static ShownValue value_after(const History *history, ShownValue value)
{
    do {
        value = (ShownValue)((value + 1) % SHOW_COUNT);
    } while ((value == SHOW_F && history_hides(history, HIDE_F)) ||
             (value == SHOW_H && history_hides(history, HIDE_H)));
    return value;
}

static void show_next_value(Press press)
{
    const Inspector *inspector = press.self;
    Study *study = inspector->study;
    const History *history = &study->histories[0];
    if (inspector->layout.zoom == ZOOM_MEDIUM || study->shown == SHOW_BANDS) {
        study->shown = value_after(history, study->shown);
    }
    if (study->shown == SHOW_BANDS) {
        study->zoom = ZOOM_SMALL;
        app_notify(press.app, "Each band holds the tiles of about the same %c. An o is still open.",
                   search_lists_letter(history, SHOW_F));
        return;
    }
    study->zoom = ZOOM_MEDIUM;
    app_notify(press.app, "Each tile shows its %c.", search_lists_letter(history, study->shown));
}

static void set_speed(Press press)
{
    Inspector *inspector = press.self;
    inspector->speed =
        clamp_int(inspector->speed + (press.key == '-' ? -1 : 1), 0, SPEED_COUNT - 1);
}

static void scroll_open(Press press)
{
    list_pane_scroll(&((Inspector *)press.self)->lists.open, press.key == PRESS_PAGE_UP ? -1 : 1);
}

static void scroll_closed(Press press)
{
    Inspector *inspector = press.self;
    const int direction = press.key == '{' ? -1 : 1;
    list_pane_scroll(&inspector->lists.closed, direction);
    list_pane_scroll(&inspector->edges[inspector->study->focus], direction);
}

const Binding inspector_change_keys[] = {
    {swap_sides,
     CAN_SWAP_SIDES,
     {PRESS_TAB},
     "Tab",
     "side",
     "Choose the side whose settings you change"},
    {next_place,
     CAN_POINT | HAS_ONE_SIDE | SHOWS_DIAGRAM,
     {PRESS_TAB},
     "Tab",
     "place",
     "Move the cursor to each place in turn"},
    {next_place,
     CAN_POINT | HAS_ONE_SIDE | SHOWS_TABLE,
     {PRESS_TAB},
     "Tab",
     "open",
     "Move the cursor to each open place in turn"},
    {stop_predicting, IS_PREDICTING, {'p'}, "p", "stop", "Leave predict mode"},
    {predict,
     MAY(CHANGE_PREDICT),
     {'p'},
     "p",
     "predict",
     "Predict mode: say what the search will do next"},
    {toggle_versus,
     MAY(CHANGE_VERSUS),
     {'v'},
     "v",
     "versus",
     "Run two settings side by side, or go back to one"},
    {cycle_option,
     MAY(CHANGE_ALGORITHM),
     {'a'},
     "a",
     "algorithm",
     "Algorithm: each of those below, in turn"},
    {cycle_option, MAY(CHANGE_HEURISTIC), {'h'}, "h", "heuristic", "Heuristic: how H is guessed"},
    {change_map,
     MAY(CHANGE_WALLS),
     {'#'},
     "#",
     "wall",
     "Build or remove a wall at the cursor; or right-click"},
    {change_map,
     MAY(CHANGE_TERRAIN),
     {DIGIT_KEYS},
     "1-9",
     "cost",
     "Set the cost of the tile at the cursor"},
    {cycle_option, MAY(CHANGE_WEIGHT), {'w'}, "w", "weight", "Weight: what H is multiplied by"},
    {cycle_option, MAY(CHANGE_TIES), {'e'}, "e", "ties", "The rule for equal F"},
    {cycle_option, MAY(CHANGE_MOVES), {'m'}, "m", "moves", "Moves: 4, or 8 with the diagonals"},
    {cycle_option, MAY(CHANGE_CUT_CORNERS), {'c'}, "c", "cut", "Whether diagonals may cut corners"},
    {cycle_option,
     MAY(CHANGE_GRAPH),
     {'g'},
     "g",
     "graph",
     "Search every tile, or only the corners of walls"},
    {change_map,
     MAY(CHANGE_LANDMARKS),
     {'l'},
     "l",
     "landmark",
     "Place a landmark at the cursor, or take it up"},
    {cycle_option,
     MAY(CHANGE_REOPEN),
     {'r'},
     "r",
     "reopen",
     "Whether what is closed may be reopened"},
    {change_map,
     MAY(CHANGE_START),
     {'s'},
     "s",
     "start",
     "Move the start to the cursor; or drag it"},
    {change_map,
     MAY(CHANGE_GOAL),
     {'x'},
     "x",
     "goal",
     "Move the nearest goal to the cursor; or drag one"},
    {undo_changes, CAN_UNDO, {'u'}, "u", "undo all", "Undo all your changes"},
    {show_next_value, HAS_TILES, {'f'}, "f", "value", "Show F, G or H alone, or bands of equal F"},
    {set_speed, CAN_STEP, {'+', '=', '-'}, "+ -", "speed", "Run faster or slower"},
    {scroll_open,
     ALWAYS,
     {PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "PgUp PgDn",
     NULL,
     "Scroll the open list; the wheel scrolls either list"},
    {scroll_closed,
     ALWAYS,
     {'{', '}'},
     "{ }",
     NULL,
     "Scroll the closed list, and the edges beside a table"},
    {0},
};
