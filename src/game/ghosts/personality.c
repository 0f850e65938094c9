#include "game/ghosts/personality.h"

#include <assert.h>

#define ROW(name, is_held) &personality_##name,

const Personality *personality_of(GhostKind kind)
{
    static const Personality *const table[] = {GHOST_KINDS(ROW)};
    assert(kind < GHOST_KIND_COUNT);
    return table[kind];
}

GhostSpec personality_complete(GhostSpec spec)
{
    const Personality *personality = personality_of(spec.kind);
    spec.weight = spec.weight == UNSET ? personality->weight : spec.weight;
    spec.speed = spec.speed == UNSET ? personality->speed : spec.speed;
    spec.replan_ms = spec.replan_ms == UNSET ? personality->replan_ms : spec.replan_ms;
    return spec;
}

SearchOptions personality_options(const GhostSpec *spec)
{
    SearchOptions options = options_default();
    options.heuristic = spec->heuristic;
    options.weight = spec->weight;
    options.ties = &ties_newest;
    /* With H too high, reopening promises nothing and can multiply the work many times over. */
    options.reopen =
        spec->weight <= MILLI && (spec->heuristic == NULL || !spec->heuristic->outgrows_cost);
    return options;
}
