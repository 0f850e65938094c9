#include "ui/map/pieces.h"

/* In ASCII a small o is an open tile. */
static Mark food_mark(const Canvas *canvas, Point tile, TileKind kind)
{
    const uint32_t power = canvas->is_ascii ? 'O' : U'●';
    return (Mark){tile, INK_PLAIN, kind == TILE_POWER ? power : U'·', 0};
}

static Mark symbol_mark(const Canvas *canvas, Point tile, const Symbol *symbol)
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
        return food_mark(canvas, tile, symbol->kind);
    default:
        return (Mark){tile, INK_TERRAIN, symbol->cost > 1 || symbol->declared ? letter : 0, 0};
    }
}

void pieces_draw_symbols(Canvas *canvas, const View *view, const Picture *picture)
{
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        view_mark(canvas, view,
                  symbol_mark(canvas, tile, level_symbol(picture->level, view_node(view, tile))));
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
            canvas_fill(canvas, view_rect(view, tile), INK_MUD, '%');
        } else if (kind == TILE_EXIT) {
            const bool is_open = moment->pellets_left == 0;
            if (is_open) {
                canvas_fill(canvas, view_rect(view, tile), INK_END, ' ');
            }
            view_mark(canvas, view,
                      (Mark){tile, is_open ? INK_END : INK_GOOD, is_open ? 'X' : 'x', 0});
        } else if (game_has_food(game, node, moment->tick)) {
            view_mark(canvas, view, food_mark(canvas, tile, kind));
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
