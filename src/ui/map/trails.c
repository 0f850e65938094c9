#include "ui/map/trails.h"

#include "base/memory.h"
#include "game/puzzle_ghost.h"

/* Where lines meet, the later in this list shows. */
typedef enum { STROKE_DOTTED, STROKE_THIN, STROKE_HEAVY } Stroke;

typedef struct {
    uint8_t ways; /* a bit for each Direction in which a line leaves the tile */
    Stroke stroke;
    Ink ink;
} Crossing;

/* One crossing for each tile in view. */
typedef struct {
    const View *view;
    const Grid *grid;
    Crossing *crossings;
} Sheet;

static void cross(const Sheet *sheet, NodeId node, Direction way, Stroke stroke, Ink ink)
{
    const View *view = sheet->view;
    const Point tile = grid_point(sheet->grid, node);
    if (!view_shows(view, tile)) {
        return;
    }
    Crossing *crossing =
        &sheet->crossings[(tile.y - view->first.y) * view->visible.x + tile.x - view->first.x];
    if (stroke == STROKE_DOTTED && crossing->stroke != STROKE_DOTTED) {
        return;
    }
    /* Two routes along one corridor take turns, so that both can be followed. */
    if (crossing->ways == 0 || stroke > crossing->stroke ||
        (stroke == crossing->stroke && (tile.x + tile.y) % 2 == 0)) {
        crossing->stroke = stroke;
        crossing->ink = ink;
    }
    crossing->ways |= (uint8_t)(1U << way);
}

/* The first `heavy_steps` of it are heavy. */
static void lay(const Sheet *sheet, NodeId from, const Route *route, int heavy_steps, Stroke usual,
                Ink ink)
{
    for (int i = 0; i < route->length; from = route->tiles[i++]) {
        const Direction way = grid_direction(sheet->grid, from, route->tiles[i], false);
        const Stroke stroke = i < heavy_steps ? STROKE_HEAVY : usual;
        cross(sheet, from, way, stroke, ink);
        cross(sheet, route->tiles[i], direction_opposite(way), stroke, ink);
    }
}

/* Those that it is about to take, whatever the player does. */
static int certain_steps(const Game *game, const Moment *moment, const Ghost *ghost)
{
    if (!game->is_puzzle) {
        return plan_manner(ghost) == MANNER_THINKS ? ROUTE_LIMIT : 0;
    }
    return puzzle_ghost_may_turn(ghost, moment)
               ? 0
               : puzzle_ghost_reach(game, ghost, moment, moment->tick + 1);
}

static void lay_route(const Sheet *sheet, const Picture *picture, int index)
{
    const Game *game = picture->game;
    const Moment *moment = picture->moment;
    const Ghost *ghost = &moment->ghosts[index];
    const Ink ink = ghost_is_harmless(ghost) ? INK_FAINT : theme_route_ink(ghost->spec.kind);
    if (moment_is_a_catch(moment) && index == moment->catcher) {
        Route walked = plan_tiles(game, ghost, 0);
        walked.length = ghost->route_taken;
        lay(sheet, ghost->plan.from, &walked, ROUTE_LIMIT, STROKE_HEAVY,
            picture->is_flashing ? theme_ghost_ink(ghost->spec.kind) : ink);
    } else if (moment->state == STATE_PLAYING) {
        const Route route = plan_ahead(game, ghost, moment);
        lay(sheet, ghost->actor.at, &route, certain_steps(game, moment, ghost), STROKE_THIN, ink);
    }
}

static void draw_crossing(Canvas *canvas, const View *view, Point tile, Crossing crossing,
                          bool has_pellets)
{
    /* By Stroke, and then by the bits of the ways. */
    static const uint32_t glyphs[][17] = {U" ╎╌+╎╎++╌+╌+++++", U" │─╰││╭├─╯─┴╮┤┬┼",
                                          U" ┃━┗┃┃┏┣━┛━┻┓┫┳╋"};
    const uint32_t *glyph = glyphs[crossing.stroke];
    const Rect cells = view_rect(view, tile);
    const Point middle = view_middle(view, tile);
    const Cell item = canvas_cell(canvas, middle);
    Point hub = middle;
    /* A line down the middle would be lost behind the pellets, so it runs beside them. */
    hub.x += has_pellets;
    const Rect arms[] = {
        [DIRECTION_UP] = {hub.x, cells.y, 1, hub.y - cells.y},
        [DIRECTION_RIGHT] = {hub.x, hub.y, cells.x + cells.width - hub.x, 1},
        [DIRECTION_DOWN] = {hub.x, hub.y, 1, cells.y + cells.height - hub.y},
        [DIRECTION_LEFT] = {cells.x, hub.y, hub.x - cells.x, 1},
    };
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        if ((crossing.ways & 1U << way) != 0) {
            canvas_fill(canvas, arms[way], crossing.ink, glyph[1U << way]);
        }
    }
    canvas_put(canvas, hub, crossing.ink, glyph[crossing.ways]);
    if (item.character != ' ' && item.ink != INK_TERRAIN && item.ink != INK_FAINT &&
        item.ink < INK_WALL) {
        canvas_put(canvas, middle, item.ink, item.character);
    }
}

void trails_draw(Canvas *canvas, const View *view, const Picture *picture)
{
    const Sheet sheet = {view, &picture->game->ghost_grid,
                         memory_alloc((size_t)view_count(view), sizeof(Crossing))};
    for (int i = 0; i < picture->moment->ghost_count; i++) {
        lay_route(&sheet, picture, i);
    }
    for (int i = 0; picture->forecast != NULL && i < picture->moment->ghost_count; i++) {
        const GhostForecast *ghost = &picture->forecast->ghosts[i];
        if (ghost->effect == MUD_AVOIDED) {
            lay(&sheet, ghost->from, &ghost->route, 0, STROKE_DOTTED, INK_WARNING);
        }
    }
    const bool has_pellets = !picture->game->is_puzzle || view->pitch.x == 2;
    for (int i = 0; i < view_count(view); i++) {
        if (sheet.crossings[i].ways != 0) {
            draw_crossing(canvas, view, view_tile(view, i), sheet.crossings[i], has_pellets);
        }
    }
    free(sheet.crossings);
}
