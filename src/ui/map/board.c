#include "ui/map/board.h"

#include "game/ghosts/personality.h"

enum { DEEP_TERRAIN = 5, WARNING_TICKS = 2 * TICKS_PER_SECOND, FLASH_TICKS = 5 };

/* Rows of characters, in which # is wall. */
typedef struct {
    const char *tiles;
    Point size;
} WallMap;

static bool is_tile(const WallMap *map, Point tile, Point offset, char symbol)
{
    const Point at = {tile.x + offset.x, tile.y + offset.y};
    return point_within(at, map->size.x, map->size.y) &&
           map->tiles[at.y * map->size.x + at.x] == symbol;
}

static bool is_wall(const WallMap *map, Point tile, Point offset)
{
    return is_tile(map, tile, offset, '#');
}

/* A line through the inside of a solid block would only be clutter. */
static bool joins(const WallMap *map, Point tile, Direction way)
{
    const Point on = direction_offset(way);
    const Point side = {on.y, on.x};
    if (is_tile(map, tile, on, '-')) {
        return is_wall(map, tile, (Point){2 * on.x, 2 * on.y}) ||
               is_tile(map, tile, (Point){2 * on.x, 2 * on.y}, '-');
    }
    return is_wall(map, tile, on) &&
           !(is_wall(map, tile, side) && is_wall(map, tile, (Point){-side.x, -side.y}) &&
             is_wall(map, tile, (Point){on.x + side.x, on.y + side.y}) &&
             is_wall(map, tile, (Point){on.x - side.x, on.y - side.y}));
}

static void draw_wall(Canvas *canvas, Rect cells, const WallMap *map, Point tile)
{
    /* Indexed by a bit for each Direction that is joined. */
    static const uint32_t glyphs[] = U"□┃━┗┃┃┏┣━┛━┻┓┫┳╋";
    if (canvas->is_ascii) {
        canvas_fill(canvas, cells, INK_WALL, '#');
        return;
    }
    unsigned joined = 0;
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        joined |= (unsigned)joins(map, tile, way) << way;
    }
    if ((joined & 1U << DIRECTION_RIGHT) != 0) {
        canvas_fill(canvas, (Rect){cells.x, cells.y, cells.width, 1}, INK_WALL, U'━');
    }
    if ((joined & 1U << DIRECTION_DOWN) != 0) {
        canvas_fill(canvas, (Rect){cells.x, cells.y, 1, cells.height}, INK_WALL, U'┃');
    }
    const bool is_buried = joined == 0 && is_wall(map, tile, (Point){1, 0});
    canvas_put(canvas, (Point){cells.x, cells.y}, INK_WALL, is_buried ? ' ' : glyphs[joined]);
}

/* A door lies in line with the walls that it joins. */
static void draw_door(Canvas *canvas, Rect cells, const WallMap *map, Point tile)
{
    if (!is_wall(map, tile, (Point){-1, 0}) && is_wall(map, tile, (Point){0, -1})) {
        canvas_fill(canvas, (Rect){cells.x, cells.y, 1, cells.height}, INK_FAINT, U'╎');
    } else {
        canvas_fill(canvas, (Rect){cells.x, cells.y, cells.width, 1}, INK_FAINT, U'╌');
    }
}

void board_fit(View *view, Rect area, const Level *level)
{
    const Point size = {level->width, level->height};
    const Point doubled = {4, 2};
    view_fit(view, area, size, view_would_fit(area, size, doubled) ? doubled : (Point){2, 1});
}

void board_draw_ground(Canvas *canvas, const View *view, const Level *level)
{
    const WallMap map = {level->tiles, view->size};
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        const Symbol *symbol = legend_get(&level->header.legend, *level_tile(level, tile));
        Rect cells = view_rect(view, tile);
        if (symbol->kind == TILE_WALL) {
            draw_wall(canvas, cells, &map, tile);
        } else if (symbol->kind == TILE_DOOR) {
            draw_door(canvas, cells, &map, tile);
        } else if (symbol->cost > 1) {
            /* Walls run through a tile's first column, so a doubled tile is centred on that. */
            cells.x -= cells.height - 1;
            canvas_fill(canvas, cells, INK_TERRAIN, symbol->cost < DEEP_TERRAIN ? U'░' : U'▒');
        }
    }
}

void board_mark(Canvas *canvas, const View *view, Point tile, Ink ink, uint32_t first,
                uint32_t second)
{
    if (!view_shows(view, tile)) {
        return;
    }
    const Rect cells = view_rect(view, tile);
    if (first != 0) {
        canvas_put(canvas, (Point){cells.x, cells.y}, ink, first);
    }
    if (second != 0) {
        canvas_put(canvas, (Point){cells.x + 1, cells.y}, ink, second);
    }
}

void board_draw_items(Canvas *canvas, const View *view, const Game *game, const Moment *moment)
{
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        const NodeId node = grid_node(&game->ghost_grid, tile);
        const TileKind kind = level_symbol(game->level, node)->kind;
        if (moment_has_mud(moment, node)) {
            board_mark(canvas, view, tile, INK_MUD, '%', '%');
        } else if (kind == TILE_EXIT) {
            const bool is_open = moment->pellets_left == 0;
            board_mark(canvas, view, tile, is_open ? INK_END : INK_GOOD, is_open ? 'X' : 'x', 0);
        } else if (game_has_food(game, node, moment->tick)) {
            board_mark(canvas, view, tile, INK_PLAIN, kind == TILE_POWER ? U'●' : U'·', 0);
        }
    }
}

static void draw_ghost(Canvas *canvas, const View *view, const Ghost *ghost, Point tile,
                       const Moment *moment)
{
    const uint32_t glyph = (uint32_t)personality_of(ghost->spec.kind)->glyph;
    const uint32_t small_glyph = glyph - 'A' + 'a';
    const Ink ink = theme_ghost_ink(ghost->spec.kind);
    const Tick fright_left = moment->fright_ends_at - moment->tick;
    if (ghost->mode == MODE_EATEN) {
        board_mark(canvas, view, tile, INK_PLAIN, '"', 0);
    } else if (ghost->mode != MODE_FRIGHTENED) {
        board_mark(canvas, view, tile, ink, glyph, ghost->mode == MODE_WAITING ? 'z' : 0);
    } else if (fright_left > WARNING_TICKS) {
        board_mark(canvas, view, tile, INK_FRIGHTENED, small_glyph, 0);
    } else {
        board_mark(canvas, view, tile, fright_left / FLASH_TICKS % 2 == 0 ? ink : INK_FRIGHTENED,
                   small_glyph, '!');
    }
}

void board_draw_actors(Canvas *canvas, const View *view, const Game *game, const Moment *moment)
{
    const Point player = level_point(game->level, moment->player.at);
    /* The harmless go underneath, so that they never hide a danger. */
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < moment->ghost_count; i++) {
            const Ghost *ghost = &moment->ghosts[i];
            const bool is_harmless = ghost->mode == MODE_FRIGHTENED || ghost->mode == MODE_EATEN;
            if (is_harmless == (pass == 0)) {
                draw_ghost(canvas, view, ghost, level_point(game->level, ghost->actor.at), moment);
            }
        }
    }
    board_mark(canvas, view, player, INK_PLAYER, '@', 0);
    if (moment->state == STATE_CAUGHT || moment->state == STATE_LOST) {
        const GhostKind kind = moment->ghosts[moment->catcher].spec.kind;
        board_mark(canvas, view, player, theme_ghost_ink(kind), U'✗',
                   (uint32_t)personality_of(kind)->glyph);
    }
}

void board_draw_banner(Canvas *canvas, Rect area)
{
    static const WallMap letters = {"# # ### # # ### # ### ### ### ### # #"
                                    "# # # # # # # # #  #  # # # #  #  # #"
                                    "### ### # # # # #  #  ### ###  #  ###"
                                    "# # # # # # # # #  #  #   # #  #  # #"
                                    "# # # # ### # ###  #  #   # #  #  # #",
                                    {37, 5}};
    View view = {0};
    view_fit(&view, rect_take_top(&area, letters.size.y), letters.size, (Point){2, 1});
    for (int i = 0; i < view_count(&view); i++) {
        const Point tile = view_tile(&view, i);
        if (is_wall(&letters, tile, (Point){0, 0})) {
            draw_wall(canvas, view_rect(&view, tile), &letters, tile);
        }
    }
    Pen pen = pen_on_row(canvas, rect_centre(area, (Point){56, area.height}), 1);
    pen_write(&pen, INK_GHOST, "H");
    pen_write(&pen, INK_WARNING, " * * * ");
    pen_write(&pen, INK_PLAYER, "@");
    pen_write(&pen, INK_PLAIN, " · ·  The ghosts know A*. Soon you will too.");
}
