/* Moving through the search, and about the map. */
#include "ui/inspector/keys.h"

#include "ui/map/roads.h"

/* Whatever moves the search stops it running, and brings the view back to it. */
static Inspector *take_over(Press press)
{
    Inspector *inspector = press.self;
    inspector->is_running = false;
    inspector->is_pointing = false;
    inspector->lists.open.first = 0;
    inspector->lists.closed.first = 0;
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
     "Next step: take a tile, and look at all its neighbours"},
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
        study->cursor = roads_town_towards(study->scene.roads.map, study->cursor, direction);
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
     "Move the cursor, to inspect a tile; or click one"},
    {jump,
     CAN_STEP,
     {PRESS_HOME, PRESS_END, '<', '>'},
     "Home End",
     "jump",
     "Jump to either end (also {<} and {>})"},
    {zoom, HAS_TILES, {'z'}, "z", "zoom", "Zoom: F, G and H; one value; or marks alone"},
    {0},
};
