#include "ui/inspector/graph.h"

#include "ui/inspector/strip.h"
#include "ui/map/map.h"
#include "ui/roads/diagram.h"
#include "ui/roads/table.h"

enum { GAP = 2, MOST_EDGE_ROWS = 6, TABLE_MARGIN = 1 };

static Point size_of(Rect rect)
{
    return (Point){max_int(rect.width, 0), max_int(rect.height, 0)};
}

/* The top of a lesson's room comes and goes with its words, so a diagram keeps to the bottom. */
static Rect steady_part(const Inspector *inspector, Rect area)
{
    rect_take_top(&area, inspector->unsteady_rows);
    return area;
}

static void choose_look(Inspector *inspector, Rect beside, Rect above)
{
    Atlas *atlas = &inspector->atlas;
    const Zoom zoom = inspector->study->zoom;
    atlas_lay_out(atlas, (Point[]){size_of(beside), size_of(above)});
    inspector->layout.is_table =
        zoom == ZOOM_AUTO ? !atlas_is_clear(atlas) : zoom == ZOOM_SMALL || !atlas->plate.has_chart;
}

static void fit_view(Inspector *inspector, int side, Rect area)
{
    const Picture picture = inspector_picture(inspector, side);
    const NodeId focus = inspector_focus(picture.search.history);
    const NodeId picked = picture.cursor != NO_NODE ? picture.cursor : picture.subject;
    View *view = &inspector->views[side];
    map_fit(view, area, &picture);
    if (inspector->layout.is_table) {
        /* A row that is clicked must stay under the mouse. */
        view_follow(view, (Point){0, (int)(picked != NO_NODE ? picked : focus)},
                    picked != NO_NODE ? 0 : TABLE_MARGIN);
        return;
    }
    if (!inspector->is_pointing) {
        diagram_follow(view, &inspector->atlas, focus, true);
    }
    if (picked != NO_NODE) {
        diagram_follow(view, &inspector->atlas, picked, false);
    }
}

static NodeId place_in_hand(const Inspector *inspector, int side)
{
    const Picture picture = inspector_picture(inspector, side);
    return picture.cursor != NO_NODE ? picture.cursor : inspector_focus(picture.search.history);
}

static void fit_table(Inspector *inspector, int side, Rect area)
{
    const Widths *widths = &inspector->atlas.widths;
    const int rows_width = table_width(widths, &inspector->study->histories[side]);
    const int edges_width = table_edges_width(widths);
    Rect *edges = &inspector->edges[side].area;
    area = rect_padded(area);
    if (rows_width + GAP + edges_width <= area.width) {
        *edges = rect_take_right(&area, area.width - rows_width - GAP);
        const int spare = min_int(edges->width - edges_width, GAP);
        *edges = (Rect){edges->x + spare, edges->y, edges_width, edges->height};
    } else {
        *edges = rect_take_bottom(&area, min_int(area.height / 3, MOST_EDGE_ROWS));
    }
    fit_view(inspector, side, area);
    const int count = roads_from(inspector->atlas.map, place_in_hand(inspector, side)).count;
    inspector->edges[side].first =
        clamp_int(inspector->edges[side].first, 0, count - (edges->height - 2));
}

Rect graph_fit_single(Inspector *inspector, Rect area, int aside)
{
    Rect beside = area;
    Rect above = area;
    const Rect lists = rect_take_right(&beside, aside);
    const Rect strip = rect_take_bottom(&above, STRIP_ROWS);
    const Rect rooms[ROOM_COUNT] = {steady_part(inspector, rect_padded(beside)),
                                    steady_part(inspector, rect_padded(above))};
    choose_look(inspector, rooms[ROOM_BESIDE], rooms[ROOM_ABOVE]);

    InspectorLayout *layout = &inspector->layout;
    if (layout->is_table) {
        layout->has_strip = table_width(&inspector->atlas.widths, &inspector->study->histories[0]) >
                            rect_padded(beside).width;
        fit_table(inspector, 0, layout->has_strip ? above : beside);
    } else {
        layout->has_strip = inspector->atlas.plate.room == ROOM_ABOVE;
        fit_view(inspector, 0, rooms[inspector->atlas.plate.room]);
    }
    return layout->has_strip ? strip : lists;
}

void graph_fit_side(Inspector *inspector, int side, Rect pane)
{
    const Rect room = steady_part(inspector, rect_padded(pane));
    choose_look(inspector, room, (Rect){0});
    if (inspector->layout.is_table) {
        fit_table(inspector, side, pane);
    } else {
        fit_view(inspector, side, room);
    }
}

void graph_draw_edges(const Inspector *inspector, Canvas *canvas, int side)
{
    const Picture picture = inspector_picture(inspector, side);
    if (picture.style == &table_style) {
        const ListPane *edges = &inspector->edges[side];
        table_draw_edges(canvas, edges->area, &picture, place_in_hand(inspector, side),
                         edges->first);
    }
}

/* A cursor that was left out of view comes to the search. In a table, left and right turn the page.
 */
NodeId graph_towards(const Inspector *inspector, Direction direction)
{
    const Study *study = inspector->study;
    const View *view = &inspector->views[study->focus];
    const Picture picture = inspector_picture(inspector, study->focus);
    if (picture.style->cells_of(view, &picture, study->cursor).width == 0) {
        return inspector_focus(picture.search.history);
    }
    if (!inspector->layout.is_table) {
        return diagram_towards(&inspector->atlas, study->cursor, direction);
    }
    const Point way = direction_offset(direction);
    return (NodeId)clamp_int((int)study->cursor + way.y + way.x * view->visible.y, 0,
                             view->size.y - 1);
}

/* In a long table the open places, which are those that matter, are far apart. */
NodeId graph_next_place(const Inspector *inspector)
{
    const Study *study = inspector->study;
    const History *history = &study->histories[0];
    const NodeId count = scene_size(&study->scene);
    if (!inspector->layout.is_table || history->open_count == 0) {
        return (study->cursor + 1) % count;
    }
    NodeId least = count - 1;
    for (size_t i = 0; i < history->open_count; i++) {
        const NodeId ahead = (history->open[i] + count - study->cursor - 1) % count;
        least = ahead < least ? ahead : least;
    }
    return (study->cursor + 1 + least) % count;
}
