/* Moving through the search, and about the map. */
#include "ui/inspector/keys.h"

#include "ui/inspector/graph.h"

/* Whatever moves the search stops it running, and brings the view back to it. */
static Inspector *take_over(Press press)
{
    Inspector *inspector = press.self;
    inspector->is_running = false;
    inspector->is_pointing = false;
    inspector->lists.open.first = 0;
    inspector->lists.closed.first = 0;
    inspector->edges[0].first = inspector->edges[1].first = 0;
    return inspector;
}

static void step_on(Press press)
{
    inspector_advance(take_over(press), 1);
}

static void step_back(Press press)
{
    study_move(take_over(press)->study, -1);
}

static void run_or_pause(Press press)
{
    const bool was_running = ((const Inspector *)press.self)->is_running;
    Inspector *inspector = take_over(press);
    if (was_running) {
        return;
    }
    inspector->is_running = true;
    if (study_step(inspector->study) == study_last_step(inspector->study)) {
        study_seek(inspector->study, 0);
    } else {
        inspector_advance(inspector, 1);
    }
}

const Binding inspector_step_keys[] = {
    {step_on,
     CAN_STEP,
     {'n'},
     "n",
     "next",
     "Next step: take one from the open list, and look at its neighbours"},
    {step_back, CAN_STEP, {'b'}, "b", "back", "Back a step"},
    {run_or_pause, CAN_STEP, {' '}, "Space", "run", "Run by itself, or pause"},
    {0},
};

static void step_finely(Press press)
{
    study_move_finely(take_over(press)->study, press.key == '.' ? 1 : -1);
}

static void jump(Press press)
{
    Inspector *inspector = take_over(press);
    if (press.key == PRESS_HOME || press.key == '<') {
        study_seek(inspector->study, 0);
    } else {
        inspector_advance(inspector, LAST_STEP);
    }
}

static void move_cursor(Press press)
{
    Inspector *inspector = press.self;
    const Direction direction = arrow_direction(press.key);
    Study *study = inspector->study;
    const Grid *grid = &study->scene.grid;
    inspector->is_pointing = true;
    if (scene_has_roads(&study->scene)) {
        study->cursor = graph_towards(inspector, direction);
        return;
    }
    if (!view_shows(&inspector->views[study->focus], grid_point(grid, study->cursor))) {
        study->cursor = inspector_focus(&study->histories[study->focus]);
    }
    const NodeId next = grid_step(grid, study->cursor, direction);
    study->cursor = next != NO_NODE ? next : study->cursor;
}

static void zoom(Press press)
{
    const Inspector *inspector = press.self;
    inspector->study->zoom = (Zoom)((inspector->layout.zoom + 1) % ZOOM_AUTO);
}

static void show_table(Press press)
{
    ((Inspector *)press.self)->study->zoom = ZOOM_SMALL;
}

static void show_diagram(Press press)
{
    const Inspector *inspector = press.self;
    inspector->study->zoom = ZOOM_LARGE;
    if (inspector->atlas.embedding.at == NULL) {
        app_notify(press.app, "This graph is too large or too tangled to draw.");
    } else if (!inspector->atlas.plate.has_chart) {
        app_notify(press.app, "This graph cannot be drawn clearly in the room that there is.");
    }
}

const Binding inspector_view_keys[] = {
    {step_finely,
     CAN_STEP | HAS_ONE_SIDE,
     {'.', ','},
     ". ,",
     "neighbour",
     "Forward or back by a single neighbour"},
    {move_cursor,
     CAN_POINT,
     {ARROW_KEYS},
     "arrows",
     "cursor",
     "Move the cursor, to inspect what is under it; or click"},
    {jump,
     CAN_STEP,
     {PRESS_HOME, PRESS_END, '<', '>'},
     "Home End",
     "jump",
     "Jump to either end (also {<} and {>})"},
    {zoom, HAS_TILES, {'z'}, "z", "zoom", "Zoom: F, G and H; one value; or marks alone"},
    {show_table,
     SHOWS_DIAGRAM,
     {'z'},
     "z",
     "table",
     "Show the graph as a table, with every F, G and H"},
    {show_diagram, SHOWS_TABLE, {'z'}, "z", "picture", "Show the graph as a picture"},
    {0},
};
