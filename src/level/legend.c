#include "level/legend.h"

#include <string.h>

GhostSpec legend_plain_ghost(void)
{
    return (GhostSpec){GHOST_KIND_hunter, NULL, UNSET, UNSET, UNSET, UNSET, UNSET, NULL};
}

static Symbol plain_symbol(TileKind kind, char canonical)
{
    return (Symbol){.kind = kind,
                    .cost = kind == TILE_WALL ? GRID_WALL : 1,
                    .canonical = canonical,
                    .ghost = legend_plain_ghost()};
}

void legend_init(Legend *legend)
{
    static const struct {
        const char *spellings;
        TileKind kind;
    } built_in[] = {{"#", TILE_WALL},    {" _", TILE_FLOOR}, {".", TILE_PELLET}, {"oO", TILE_POWER},
                    {"Pp", TILE_PLAYER}, {"Gg", TILE_GHOST}, {"Xx", TILE_EXIT},  {"-", TILE_DOOR}};
    memset(legend, 0, sizeof *legend);
    for (size_t i = 0; i < COUNT_OF(built_in); i++) {
        for (const char *spelling = built_in[i].spellings; *spelling != '\0'; spelling++) {
            legend->symbols[(uint8_t)*spelling] =
                plain_symbol(built_in[i].kind, built_in[i].spellings[0]);
        }
    }
    for (TileCost cost = 1; cost <= 9; cost++) {
        legend->symbols['0' + cost] = plain_symbol(TILE_FLOOR, (char)('0' + cost));
        legend->symbols['0' + cost].cost = cost;
    }
}

Symbol *legend_declare(Legend *legend, char character, TileKind kind, Error *error)
{
    const uint8_t index = (uint8_t)character;
    if (index <= ' ' || index > '~' || strchr(":;`", character) != NULL) {
        error_set(error, "a symbol is one ASCII character, and not a space, : ; or `");
        return NULL;
    }
    Symbol *symbol = &legend->symbols[index];
    const bool redefines_default_ghost = character == 'G' && kind == TILE_GHOST;
    if (symbol->kind != TILE_UNKNOWN && !symbol->declared && !redefines_default_ghost) {
        Buffer meaning = {0};
        symbol_describe(symbol, &meaning);
        error_set(error, "'%c' already means %s; pick another character, such as ~ or A", character,
                  buffer_string(&meaning));
        buffer_free(&meaning);
        return NULL;
    }
    *symbol = plain_symbol(kind, character);
    symbol->declared = true;
    return symbol;
}

void symbol_describe(const Symbol *symbol, Buffer *out)
{
    static const char *const kinds[] = {"nothing", "wall",  "floor", "pellet",    "power pellet",
                                        "player",  "ghost", "exit",  "ghost door"};
    if (symbol->kind == TILE_GHOST) {
        buffer_printf(out, "%s ghost", ghost_kind_names[symbol->ghost.kind]);
        return;
    }
    const char *kind = symbol->cost > 1 ? "terrain" : kinds[symbol->kind];
    buffer_add(out, symbol->name[0] != '\0' ? symbol->name : kind);
    if (symbol->cost > 1) {
        buffer_printf(out, ", cost %d", symbol->cost);
    }
}
