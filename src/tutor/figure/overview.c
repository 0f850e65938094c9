#include "tutor/figure/overview.h"

#include "base/memory.h"

/* Beyond this, tiles are merged into square blocks, which bounds the size of the file. */
enum { MOST_BLOCKS_A_SIDE = 512 };

typedef enum {
    SHADE_FLOOR,
    SHADE_TERRAIN,
    SHADE_CLOSED,
    SHADE_WALL,
    SHADE_OPEN,
    SHADE_COUNT
} Shade;

/* Outlines would not show at this size, so they differ in lightness. */
static const struct {
    const char *name;
    const char *colour;
} shades[SHADE_COUNT] = {[SHADE_TERRAIN] = {"terrain", "#efe3c8"},
                         [SHADE_CLOSED] = {"closed", "#a9c0e4"},
                         [SHADE_WALL] = {"wall", COLOUR_WALL},
                         [SHADE_OPEN] = {"open", "#12a13c"}};

static Shade shade_of_tile(const Frame *frame, NodeId tile)
{
    const Record *record = history_latest(frame->history, tile);
    if (record != NULL) {
        return record->is_closed ? SHADE_CLOSED : SHADE_OPEN;
    }
    if (scene_is_wall(frame->scene, tile)) {
        return SHADE_WALL;
    }
    return frame->scene->grid.costs[tile] > 1 ? SHADE_TERRAIN : SHADE_FLOOR;
}

/* The commonest in the block; but the open list is a thin line, and must not be outvoted. */
static Shade shade_of_block(const Frame *frame, Point block, int side)
{
    int votes[SHADE_COUNT] = {0};
    for (int y = block.y * side; y < min_int((block.y + 1) * side, frame->rows); y++) {
        for (int x = block.x * side; x < min_int((block.x + 1) * side, frame->columns); x++) {
            votes[shade_of_tile(frame, frame_tile(frame, x, y))]++;
        }
    }
    Shade commonest = SHADE_FLOOR;
    for (Shade shade = SHADE_FLOOR; shade < SHADE_COUNT; shade++) {
        commonest = votes[shade] > votes[commonest] ? shade : commonest;
    }
    return votes[SHADE_OPEN] > 0 ? SHADE_OPEN : commonest;
}

/* A run of like blocks is one stroke, a block thick, which takes only a few bytes to write. */
static void trace_row(const Frame *frame, int row, int side, Buffer strokes[SHADE_COUNT])
{
    const int columns = (frame->columns + side - 1) / side;
    int pen[SHADE_COUNT] = {0}; /* where each shade's last stroke in this row ended */
    for (int x = 0, end = 0; x < columns; x = end) {
        const Shade shade = shade_of_block(frame, (Point){x, row}, side);
        while (end < columns && shade_of_block(frame, (Point){end, row}, side) == shade) {
            end++;
        }
        if (pen[shade] == 0) {
            buffer_printf(&strokes[shade], "\nM%d %d.5h%d", x, row, end - x);
        } else {
            buffer_printf(&strokes[shade], "m%d 0h%d", x - pen[shade], end - x);
        }
        pen[shade] = end;
    }
}

static void draw_areas(const Frame *frame, int side, Panel *panel)
{
    const Box whole = frame_whole(frame);
    Buffer strokes[SHADE_COUNT] = {{0}};
    for (int row = 0; row * side < frame->rows; row++) {
        trace_row(frame, row, side, strokes);
    }
    buffer_printf(&panel->svg,
                  "<g transform=\"translate(%g %g) scale(%g)\" shape-rendering=\"crispEdges\">\n",
                  whole.left, whole.top, frame->tile * side);
    for (Shade shade = SHADE_TERRAIN; shade < SHADE_COUNT; shade++) {
        svg_open_group(&panel->svg, shades[shade].name, (Spot){0, 0});
        svg_outline(&panel->svg, &strokes[shade], (Paint){NULL, shades[shade].colour, 1, false});
        svg_close_group(&panel->svg);
    }
    svg_close_group(&panel->svg);
    for (Shade shade = SHADE_OPEN; shade > SHADE_FLOOR; shade--) {
        if (strokes[shade].length > 0 || shade == SHADE_OPEN || shade == SHADE_CLOSED) {
            panel_add_swatch(panel, shades[shade].name, (Paint){.fill = shades[shade].colour});
        }
        buffer_free(&strokes[shade]);
    }
    buffer_free(&strokes[SHADE_FLOOR]);
}

static void draw_current(const Frame *frame, Panel *panel)
{
    const Paint ring = {NULL, COLOUR_INK, 3, false};
    const NodeId current = history_current(frame->history);
    const char *name = role_looks[ROLE_CURRENT].name;
    svg_circle(panel_add_key(panel, name), (Spot){SAMPLE_WIDTH / 2.0, SAMPLE_HEIGHT / 2.0}, 9,
               ring);
    if (current != NO_NODE) {
        const Spot at = box_centre(frame_box(frame, current));
        svg_open_group(&panel->svg, name, (Spot){0, 0});
        svg_circle(&panel->svg, at, 11, (Paint){NULL, COLOUR_PAPER, 6, false});
        svg_circle(&panel->svg, at, 11, ring);
        svg_close_group(&panel->svg);
    }
}

void overview_draw(const Frame *frame, Panel *panel)
{
    const int side = 1 + (max_int(frame->columns, frame->rows) - 1) / MOST_BLOCKS_A_SIDE;
    draw_areas(frame, side, panel);
    frame_draw_axes(frame, panel);
    frame_draw_path(frame, panel);
    draw_current(frame, panel);
    frame_draw_ends(frame, panel);
    if (side > 1) {
        buffer_printf(&panel->note, "Each dot stands for %d × %d tiles. ", side, side);
    }
}
