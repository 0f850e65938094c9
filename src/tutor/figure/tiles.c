#include "tutor/figure/tiles.h"

#include "tutor/figure/working.h"

#include <math.h>

enum { SMALLEST_FONT = 7 };

/* One size for the whole search, so that a number does not change its size from step to step. */
typedef struct {
    Font main; /* a size of 0 leaves it out */
    Font detail;
    Font tag;
    bool has_words; /* for the ends; if not, shapes stand in place of their numbers */
} Lettering;

static Font font_to_fit(Font font, const char *widest, double room)
{
    font.size *= fmin(1, room / fmax(1, svg_text_width(font, widest)));
    font.size = font.size < SMALLEST_FONT ? 0 : font.size;
    return font;
}

static Lettering lettering_of(const Frame *frame)
{
    const double tile = frame->tile;
    const Working widest = working_widest(frame->history);
    Lettering lettering = {.has_words = tile >= ROOM_FOR_WORKING};
    if (lettering.has_words) {
        lettering.main = font_to_fit((Font){0.29 * tile, COLOUR_INK, ANCHOR_MIDDLE, true},
                                     widest.main.text, 0.66 * tile);
        lettering.detail = font_to_fit((Font){0.19 * tile, COLOUR_INK, ANCHOR_MIDDLE, false},
                                       widest.detail, 0.8 * tile);
        lettering.tag = (Font){0.17 * tile, COLOUR_INK, ANCHOR_MIDDLE, false};
    } else if (tile >= ROOM_FOR_F) {
        lettering.main = font_to_fit((Font){0.4 * tile, COLOUR_INK, ANCHOR_MIDDLE, false},
                                     widest.main.text, 0.64 * tile);
    }
    return lettering;
}

static void trace_square(Buffer *outline, Box box)
{
    svg_trace(outline, 'M', (Spot){box.left, box.top});
    buffer_printf(outline, "h%gv%gh%gz", box.width, box.height, -box.width);
}

/* Terrain shows in a corner, even when the tile is covered. */
static void draw_dog_ear(Box box, double size, Buffer *out)
{
    Buffer outline = {0};
    svg_trace(&outline, 'M', (Spot){box.left, box.top});
    svg_trace(&outline, 'L', (Spot){box.left + size, box.top});
    svg_trace(&outline, 'L', (Spot){box.left, box.top + size});
    svg_outline(out, &outline, (Paint){.fill = "#8a6a2b"});
    buffer_free(&outline);
}

static void draw_ground(const Frame *frame, Panel *panel)
{
    const Box whole = frame_whole(frame);
    Buffer walls = {0};
    Buffer terrain = {0};
    Buffer lines = {0};
    for (int i = 0; i < frame->columns * frame->rows; i++) {
        const NodeId tile = frame_tile(frame, i % frame->columns, i / frame->columns);
        if (frame->scene->grid.costs[tile] != 1) {
            trace_square(scene_is_wall(frame->scene, tile) ? &walls : &terrain,
                         frame_box(frame, tile));
        }
    }
    for (int column = 1; column < frame->columns; column++) {
        svg_trace(&lines, 'M', (Spot){whole.left + column * frame->tile, whole.top});
        buffer_printf(&lines, "v%g", whole.height);
    }
    for (int row = 1; row < frame->rows; row++) {
        svg_trace(&lines, 'M', (Spot){whole.left, whole.top + row * frame->tile});
        buffer_printf(&lines, "h%g", whole.width);
    }
    svg_outline(&panel->svg, &terrain, (Paint){.fill = COLOUR_TERRAIN});
    svg_outline(&panel->svg, &lines, (Paint){NULL, COLOUR_RULE, 1, false});
    svg_outline(&panel->svg, &walls, (Paint){.fill = COLOUR_WALL});
    if (walls.length > 0) {
        panel_add_swatch(panel, "wall", (Paint){.fill = COLOUR_WALL});
    }
    if (terrain.length > 0) {
        const Box box = {0, 0, SAMPLE_WIDTH, SAMPLE_HEIGHT};
        Buffer *sample =
            panel_add_key(panel, frame->tile >= ROOM_FOR_F ? "terrain, × its cost" : "terrain");
        svg_box(sample, box, 0, (Paint){.fill = COLOUR_TERRAIN});
        draw_dog_ear(box, 10, sample);
    }
    buffer_free(&walls);
    buffer_free(&terrain);
    buffer_free(&lines);
}

static void draw_tag(const Frame *frame, Font font, NodeId tile, Spot at, Buffer *out)
{
    const Scene *scene = frame->scene;
    Buffer tag = {0};
    buffer_add(&tag, working_end(scene, tile));
    font.is_bold = tag.length > 0;
    if (scene->grid.costs[tile] > 1) {
        buffer_printf(&tag, "%s×%d", tag.length > 0 ? " " : "", scene->grid.costs[tile]);
    }
    if (tag.length > 0) {
        font.size *= fmin(1, 0.8 * frame->tile / svg_text_width(font, buffer_string(&tag)));
        svg_text(out, at, font, buffer_string(&tag));
    }
    buffer_free(&tag);
}

static void draw_unseen(const Frame *frame, const Lettering *lettering, NodeId tile, Buffer *out)
{
    const Spot centre = box_centre(frame_box(frame, tile));
    const Font font = {fmax(10, 0.24 * frame->tile), COLOUR_INK, ANCHOR_MIDDLE, false};
    if (lettering->has_words && scene_is_end(frame->scene, tile)) {
        svg_circle(out, centre, 0.45 * frame->tile, (Paint){NULL, COLOUR_INK, 1.5, false});
    }
    if (lettering->has_words || (frame->tile >= ROOM_FOR_F && !scene_is_end(frame->scene, tile))) {
        draw_tag(frame, font, tile, centre, out);
    }
}

/* The writing keeps to the middle, and leaves the sides and the corners to the arrows. */
static void draw_seen(const Frame *frame, const Lettering *lettering, NodeId tile, Buffer *out)
{
    const Role role = role_of(frame->history, tile);
    const Box box = frame_box(frame, tile);
    const Spot centre = box_centre(box);
    Paint paint = role_looks[role].paint;
    paint.stroke_width *= fmin(1, 0.3 + frame->tile / 80);
    svg_open_group(out, role_looks[role].name, (Spot){0, 0});
    svg_box(out, box_grown(box, -fmax(1.5, 0.06 * frame->tile)), 0.08 * frame->tile, paint);
    const Working working = working_of(frame->history, history_latest(frame->history, tile));
    if (lettering->has_words) {
        draw_tag(frame, lettering->tag, tile, (Spot){centre.x, centre.y - 0.25 * frame->tile}, out);
    }
    if (lettering->main.size > 0 && (lettering->has_words || !scene_is_end(frame->scene, tile))) {
        svg_text(out, centre, lettering->main, working.main.text);
    }
    if (lettering->detail.size > 0 && working.detail[0] != '\0') {
        svg_text(out, (Spot){centre.x, centre.y + 0.25 * frame->tile}, lettering->detail,
                 working.detail);
    }
    svg_close_group(out);
}

static void draw_arrow_between(const Frame *frame, Spot from, Spot tip, bool is_on_path,
                               Buffer *out)
{
    const double tile = frame->tile;
    const double width = fmax(is_on_path ? 3 : 1, tile * (is_on_path ? 0.085 : 0.028));
    svg_arrow(out, from, tip, fmax(is_on_path ? 7 : 5.5, tile * (is_on_path ? 0.21 : 0.13)),
              (Paint){NULL, is_on_path ? COLOUR_PATH : COLOUR_PARENT, width, false});
}

/* It lies across the side, or the corner, that the two tiles share. */
static void draw_arrow(const Frame *frame, Spot centre, Point way, bool is_on_path, Buffer *out)
{
    const double tile = frame->tile;
    const bool is_diagonal = way.x != 0 && way.y != 0;
    const double half = tile * (tile < ROOM_FOR_F ? 0.3 : 0.15) * (is_diagonal ? 0.85 : 1);
    const Spot from = {centre.x + way.x * (tile / 2 - half), centre.y + way.y * (tile / 2 - half)};
    const Spot tip = {centre.x + way.x * (tile / 2 + half), centre.y + way.y * (tile / 2 + half)};
    draw_arrow_between(frame, from, tip, is_on_path, out);
}

/* On the corner graph, a parent may be far off. The arrow spans the gap between their numbers. */
static void draw_long_arrow(const Frame *frame, Spot centre, Spot parent, bool is_on_path,
                            Buffer *out)
{
    const Spot way = {parent.x - centre.x, parent.y - centre.y};
    const double margin = 0.4 * frame->tile / fmax(fabs(way.x), fabs(way.y));
    draw_arrow_between(frame, (Spot){centre.x + margin * way.x, centre.y + margin * way.y},
                       (Spot){parent.x - margin * way.x, parent.y - margin * way.y}, is_on_path,
                       out);
}

static void draw_parent(const Frame *frame, NodeId tile, Buffer *out)
{
    const History *history = frame->history;
    const Record *record = history_latest(history, tile);
    if (record == NULL || record->parent == NO_NODE) {
        return;
    }
    const bool is_on_path = role_shows_path(history) && history->nodes[tile].from_goal > 0;
    const Point way = grid_offset(&frame->scene->grid, tile, record->parent);
    const Spot centre = box_centre(frame_box(frame, tile));
    const Spot parent = box_centre(frame_box(frame, record->parent));
    if (max_int(abs(way.x), abs(way.y)) > 1) {
        draw_long_arrow(frame, centre, parent, is_on_path, out);
        return;
    }
    const Spot beside = {parent.x - way.x * frame->tile, parent.y - way.y * frame->tile};
    draw_arrow(frame, centre, way, is_on_path, out);
    /* Over a wrapping edge, it is seen to leave and to arrive. */
    if (hypot(beside.x - centre.x, beside.y - centre.y) > 1) {
        draw_arrow(frame, beside, way, is_on_path, out);
    }
}

static void draw_corner(Spot centre, double size, Buffer *out)
{
    svg_circle(out, centre, size, (Paint){.fill = COLOUR_PARENT});
}

static void draw_landmark(Spot centre, double size, Buffer *out)
{
    Buffer outline = {0};
    svg_trace(&outline, 'M', (Spot){centre.x, centre.y - size});
    svg_trace(&outline, 'L', (Spot){centre.x + size, centre.y + size});
    svg_trace(&outline, 'L', (Spot){centre.x - size, centre.y + size});
    svg_outline(out, &outline, (Paint){.fill = "#7a2fa0"});
    buffer_free(&outline);
}

static void draw_prepared(const Frame *frame, Panel *panel)
{
    const History *history = frame->history;
    const Spot sample = {SAMPLE_WIDTH / 2.0, SAMPLE_HEIGHT / 2.0};
    const double size = fmax(3, 0.1 * frame->tile);
    if (history->rules.goes_by_corners) {
        draw_corner(sample, 4, panel_add_key(panel, "corner, not seen"));
    }
    if (history->rules.heuristic == &heuristic_landmarks) {
        draw_landmark(sample, 6, panel_add_key(panel, "landmark"));
    }
    for (int i = 0; i < frame->columns * frame->rows; i++) {
        const NodeId tile = frame_tile(frame, i % frame->columns, i / frame->columns);
        const Box box = frame_box(frame, tile);
        if (prepared_is_place(history->prepared, tile) && history_latest(history, tile) == NULL &&
            !scene_is_end(frame->scene, tile)) {
            draw_corner(box_centre(box), size, &panel->svg);
        }
        if (prepared_is_landmark(history->prepared, tile)) {
            draw_landmark((Spot){box.left + box.width - 1.5 * size, box.top + 1.5 * size}, size,
                          &panel->svg);
        }
    }
}

void tiles_draw(const Frame *frame, Panel *panel)
{
    const Lettering lettering = lettering_of(frame);
    const int count = frame->columns * frame->rows;
    const double middle = SAMPLE_HEIGHT / 2.0;
    panel_add_roles(panel);
    svg_arrow(panel_add_key(panel, "to its parent"), (Spot){2, middle},
              (Spot){SAMPLE_WIDTH, middle}, 9, (Paint){NULL, COLOUR_PARENT, 2, false});
    draw_ground(frame, panel);
    if (lettering.main.size > 0) {
        working_explain(frame->history, "tile", lettering.detail.size > 0, &panel->note);
    }
    frame_draw_axes(frame, panel);
    for (int i = 0; i < count; i++) {
        const NodeId tile = frame_tile(frame, i % frame->columns, i / frame->columns);
        if (history_latest(frame->history, tile) == NULL) {
            draw_unseen(frame, &lettering, tile, &panel->svg);
        } else {
            draw_seen(frame, &lettering, tile, &panel->svg);
        }
        if (frame->scene->grid.costs[tile] > 1) {
            draw_dog_ear(frame_box(frame, tile), fmin(12, 0.4 * frame->tile), &panel->svg);
        }
    }
    draw_prepared(frame, panel);
    svg_open_group(&panel->svg, "parents", (Spot){0, 0});
    for (int i = 0; i < count; i++) {
        draw_parent(frame, frame_tile(frame, i % frame->columns, i / frame->columns), &panel->svg);
    }
    svg_close_group(&panel->svg);
    if (!lettering.has_words) {
        frame_draw_ends(frame, panel);
    }
}
