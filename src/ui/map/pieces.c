#include "ui/map/pieces.h"

#include "game/ghosts/personality.h"

enum { WARNING_TICKS = 2 * TICKS_PER_SECOND, FLASH_TICKS = 5 };

static Mark food_mark(Point tile, TileKind kind)
{
    return (Mark){tile, INK_PLAIN, kind == TILE_POWER ? U'●' : U'·', 0};
}

static Mark symbol_mark(Point tile, const Symbol *symbol)
{
    const uint32_t letter = (uint32_t)symbol->canonical;
    switch (symbol->kind) {
    case TILE_GHOST:
        return (Mark){tile, theme_ghost_ink(symbol->ghost.kind), letter, 0};
    case TILE_PLAYER:
        return (Mark){tile, INK_PLAYER, letter, 0};
    case TILE_EXIT:
        return (Mark){tile, INK_END, letter, 0};
    case TILE_PELLET:
    case TILE_POWER:
        return food_mark(tile, symbol->kind);
    default:
        return (Mark){tile, INK_TERRAIN, symbol->cost > 1 || symbol->declared ? letter : 0, 0};
    }
}

void pieces_draw_symbols(Canvas *canvas, const View *view, const Picture *picture)
{
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        view_mark(canvas, view,
                  symbol_mark(tile, level_symbol(picture->level, view_node(view, tile))));
    }
}

void pieces_draw_items(Canvas *canvas, const View *view, const Picture *picture)
{
    const Game *game = picture->game;
    const Moment *moment = picture->moment;
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        const NodeId node = view_node(view, tile);
        const TileKind kind = level_symbol(game->level, node)->kind;
        if (moment_has_mud(moment, node)) {
            view_mark(canvas, view, (Mark){tile, INK_MUD, '%', '%'});
        } else if (kind == TILE_EXIT) {
            const bool is_open = moment->pellets_left == 0;
            view_mark(canvas, view,
                      (Mark){tile, is_open ? INK_END : INK_GOOD, is_open ? 'X' : 'x', 0});
        } else if (game_has_food(game, node, moment->tick)) {
            view_mark(canvas, view, food_mark(tile, kind));
        }
    }
}

/* A star beside a letter would read as part of it. */
static bool has_letter(const Picture *picture, NodeId node)
{
    const TileKind kind =
        picture->shows_symbols ? level_symbol(picture->level, node)->kind : TILE_FLOOR;
    return kind == TILE_GHOST || kind == TILE_PLAYER || kind == TILE_EXIT;
}

void pieces_draw_routes(Canvas *canvas, const View *view, const Picture *picture)
{
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        const NodeId node = view_node(view, tile);
        if (picture->routes[node] > 0 && !has_letter(picture, node)) {
            view_mark(canvas, view, (Mark){tile, INK_WARNING, 0, '*'});
        }
    }
}

/* An actor over part of a number would leave a wrong one showing. */
static void clear_under(Canvas *canvas, const View *view, Point tile)
{
    Rect cells = view_rect(view, tile);
    if (view_shows(view, tile)) {
        canvas_fill(canvas, rect_take_top(&cells, 1), INK_PLAIN, ' ');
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
        view_mark(canvas, view, (Mark){tile, INK_PLAIN, '"', 0});
    } else if (ghost->mode != MODE_FRIGHTENED) {
        view_mark(canvas, view, (Mark){tile, ink, glyph, ghost->mode == MODE_WAITING ? 'z' : 0});
    } else if (fright_left > WARNING_TICKS) {
        view_mark(canvas, view, (Mark){tile, INK_FRIGHTENED, small_glyph, 0});
    } else {
        view_mark(canvas, view,
                  (Mark){tile, fright_left / FLASH_TICKS % 2 == 0 ? ink : INK_FRIGHTENED,
                         small_glyph, '!'});
    }
}

void pieces_draw_actors(Canvas *canvas, const View *view, const Picture *picture)
{
    const Game *game = picture->game;
    const Moment *moment = picture->moment;
    const Point player = level_point(game->level, moment->player.at);
    if (picture->search.scene != NULL) {
        clear_under(canvas, view, player);
        for (int i = 0; i < moment->ghost_count; i++) {
            clear_under(canvas, view, level_point(game->level, moment->ghosts[i].actor.at));
        }
    }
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
    view_mark(canvas, view, (Mark){player, INK_PLAYER, '@', 0});
    if (moment->state == STATE_CAUGHT || moment->state == STATE_LOST) {
        const GhostKind kind = moment->ghosts[moment->catcher].spec.kind;
        view_mark(
            canvas, view,
            (Mark){player, theme_ghost_ink(kind), U'✗', (uint32_t)personality_of(kind)->glyph});
    }
}
