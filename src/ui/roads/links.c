#include "ui/roads/links.h"

#include "ui/roads/atlas.h"

typedef enum { ROLE_NONE, ROLE_PARENT, ROLE_PATH } Role;

typedef struct {
    Canvas *canvas;
    const View *view;
    const Plate *plate;
    const SearchLayer *search;
    const Link *link;
    Role role;
} Brush;

static Role role_of(const Brush *brush)
{
    const Link *link = brush->link;
    const History *history = brush->search->history;
    const Road road = {.from = link->from, .to = link->to, .cost = link->cost};
    if (history_child_by(history, brush->search->scene, road, link->is_one_way) == NO_NODE) {
        return ROLE_NONE;
    }
    return history_is_traced(history, link->from) && history_is_traced(history, link->to)
               ? ROLE_PATH
               : ROLE_PARENT;
}

static Point on_screen(const Brush *brush, Point at)
{
    return view_middle(brush->view, at);
}

static void put(const Brush *brush, Point at, Ink ink, uint32_t character)
{
    if (view_shows(brush->view, at)) {
        canvas_put(brush->canvas, on_screen(brush, at), ink, character);
    }
}

static Ink ink_of(const Brush *brush)
{
    static const Ink inks[] = {
        [ROLE_NONE] = INK_FAINT, [ROLE_PARENT] = INK_PLAIN, [ROLE_PATH] = INK_WARNING};
    return inks[brush->role];
}

static void put_line(const Brush *brush, Point at, Direction in, Direction out)
{
    /* Indexed by a bit for each Direction that is joined. */
    static const uint32_t plain[] = U"   ╰ │╭  ╯─ ╮";
    static const uint32_t doubled[] = U"   ╚ ║╔  ╝═ ╗";
    const unsigned joined = 1U << direction_opposite(in) | 1U << out;
    put(brush, at, ink_of(brush), (brush->role == ROLE_PATH ? doubled : plain)[joined]);
}

/* Where two cross, the upright one is drawn last, and the other seems to pass beneath. */
static void draw_level_parts(const Brush *brush)
{
    const Link *link = brush->link;
    for (int i = 0; i < link->length; i++) {
        put_line(brush, link->cells[i], link_heading(link, i - 1), link_heading(link, i));
    }
}

static void draw_upright_parts(const Brush *brush)
{
    const Link *link = brush->link;
    for (int i = 0; i < link->length; i++) {
        if (!is_across(link_heading(link, i - 1)) && !is_across(link_heading(link, i))) {
            put_line(brush, link->cells[i], DIRECTION_UP, DIRECTION_UP);
        }
    }
}

/* How far a link that ends at a door can go on into the plot, and stay clear of the writing. */
static int reach_into(const Plot *plot, const Label *label, Point door, Direction inward)
{
    if (!is_across(inward)) {
        return inward == DIRECTION_UP && label->rows[plot->size.y - 1].width == 0;
    }
    const LabelRow *row = &label->rows[door.y - plot->at.y];
    return inward == DIRECTION_RIGHT ? row->x : plot->size.x - row->x - row->width;
}

static void join_frame(const Brush *brush, const Plot *plot, const Label *label, Point door,
                       Direction inward)
{
    static const uint32_t joints[] = U"┬┤┴├";
    const Point at = point_moved(door, inward, 1);
    const LabelRow *row = &label->rows[at.y - plot->at.y];
    const int x = at.x - plot->at.x;
    if (brush->role != ROLE_PATH && (x < row->x || x >= row->x + row->width)) {
        put(brush, at, label->frame, joints[inward]);
    }
}

static void draw_end(const Brush *brush, NodeId town, Point door, Direction inward, bool is_head)
{
    static const uint32_t heads[] = U"▲►▼◄";
    const Plate *plate = brush->plate;
    const Plot *plot = &plate->chart.plots[town];
    const Label label = label_of(&plate->chart, plate->style, brush->search, town);
    const bool is_whole = view_shows_all(brush->view, plot->at, plot->size);
    if (is_whole && !label_is_boxed(plate->style)) {
        for (int reach = reach_into(plot, &label, door, inward); reach > 0; reach--) {
            door = point_moved(door, inward, 1);
            put_line(brush, door, inward, inward);
        }
    } else if (is_whole && !is_head) {
        join_frame(brush, plot, &label, door, inward);
    }
    if (is_head) {
        put(brush, door, brush->role == ROLE_PATH ? INK_WARNING : INK_STRONG, heads[inward]);
    }
}

static void draw_ends(const Brush *brush)
{
    const Link *link = brush->link;
    draw_end(brush, link->from, link->cells[0], direction_opposite(link->leaves), false);
    draw_end(brush, link->to, link->cells[link->length - 1], link->arrives, link->is_one_way);
}

/* Whether the next two cells are level line, so that one can be spared for a blank. */
static bool has_line_to_spare(const Brush *brush, Point from, Direction way)
{
    const Point far = point_moved(from, way, 2);
    const uint32_t near =
        canvas_cell(brush->canvas, on_screen(brush, point_moved(from, way, 1))).character;
    return view_shows(brush->view, far) && near != ' ' &&
           near == canvas_cell(brush->canvas, on_screen(brush, far)).character;
}

/* One that is partly out of view is left out. */
static void draw_cost(const Brush *brush)
{
    const Link *link = brush->link;
    const Point last = point_moved(link->cost_at, DIRECTION_RIGHT, link->cost_width - 1);
    if (!view_shows_all(brush->view, link->cost_at, (Point){link->cost_width, 1})) {
        return;
    }
    const bool is_padded = has_line_to_spare(brush, link->cost_at, DIRECTION_LEFT) &&
                           has_line_to_spare(brush, last, DIRECTION_RIGHT);
    const Point at = on_screen(brush, link->cost_at);
    Pen pen = {brush->canvas, at.x - is_padded, at.y, at.x + link->cost_width + is_padded};
    pen_write(&pen, INK_WARNING, is_padded ? " %s " : "%s",
              scene_cost(brush->search->scene, link->cost).text);
}

void links_draw(Canvas *canvas, const View *view, const Picture *picture)
{
    static void (*const coats[])(const Brush *) = {draw_level_parts, draw_upright_parts, draw_ends,
                                                   draw_cost};
    Brush brush = {canvas, view, &picture->atlas->plate, &picture->search, NULL, ROLE_NONE};
    const Chart *chart = &brush.plate->chart;
    for (size_t coat = 0; coat < COUNT_OF(coats); coat++) {
        for (int i = 0; i < chart->link_count; i++) {
            brush.link = &chart->links[i];
            brush.role = role_of(&brush);
            coats[coat](&brush);
        }
    }
}
