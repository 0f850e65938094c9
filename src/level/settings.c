#include "level/settings.h"

#include <string.h>

enum { MAX_SPEED = 400, MAX_SECONDS = 3600, LEAST_REPLAN_MS = 50, MOST_EXPANDS = 1000 };

static bool set_cost(Symbol *symbol, Span value, Error *error)
{
    int cost = 0;
    if (!span_to_int(value, 1, MAX_TERRAIN_COST, &cost)) {
        return error_set(error, "cost is a whole number from 1 to %d, not '%.*s'", MAX_TERRAIN_COST,
                         SPAN_SHOWN(value));
    }
    symbol->cost = (TileCost)cost;
    return true;
}

static void show_cost(const Symbol *symbol, Buffer *out)
{
    buffer_printf(out, "%d", symbol->cost);
}

static bool set_name(Symbol *symbol, Span value, Error *error)
{
    if (memchr(value.start, '"', value.length) != NULL) {
        return error_set(error, "a quote is out of place; write name=\"deep water\"");
    }
    return span_copy(value, symbol->name, sizeof symbol->name) ||
           error_set(error, "this name is too long; keep it under %d bytes", TERRAIN_NAME_SIZE);
}

static void show_name(const Symbol *symbol, Buffer *out)
{
    buffer_add(out, symbol->name);
}

static const SymbolSetting terrain_settings[] = {
    {"cost", "What it costs to enter, from 1 to 1000. Floor is 1.", NULL, set_cost, show_cost, 1},
    {"name", "What the palette calls it.", NULL, set_name, show_name, 1},
    {0},
};

static Names kind_names(void)
{
    return names_of_list(ghost_kind_names);
}

static bool set_kind(Symbol *symbol, Span value, Error *error)
{
    int kind = (int)symbol->ghost.kind;
    const bool is_good = keyword_parse(ghost_kind_names, value, "kind of ghost", &kind, error);
    symbol->ghost.kind = (GhostKind)kind;
    return is_good;
}

static void show_kind(const Symbol *symbol, Buffer *out)
{
    buffer_add(out, ghost_kind_names[symbol->ghost.kind]);
}

static bool set_search_option(GhostSpec *ghost, const char *name, Span value, Error *error)
{
    SearchOptions options = {
        .heuristic = ghost->heuristic, .weight = ghost->weight, .ties = ghost->ties};
    const bool is_good = options_set(&options, span_of(name), value, error);
    ghost->heuristic = options.heuristic;
    ghost->weight = options.weight;
    ghost->ties = options.ties;
    return is_good;
}

static void show_thousandths(int thousandths, Buffer *out)
{
    if (thousandths != UNSET) {
        buffer_add(out, decimal_from_milli(thousandths).text);
    }
}

static bool set_heuristic(Symbol *symbol, Span value, Error *error)
{
    if (span_is(value, heuristic_landmarks.name)) {
        return error_set(error, "a ghost cannot use landmarks, since mud keeps changing its costs");
    }
    return keyword_parse(heuristic_formula_names().at, value, "heuristic", &(int){0}, error) &&
           set_search_option(&symbol->ghost, "heuristic", value, error);
}

static void show_heuristic(const Symbol *symbol, Buffer *out)
{
    buffer_add(out, symbol->ghost.heuristic != NULL ? symbol->ghost.heuristic->name : "");
}

static bool set_weight(Symbol *symbol, Span value, Error *error)
{
    return set_search_option(&symbol->ghost, "weight", value, error);
}

static void show_weight(const Symbol *symbol, Buffer *out)
{
    show_thousandths(symbol->ghost.weight, out);
}

static bool set_speed(Symbol *symbol, Span value, Error *error)
{
    return span_to_int(value, 1, MAX_SPEED, &symbol->ghost.speed) ||
           error_set(error, "speed is a whole percentage of the player's, 1 to %d, not '%.*s'",
                     MAX_SPEED, SPAN_SHOWN(value));
}

static void show_speed(const Symbol *symbol, Buffer *out)
{
    show_thousandths(symbol->ghost.speed != UNSET ? symbol->ghost.speed * MILLI : UNSET, out);
}

static bool set_seconds(const char *what, Span value, int least_ms, int *ms, Error *error)
{
    return span_to_milli(value, least_ms, MAX_SECONDS * MILLI, ms) ||
           error_set(error, "%s is a time from %s to %d seconds, like 2.5, not '%.*s'", what,
                     decimal_from_milli(least_ms).text, MAX_SECONDS, SPAN_SHOWN(value));
}

static bool set_release(Symbol *symbol, Span value, Error *error)
{
    return set_seconds("release", value, 0, &symbol->ghost.release_ms, error);
}

static void show_release(const Symbol *symbol, Buffer *out)
{
    show_thousandths(symbol->ghost.release_ms, out);
}

static bool set_replan(Symbol *symbol, Span value, Error *error)
{
    return set_seconds("replan", value, LEAST_REPLAN_MS, &symbol->ghost.replan_ms, error);
}

static void show_replan(const Symbol *symbol, Buffer *out)
{
    show_thousandths(symbol->ghost.replan_ms, out);
}

static bool set_expands(Symbol *symbol, Span value, Error *error)
{
    return span_to_int(value, 1, MOST_EXPANDS, &symbol->ghost.expands) ||
           error_set(error, "expands is a whole number of tiles from 1 to %d, not '%.*s'",
                     MOST_EXPANDS, SPAN_SHOWN(value));
}

static void show_expands(const Symbol *symbol, Buffer *out)
{
    show_thousandths(symbol->ghost.expands != UNSET ? symbol->ghost.expands * MILLI : UNSET, out);
}

static bool set_ties(Symbol *symbol, Span value, Error *error)
{
    return set_search_option(&symbol->ghost, "ties", value, error);
}

static void show_ties(const Symbol *symbol, Buffer *out)
{
    buffer_add(out, symbol->ghost.ties != NULL ? symbol->ghost.ties->name : "");
}

static const SymbolSetting ghost_settings[] = {
    {"kind", "How it hunts.", kind_names, set_kind, show_kind, 1},
    {"heuristic", "How it guesses H. The usual is Manhattan.", heuristic_formula_names,
     set_heuristic, show_heuristic, 1},
    {"weight",
     "Multiplies H; above 1 it searches less, and can go the long way. Empty for the usual.", NULL,
     set_weight, show_weight, 1},
    {"speed", "A percentage of the player's speed. Empty for the usual.", NULL, set_speed,
     show_speed, 1},
    {"release", "Seconds (turns, in a puzzle) before it sets out. Empty for the usual.", NULL,
     set_release, show_release, 1},
    {"replan", "Seconds (turns, in a puzzle) between its searches. Empty for the usual.", NULL,
     set_replan, show_replan, 1},
    {"expands", "Tiles a turn for a thinker, or a search for a moth. Empty for the usual.", NULL,
     set_expands, show_expands, 2},
    {"ties", "Which tile it takes when several have the lowest F.", tie_rule_names, set_ties,
     show_ties, 2},
    {0},
};

const SymbolSetting *symbol_settings(const Symbol *symbol)
{
    return symbol->kind == TILE_GHOST ? ghost_settings : terrain_settings;
}

Names symbol_setting_names(const Symbol *symbol)
{
    return symbol->kind == TILE_GHOST ? NAMES_OF(ghost_settings) : NAMES_OF(terrain_settings);
}
