/* Changing the search, the map, and how they are shown; by key and by mouse. */
#include "ui/inspector/keys.h"

#include "ui/inspector/graph.h"
#include "ui/inspector/keep.h"
#include "ui/map/map.h"
#include "ui/widgets/key_names.h"

#include <assert.h>

#define MAY(change) (1U << (change))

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

static void report(Press press, bool was_made, const Error *error)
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
    report(press, study_cycle(inspector->study, change_of(press.binding), &error), &error);
}

static bool change_at_cursor(Study *study, Change change, Key key, Error *error)
{
    if (change == CHANGE_START || change == CHANGE_GOAL) {
        return study_set_end(study, change, study->cursor, error);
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
        report(press,
               change_at_cursor(inspector->study, change_of(press.binding), press.key, &error),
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

static void show_next_value(Press press)
{
    const Inspector *inspector = press.self;
    Study *study = inspector->study;
    if (inspector->layout.zoom == ZOOM_MEDIUM) {
        study->shown = (ShownValue)((study->shown + 1) % SHOW_COUNT);
    }
    study->zoom = ZOOM_MEDIUM;
    app_notify(press.app, "Each tile shows its %c.", "FGH"[study->shown]);
}

static void set_speed(Press press)
{
    Inspector *inspector = press.self;
    inspector->speed =
        clamp_int(inspector->speed + (press.key == '-' ? -1 : 1), 0, SPEED_COUNT - 1);
}

static void scroll(ListPane *pane, int direction)
{
    pane->first = max_int(pane->first + direction * max_int(pane->area.height - 2, 1), 0);
}

static void scroll_open(Press press)
{
    scroll(&((Inspector *)press.self)->lists.open, press.key == PRESS_PAGE_UP ? -1 : 1);
}

static void scroll_closed(Press press)
{
    scroll(&((Inspector *)press.self)->lists.closed, press.key == '{' ? -1 : 1);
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
    {cycle_option, MAY(CHANGE_CORNERS), {'c'}, "c", "corners", "Whether diagonals may cut corners"},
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
    {show_next_value, HAS_TILES, {'f'}, "f", "value", "Show F, G or H at the middle zoom"},
    {set_speed, CAN_STEP, {'+', '=', '-'}, "+ -", "speed", "Run faster or slower"},
    {scroll_open,
     ALWAYS,
     {PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "PgUp PgDn",
     NULL,
     "Scroll the open list; the wheel scrolls either list"},
    {scroll_closed, ALWAYS, {'{', '}'}, "{ }", NULL, "Scroll the closed list"},
    {0},
};

static NodeId node_under(const Inspector *inspector, Point cell)
{
    NodeId node = NO_NODE;
    for (int side = 0; side < inspector->study->sides && node == NO_NODE; side++) {
        const Picture picture = inspector_picture(inspector, side);
        node = map_node_at(&inspector->views[side], &picture, cell);
    }
    return node;
}

static Change end_at(const Scene *scene, NodeId node)
{
    return node == scene->start ? CHANGE_START : CHANGE_GOAL;
}

/* An end passes over walls and the other ends, and lands on the next tile that is free. */
static void drag_end(Inspector *inspector, App *app, NodeId node)
{
    Study *study = inspector->study;
    const Scene *scene = &study->scene;
    if (!scene_is_wall(scene, node) && node != scene->start && !scene_is_goal(scene, node)) {
        Error error;
        report((Press){.self = inspector, .app = app},
               study_move_end(study, end_at(scene, inspector->dragged), inspector->dragged, node,
                              &error),
               &error);
        inspector->dragged = node;
    }
}

void inspector_point(void *self, App *app, UiEvent mouse)
{
    Inspector *inspector = self;
    const unsigned situation = inspector_situation(inspector);
    const NodeId node = node_under(inspector, mouse.at);
    const Scene *scene = &inspector->study->scene;
    if (mouse.kind == UI_CLICK || mouse.kind == UI_RELEASE) {
        const bool takes_end = mouse.kind == UI_CLICK && !mouse.is_right_button &&
                               node != NO_NODE &&
                               (node == scene->start || scene_is_goal(scene, node));
        inspector->dragged = takes_end ? node : NO_NODE;
    }
    if (wheel_direction(mouse) != 0) {
        SearchLists *lists = &inspector->lists;
        scroll(rect_contains(lists->closed.area, mouse.at) ? &lists->closed : &lists->open,
               wheel_direction(mouse));
    } else if (mouse.kind != UI_RELEASE && node != NO_NODE && (situation & CAN_POINT) != 0) {
        inspector->study->cursor = node;
        inspector->is_pointing = true;
        const NodeId held = inspector->dragged;
        if (mouse.kind == UI_DRAG && held != NO_NODE &&
            (situation & MAY(end_at(scene, held))) != 0) {
            drag_end(inspector, app, node);
        } else if (mouse.kind == UI_CLICK && mouse.is_right_button &&
                   (situation & MAY(CHANGE_WALLS)) != 0) {
            Error error;
            report((Press){.self = self, .app = app},
                   change_at_cursor(inspector->study, CHANGE_WALLS, '#', &error), &error);
        }
    }
}
