#include "tutor/figure/frame.h"

#include <math.h>

/* A slide has about this much room, in pixels. */
enum { ROOM_ACROSS = 1080, ROOM_DOWN = 680, LARGEST_TILE = 72 };
enum { AXIS_WIDTH = 52, AXIS_HEIGHT = 34, TILES_AROUND = 2 };

static double tile_to_fit(int columns, int rows)
{
    const double size = fmin((double)ROOM_ACROSS / columns, (double)ROOM_DOWN / rows);
    return size < ROOM_FOR_ARROWS ? size : fmin(floor(size), LARGEST_TILE);
}

Frame frame_of(const Scene *scene, const History *history)
{
    const Grid *grid = &scene->grid;
    Point low = {0, 0};
    Point high = {grid->width - 1, grid->height - 1};
    if (tile_to_fit(grid->width, grid->height) < ROOM_FOR_F) {
        Point from = history->top_left;
        Point to = history->bottom_right;
        for (int i = 0; i < scene_goal_count(scene); i++) {
            const Point goal = grid_point(grid, scene_goal_at(scene, i));
            from = (Point){min_int(from.x, goal.x), min_int(from.y, goal.y)};
            to = (Point){max_int(to.x, goal.x), max_int(to.y, goal.y)};
        }
        low = (Point){max_int(0, from.x - TILES_AROUND), max_int(0, from.y - TILES_AROUND)};
        high = (Point){min_int(high.x, to.x + TILES_AROUND), min_int(high.y, to.y + TILES_AROUND)};
    }
    const int columns = high.x - low.x + 1;
    const int rows = high.y - low.y + 1;
    return (Frame){scene, history, low, columns, rows, tile_to_fit(columns, rows)};
}

Box frame_box(const Frame *frame, NodeId tile)
{
    const Point at = grid_point(&frame->scene->grid, tile);
    return (Box){AXIS_WIDTH + (at.x - frame->first.x) * frame->tile,
                 AXIS_HEIGHT + (at.y - frame->first.y) * frame->tile, frame->tile, frame->tile};
}

Box frame_whole(const Frame *frame)
{
    return (Box){AXIS_WIDTH, AXIS_HEIGHT, frame->columns * frame->tile, frame->rows * frame->tile};
}

NodeId frame_tile(const Frame *frame, int column, int row)
{
    return grid_node(&frame->scene->grid, (Point){frame->first.x + column, frame->first.y + row});
}

/* Every tile is numbered if there is room, or else every second, fifth, tenth and so on. */
static int numbering_interval(const Frame *frame, double room)
{
    static const int intervals[] = {1, 2, 5, 10, 20, 50, 100};
    size_t i = 0;
    while (i + 1 < COUNT_OF(intervals) && intervals[i] * frame->tile < room) {
        i++;
    }
    return intervals[i] * frame->tile < room ? 2 * intervals[i] : intervals[i];
}

void frame_draw_axes(const Frame *frame, Panel *panel)
{
    const Grid *grid = &frame->scene->grid;
    const Box whole = frame_whole(frame);
    const Font across = {14, COLOUR_FAINT, ANCHOR_MIDDLE, false};
    const Font down = {14, COLOUR_FAINT, ANCHOR_END, false};
    const Font letter = {14, COLOUR_FAINT, ANCHOR_END, true};
    const Spot axes = {whole.left - 16, whole.top - 20};
    const double widest = svg_text_width(across, cost_text(grid->width - 1, 1).text);
    const int interval = numbering_interval(frame, widest + 4);
    Buffer *out = &panel->svg;
    svg_open_group(out, "axes", (Spot){0, 0});
    svg_box(out, whole, 0, (Paint){NULL, COLOUR_FAINT, 1.5, grid->wraps});
    for (int column = 0; column < frame->columns; column++) {
        const int x = frame->first.x + column;
        const Spot at = box_centre(frame_box(frame, frame_tile(frame, column, 0)));
        if (x % interval == 0) {
            svg_text(out, (Spot){at.x, axes.y}, across, cost_text(x, 1).text);
        }
    }
    for (int row = 0; row < frame->rows; row++) {
        const int y = frame->first.y + row;
        const Spot at = box_centre(frame_box(frame, frame_tile(frame, 0, row)));
        if (y % max_int(interval, numbering_interval(frame, svg_line_height(down))) == 0) {
            svg_text(out, (Spot){axes.x, at.y}, down, cost_text(y, 1).text);
        }
    }
    panel->width = whole.left + whole.width + widest / 2 + 16;
    panel->height = whole.top + whole.height + 24;
    svg_text(out, (Spot){panel->width, axes.y}, letter, "x");
    svg_text(out, (Spot){axes.x, panel->height - 7}, letter, "y");
    svg_close_group(out);
    if (frame->columns < grid->width || frame->rows < grid->height) {
        buffer_printf(&panel->note, "This is part of a map of %d × %d. ", grid->width,
                      grid->height);
    }
    buffer_add(&panel->note, grid->wraps ? "The edges wrap. " : "");
}

static void draw_start(Buffer *out, Spot at, double radius)
{
    svg_circle(out, at, radius, (Paint){COLOUR_PARENT, COLOUR_PAPER, 1.5, false});
}

static void draw_goal(Buffer *out, Spot at, double radius)
{
    enum { CORNERS = 10 };
    Buffer star = {0};
    for (int i = 0; i < CORNERS; i++) {
        const double angle = i * 2 * acos(-1) / CORNERS;
        const double reach = radius * (i % 2 == 0 ? 1.45 : 0.65);
        svg_trace(&star, i == 0 ? 'M' : 'L',
                  (Spot){at.x + reach * sin(angle), at.y - reach * cos(angle)});
    }
    buffer_add(&star, "Z");
    svg_outline(out, &star, (Paint){"#b0124d", COLOUR_PAPER, 1.2, false});
    buffer_free(&star);
}

void frame_draw_ends(const Frame *frame, Panel *panel)
{
    const Scene *scene = frame->scene;
    const double radius = fmax(7, 0.28 * frame->tile);
    const Spot sample = {SAMPLE_WIDTH / 2.0, SAMPLE_HEIGHT / 2.0};
    svg_open_group(&panel->svg, "ends", (Spot){0, 0});
    draw_start(&panel->svg, box_centre(frame_box(frame, scene->start)), radius);
    for (int i = 0; i < scene_goal_count(scene); i++) {
        const NodeId goal = scene_goal_at(scene, i);
        draw_goal(&panel->svg, box_centre(frame_box(frame, goal)), radius);
    }
    svg_close_group(&panel->svg);
    draw_start(panel_add_key(panel, "start"), sample, 8);
    draw_goal(panel_add_key(panel, "goal"), sample, 8);
}

/* Only the corners are written. A step over a wrapping edge leaves one side and enters the other.
 */
static void trace_path(const Frame *frame, Buffer *outline)
{
    const Grid *grid = &frame->scene->grid;
    const Path *path = &frame->history->walk;
    svg_trace(outline, 'M', box_centre(frame_box(frame, path->nodes[0])));
    for (size_t i = 1; i < path->length; i++) {
        const Point step = grid_offset(grid, path->nodes[i - 1], path->nodes[i]);
        const Spot from = box_centre(frame_box(frame, path->nodes[i - 1]));
        const Spot to = box_centre(frame_box(frame, path->nodes[i]));
        if (fmax(fabs(to.x - from.x), fabs(to.y - from.y)) > 1.5 * frame->tile) {
            const Spot half = {step.x * frame->tile / 2, step.y * frame->tile / 2};
            svg_trace(outline, 'L', (Spot){from.x + half.x, from.y + half.y});
            svg_trace(outline, 'M', (Spot){to.x - half.x, to.y - half.y});
        }
        if (i + 1 == path->length ||
            !point_equal(step, grid_offset(grid, path->nodes[i], path->nodes[i + 1]))) {
            svg_trace(outline, 'L', to);
        }
    }
}

void frame_draw_path(const Frame *frame, Panel *panel)
{
    const Paint paint = {NULL, COLOUR_PATH, fmax(2.5, 0.3 * frame->tile), false};
    panel_add_stroke(panel, role_looks[ROLE_PATH].name, (Paint){NULL, COLOUR_PATH, 4, false});
    if (role_shows_path(frame->history)) {
        Buffer outline = {0};
        trace_path(frame, &outline);
        svg_open_group(&panel->svg, role_looks[ROLE_PATH].name, (Spot){0, 0});
        svg_outline(&panel->svg, &outline, paint);
        svg_close_group(&panel->svg);
        buffer_free(&outline);
    }
}
