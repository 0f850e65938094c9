#include "level/legend.h"

#include "base/keyword.h"

#include <string.h>

enum { MAX_SPEED = 400, MAX_SECONDS = 3600, LEAST_REPLAN_MS = 50 };

typedef enum { TERRAIN_COST, TERRAIN_NAME } TerrainSetting;
typedef enum {
    SET_KIND,
    SET_HEURISTIC,
    SET_WEIGHT,
    SET_SPEED,
    SET_RELEASE,
    SET_REPLAN
} GhostSetting;

static const char *const terrain_settings[] = {"cost", "name", NULL};
static const char *const ghost_settings[] = {"kind",    "heuristic", "weight", "speed",
                                             "release", "replan",    NULL};

static Symbol plain_symbol(TileKind kind, char canonical)
{
    return (Symbol){.kind = kind,
                    .cost = kind == TILE_WALL ? GRID_WALL : 1,
                    .canonical = canonical,
                    .ghost = {GHOST_KIND_hunter, NULL, UNSET, UNSET, UNSET, UNSET}};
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

const char *const *symbol_setting_names(const Symbol *symbol)
{
    return symbol->kind == TILE_GHOST ? ghost_settings : terrain_settings;
}

static bool set_terrain(Symbol *symbol, TerrainSetting setting, Span value, Error *error)
{
    if (setting == TERRAIN_NAME) {
        if (memchr(value.start, '"', value.length) != NULL) {
            return error_set(error, "a quote is out of place; write name=\"deep water\"");
        }
        return span_copy(value, symbol->name, sizeof symbol->name) ||
               error_set(error, "this name is too long; keep it under %d bytes", TERRAIN_NAME_SIZE);
    }
    int cost = 0;
    if (!span_to_int(value, 1, MAX_TERRAIN_COST, &cost)) {
        return error_set(error, "cost is a whole number from 1 to %d, not '%.*s'", MAX_TERRAIN_COST,
                         SPAN_SHOWN(value));
    }
    symbol->cost = (TileCost)cost;
    return true;
}

static bool set_seconds(const char *what, Span value, int least_ms, int *ms, Error *error)
{
    return span_to_milli(value, least_ms, MAX_SECONDS * MILLI, ms) ||
           error_set(error, "%s is a time from %s to %d seconds, like 2.5, not '%.*s'", what,
                     decimal_from_milli(least_ms).text, MAX_SECONDS, SPAN_SHOWN(value));
}

static bool set_ghost(GhostSpec *ghost, GhostSetting setting, Span value, Error *error)
{
    int kind = (int)ghost->kind;
    SearchOptions options = {.heuristic = ghost->heuristic, .weight = ghost->weight};
    bool is_good = false;
    switch (setting) {
    case SET_KIND:
        is_good = keyword_parse(ghost_kind_names, value, "kind of ghost", &kind, error);
        ghost->kind = (GhostKind)kind;
        break;
    case SET_HEURISTIC:
    case SET_WEIGHT:
        is_good = options_set(&options, span_of(ghost_settings[setting]), value, error);
        ghost->heuristic = options.heuristic;
        ghost->weight = options.weight;
        break;
    case SET_SPEED:
        return span_to_int(value, 1, MAX_SPEED, &ghost->speed) ||
               error_set(error, "speed is a whole percentage of the player's, 1 to %d, not '%.*s'",
                         MAX_SPEED, SPAN_SHOWN(value));
    case SET_RELEASE:
        return set_seconds("release", value, 0, &ghost->release_ms, error);
    case SET_REPLAN:
        return set_seconds("replan", value, LEAST_REPLAN_MS, &ghost->replan_ms, error);
    }
    return is_good;
}

bool symbol_set(Symbol *symbol, int setting, Span value, Error *error)
{
    if (symbol->kind == TILE_GHOST) {
        return set_ghost(&symbol->ghost, (GhostSetting)setting, value, error);
    }
    return set_terrain(symbol, (TerrainSetting)setting, value, error);
}

void symbol_describe_setting(const Symbol *symbol, int setting, Buffer *out)
{
    const GhostSpec *ghost = &symbol->ghost;
    if (symbol->kind != TILE_GHOST) {
        if (setting == TERRAIN_COST) {
            buffer_printf(out, "%d", symbol->cost);
        } else {
            buffer_add(out, symbol->name);
        }
    } else if (setting == SET_KIND) {
        buffer_add(out, ghost_kind_names[ghost->kind]);
    } else if (setting == SET_HEURISTIC) {
        buffer_add(out, ghost->heuristic != NULL ? ghost->heuristic->name : "");
    } else {
        const int thousandths[] = {[SET_WEIGHT] = ghost->weight,
                                   [SET_SPEED] =
                                       ghost->speed == UNSET ? UNSET : ghost->speed * MILLI,
                                   [SET_RELEASE] = ghost->release_ms,
                                   [SET_REPLAN] = ghost->replan_ms};
        if (thousandths[setting] != UNSET) {
            buffer_add(out, decimal_from_milli(thousandths[setting]).text);
        }
    }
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
