/* The mouse: pointing, dragging an end, building a wall, and scrolling. */
#include "ui/inspector/graph.h"
#include "ui/inspector/keys.h"
#include "ui/map/map.h"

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
    if (!scene_is_wall(scene, node) && !scene_is_end(scene, node)) {
        Error error;
        inspector_report((Press){.self = inspector, .app = app},
                         study_move_end(study, end_at(scene, inspector->dragged),
                                        inspector->dragged, node, &error),
                         &error);
        inspector->dragged = node;
    }
}

/* A table keeps to the cursor, so there the wheel moves that. */
static void turn_wheel(Inspector *inspector, UiEvent mouse)
{
    const int direction = wheel_direction(mouse);
    const Situation situation = inspector_situation(inspector);
    const bool has_table = (situation & SHOWS_TABLE) != 0;
    ListPane *edges = &inspector->edges[inspector->study->focus];
    SearchLists *lists = &inspector->lists;
    if (has_table && (situation & CAN_POINT) != 0 && node_under(inspector, mouse.at) != NO_NODE) {
        inspector->is_pointing = true;
        inspector->study->cursor =
            graph_towards(inspector, direction < 0 ? DIRECTION_UP : DIRECTION_DOWN);
    } else if (has_table && rect_contains(edges->area, mouse.at)) {
        list_pane_scroll(edges, direction);
    } else {
        list_pane_scroll(
            rect_contains(lists->closed.area, mouse.at) ? &lists->closed : &lists->open, direction);
    }
}

void inspector_point(void *self, App *app, UiEvent mouse)
{
    Inspector *inspector = self;
    const Situation situation = inspector_situation(inspector);
    const NodeId node = node_under(inspector, mouse.at);
    const Scene *scene = &inspector->study->scene;
    if (mouse.kind == UI_CLICK || mouse.kind == UI_RELEASE) {
        const bool takes_end = mouse.kind == UI_CLICK && !mouse.is_right_button &&
                               node != NO_NODE && scene_is_end(scene, node);
        inspector->dragged = takes_end ? node : NO_NODE;
    }
    if (wheel_direction(mouse) != 0) {
        turn_wheel(inspector, mouse);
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
            inspector_report(
                (Press){.self = self, .app = app},
                inspector_change_at_cursor(inspector->study, CHANGE_WALLS, '#', &error), &error);
        }
    }
}
