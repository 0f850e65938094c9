#include "ui/roads/table.h"

#include "base/utf8.h"
#include "ui/map/standing.h"

enum {
    MARK_WIDTH = 2,
    LIST_WORD = 6,
    GAP = 2,
    LEAST_NAME = 6,
    LEAST_EDGES_WIDTH = 18,
    MOST_EDGE_NAME = 24,
};

typedef struct {
    int name;
    int list; /* 1 if there is room only for its mark */
    int number;
    int parent; /* 0 if there is no room for it */
} Columns;

static int fixed_width(int list, int number)
{
    return MARK_WIDTH + GAP + list + 3 * (GAP + number);
}

int table_width(const Widths *widths, const History *history)
{
    return fixed_width(LIST_WORD, widths_in_search(widths, history)) +
           2 * max_int(widths->name, LEAST_NAME) + GAP;
}

static Columns columns_of(const Picture *picture, int width)
{
    const Widths *widths = &picture->atlas->widths;
    const int number = widths_in_search(widths, picture->search.history);
    const int wanted = max_int(widths->name, LEAST_NAME);
    const bool has_words =
        width - fixed_width(LIST_WORD, number) >= min_int(wanted, 2 * LEAST_NAME);
    const int list = has_words ? LIST_WORD : 1;
    const int room = width - fixed_width(list, number);
    const int name =
        clamp_int(max_int(room * 2 / 3, 2 * LEAST_NAME), LEAST_NAME, min_int(wanted, room));
    const int parent = min_int(room - name - GAP, wanted);
    return parent >= LEAST_NAME ? (Columns){name, list, number, parent}
                                : (Columns){clamp_int(room, LEAST_NAME, wanted), list, number, 0};
}

/* The heading is above the view's cells. */
static void fit(View *view, Rect area, const Picture *picture)
{
    const int width = table_width(&picture->atlas->widths, picture->search.history);
    rect_take_top(&area, 1);
    view_fit(view, area, (Point){1, (int)scene_size(picture->search.scene)},
             (Point){clamp_int(width, 1, area.width), 1});
    view->cells.x = area.x;
    view->cells.y = area.y;
}

static void write_name(Pen *pen, Ink ink, const char *name, int width)
{
    const PlaceName shown = name_within(name, width);
    pen_write(pen, ink, "%s%*s", shown.text, width - utf8_width(shown.text), "");
}

static void write_cell(Pen *pen, Ink ink, int width, const char *text)
{
    pen_write(pen, ink, "%*s", GAP + width, text);
}

static void write_values(Pen *pen, Ink ink, int width, const History *history, const char *f,
                         const char *g, const char *h)
{
    if (!history_hides(history, HIDE_F)) {
        write_cell(pen, ink, width, f);
    }
    write_cell(pen, ink, width, g);
    if (!history_hides(history, HIDE_H)) {
        write_cell(pen, ink, width, h);
    }
}

static void draw_heading(Canvas *canvas, const View *view, const Picture *picture)
{
    const Rect cells = view->cells;
    const Columns columns = columns_of(picture, cells.width);
    Pen pen = {canvas, cells.x + MARK_WIDTH, cells.y - 1, cells.x + cells.width};
    write_name(&pen, INK_FAINT, scene_noun(picture->search.scene), columns.name);
    pen_write(&pen, INK_FAINT, "%-*s", GAP + columns.list, columns.list > 1 ? "  list" : "");
    write_values(&pen, INK_FAINT, columns.number, picture->search.history, "F", "G", "H");
    pen_write(&pen, INK_FAINT, "%s", columns.parent > 0 ? "  parent" : "");
}

static void draw_row(Pen pen, Columns columns, const SearchLayer *search, NodeId town)
{
    const Scene *scene = search->scene;
    const History *history = search->history;
    const Sight sight = standing_sight(search, town);
    const bool is_seen = sight.standing != NULL;
    const Ink ink = is_seen ? INK_PLAIN : INK_FAINT;
    if (scene_is_end(scene, town)) {
        canvas_put(pen.canvas, (Point){pen.x, pen.y}, INK_END, town == scene->start ? 'S' : 'X');
    }
    pen.x += MARK_WIDTH;
    write_name(&pen, is_seen ? INK_STRONG : INK_PLAIN, roads_name(scene->roads.map, town),
               columns.name);
    pen.x += GAP;
    if (is_seen && columns.list > 1) {
        Pen word = pen;
        pen_write(&word, sight.standing->ink, "%-*s", columns.list, sight.standing->word);
    } else if (is_seen) {
        canvas_put(pen.canvas, (Point){pen.x, pen.y}, sight.standing->ink, sight.standing->mark);
    }
    pen.x += columns.list;
    write_values(&pen, ink, columns.number, history,
                 is_seen ? history_cost(history, sight.f).text : "",
                 is_seen ? history_cost(history, sight.g).text : "",
                 history_cost(history, scene_estimate(scene, &history->rules, town)).text);
    const NodeId parent = is_seen ? history_latest(history, town)->parent : NO_NODE;
    if (parent != NO_NODE && columns.parent > 0) {
        pen.x += GAP;
        write_name(&pen, ink, roads_name(scene->roads.map, parent), columns.parent);
    }
}

static void draw_rows(Canvas *canvas, const View *view, const Picture *picture)
{
    const Columns columns = columns_of(picture, view->cells.width);
    for (int row = 0; row < view_count(view); row++) {
        draw_row(pen_on_row(canvas, view->cells, row), columns, &picture->search,
                 (NodeId)(view->first.y + row));
    }
}

static Rect cells_of(const View *view, const Picture *picture, NodeId town)
{
    (void)picture;
    const Point tile = {0, (int)town};
    return view_shows(view, tile) ? view_rect(view, tile) : (Rect){0};
}

const MapStyle table_style = {fit, draw_heading, draw_rows, cells_of, NULL};

int table_edges_width(const Widths *widths)
{
    return max_int(min_int(widths->name, MOST_EDGE_NAME) + 2 * GAP + widths->cost,
                   LEAST_EDGES_WIDTH);
}

/* The edge that a question or the last event is about, or -1. */
static int edge_in_question(const Picture *picture, Edges out)
{
    const History *history = picture->search.history;
    const NodeId looked_at =
        history_step_is_complete(history) ? NO_NODE : history_last(history)->node;
    const NodeId wanted = picture->subject != NO_NODE ? picture->subject : looked_at;
    for (int i = 0; wanted != NO_NODE && i < out.count; i++) {
        if (out.at[i].to == wanted) {
            return i;
        }
    }
    return -1;
}

void table_draw_edges(Canvas *canvas, Rect area, const Picture *picture, NodeId town, int first)
{
    const Scene *scene = picture->search.scene;
    const Widths *widths = &picture->atlas->widths;
    const Edges out = roads_from(scene->roads.map, town);
    const int width = min_int(table_edges_width(widths), area.width);
    const int across = max_int((area.width + GAP) / (width + GAP), 1);
    Pen pen = pen_on_row(canvas, rect_take_top(&area, 1), 0);
    pen_write(&pen, INK_FAINT, "from ");
    pen_write(&pen, INK_STRONG, "%s",
              name_within(roads_name(scene->roads.map, town), pen.end - pen.x).text);

    const int slots = area.height * across;
    const int shown = out.count <= slots ? out.count : max_int(slots - 1, 0);
    const int asked = edge_in_question(picture, out);
    first = clamp_int(asked >= 0 ? asked - shown / 2 : first, 0, out.count - shown);
    for (int i = 0; i <= shown && i < slots; i++) {
        pen = pen_on_row(canvas, area, i / across);
        pen.x += i % across * (width + GAP);
        if (i < shown) {
            const Edge edge = out.at[first + i];
            pen_write(&pen, INK_FAINT, "→ ");
            write_name(&pen, edge.to == picture->subject ? INK_CURSOR : INK_PLAIN,
                       roads_name(scene->roads.map, edge.to), width - 2 * GAP - widths->cost);
            write_cell(&pen, INK_WARNING, widths->cost, scene_cost(scene, edge.cost).text);
        } else if (out.count > shown) {
            pen_write(&pen, INK_FAINT, "and %d more", out.count - shown);
        } else if (out.count == 0) {
            pen_write(&pen, INK_FAINT, "no way leads on");
        }
    }
}
