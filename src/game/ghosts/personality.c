#include "game/ghosts/personality.h"

#include <assert.h>

#define ROW(name, is_held, format) &personality_##name,

const Personality *personality_of(GhostKind kind)
{
    static const Personality *const table[] = {GHOST_KINDS(ROW)};
    assert(kind < GHOST_KIND_COUNT);
    return table[kind];
}

static int or_else(int value, int usual)
{
    return value == UNSET ? usual : value;
}

GhostSpec personality_complete(GhostSpec spec, bool is_puzzle)
{
    const Personality *personality = personality_of(spec.kind);
    const int puzzle_speed = personality->puzzle_speed != 0 ? personality->puzzle_speed : 100;
    spec.weight = or_else(spec.weight, personality->weight);
    spec.speed = or_else(spec.speed, is_puzzle ? puzzle_speed : personality->speed);
    spec.replan_ms = or_else(spec.replan_ms, is_puzzle ? MILLI : personality->replan_ms);
    spec.expands = or_else(spec.expands, personality->expands);
    if (spec.ties == NULL) {
        spec.ties = personality->ties != NULL ? personality->ties : &ties_newest;
    }
    return spec;
}

SearchOptions personality_options(const GhostSpec *spec)
{
    SearchOptions options = options_default();
    options.heuristic = spec->heuristic;
    options.weight = spec->weight;
    options.ties = spec->ties;
    /* With H too high, reopening promises nothing and can multiply the work many times over. */
    options.reopen =
        spec->weight <= MILLI && (spec->heuristic == NULL || !spec->heuristic->outgrows_cost);
    return options;
}
