#include "ui/map/joins.h"

#include "base/memory.h"

/* How joins cross a tile. Its first bits are the Directions. */
typedef uint8_t Ways;
enum {
    STRAIGHT_WAYS = (1 << DIRECTION_NONE) - 1,
    FALLING = 1 << DIRECTION_NONE,
    RISING = FALLING << 1
};

static Ways way_between(Point from, Point to)
{
    const Point step = {to.x - from.x, to.y - from.y};
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        if (point_equal(step, direction_offset(way))) {
            return (Ways)(1U << way);
        }
    }
    return step.x == step.y ? FALLING : RISING;
}

/* `ways` has an item for each tile in view. */
static void lay_join(const View *view, const Moves *moves, Point from, Point to, Ways ways[])
{
    for (Point tile = corners_step_towards(moves, from, to); !point_equal(tile, to);) {
        const Point next = corners_step_towards(moves, tile, to);
        if (view_shows(view, tile)) {
            ways[(tile.y - view->first.y) * view->visible.x + tile.x - view->first.x] |=
                way_between(tile, from) | way_between(tile, next);
        }
        from = tile;
        tile = next;
    }
}

static void draw_ways(Canvas *canvas, Rect cells, Point hub, Ways ways)
{
    static const uint32_t glyphs[] = U" │─╰││╭├─╯─┴╮┤┬┼";
    if ((ways & 1U << DIRECTION_LEFT) != 0) {
        canvas_fill(canvas, (Rect){cells.x, hub.y, hub.x - cells.x, 1}, INK_WARNING, U'─');
    }
    if ((ways & 1U << DIRECTION_RIGHT) != 0) {
        canvas_fill(canvas, (Rect){hub.x, hub.y, cells.x + cells.width - hub.x, 1}, INK_WARNING,
                    U'─');
    }
    if ((ways & 1U << DIRECTION_DOWN) != 0) {
        canvas_fill(canvas, (Rect){hub.x, hub.y, 1, cells.height}, INK_WARNING, U'│');
    }
    const uint32_t slant = (ways & FALLING) != 0 ? '\\' : '/';
    canvas_put(canvas, hub, INK_WARNING, ways > STRAIGHT_WAYS ? slant : glyphs[ways]);
}

void joins_draw(Canvas *canvas, const View *view, const SearchLayer *search, TileRoom room_of)
{
    const History *history = search->history;
    const Grid *grid = &search->scene->grid;
    const Record *taken = history_step_start(history);
    Ways *ways = memory_alloc((size_t)view_count(view), sizeof *ways);
    for (const Record *record = taken + 1; record <= history_last(history); record++) {
        lay_join(view, &history->rules.moves, grid_point(grid, taken->node),
                 grid_point(grid, record->node), ways);
    }
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        const NodeId node = view_node(view, tile);
        const Rect cells = room_of(view, search, tile);
        /* In line with the dots of the floor. */
        const Point hub = {cells.x + (search->zoom != ZOOM_SMALL), cells.y};
        if (history_is_traced(history, node)) {
            canvas_fill(canvas, cells, INK_PATH, ' ');
            canvas_put(canvas, hub, INK_PATH, '*');
        } else if (ways[i] != 0) {
            draw_ways(canvas, cells, hub, ways[i]);
        } else if (prepared_is_place(history->prepared, node) &&
                   !scene_is_end(search->scene, node)) {
            canvas_put(canvas, hub, INK_STRONG, '+');
        }
    }
    free(ways);
}
