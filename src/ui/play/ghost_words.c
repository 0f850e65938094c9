#include "ui/play/ghost_words.h"

#include "game/puzzle_ghost.h"

/* A turn is the time of one step on plain floor. */
static void add_turns(const Game *game, const char *lead, Tick ticks, Buffer *out)
{
    const Tick turns = ticks > 0 ? (ticks - 1) / game->ticks_per_step + 1 : 1;
    buffer_printf(out, "%s %" PRId64 " turn%s", lead, turns, plural(turns));
}

static void describe_route(const Game *game, const Moment *moment, const Ghost *ghost, Buffer *out)
{
    const Plan *plan = &ghost->plan;
    if (game->is_puzzle && ghost->actor.effort >= max_int(ghost->spec.speed, FULL_SPEED)) {
        add_turns(game, "wading for", ghost->actor.effort / ghost->spec.speed, out);
    } else if (plan->cost == NO_COST && plan->limit > 0) {
        buffer_add(out,
                   plan->end == plan->from ? "stuck: sees no lower H" : "going to its lowest H");
    } else if (plan->cost == NO_COST) {
        buffer_add(out, "it has no path");
    } else if (plan_ahead(game, ghost, moment).length == 0) {
        buffer_add(out, "at the end of its route");
    } else if (game->is_puzzle && puzzle_ghost_may_turn(ghost, moment)) {
        buffer_printf(out, "cost %" PRI_COST " if you wait", plan->cost);
    } else {
        static const char *const routes[] = {[MODE_CHASE] = "route",
                                             [MODE_RETREAT] = "retreat",
                                             [MODE_FRIGHTENED] = "flight",
                                             [MODE_EATEN] = "way home"};
        buffer_printf(out, "its whole %s cost %" PRI_COST, routes[plan->mode], plan->cost);
    }
}

void ghost_words_doing(const Game *game, const Moment *moment, const Ghost *ghost, Buffer *out)
{
    if (ghost->mode == MODE_WAITING || !ghost_has_searched(ghost)) {
        buffer_add(out, ghost->mode == MODE_WAITING ? "asleep" : "about to search");
    } else if (ghost_is_thinking(ghost, moment)) {
        buffer_printf(out, "thinking: %" PRIu64 " expanded",
                      plan_expanded_by(game, ghost, moment->tick));
    } else {
        describe_route(game, moment, ghost, out);
    }
}

void ghost_words_next(const Game *game, const Moment *moment, const Ghost *ghost, Buffer *out)
{
    const bool thinks = plan_manner(ghost) == MANNER_THINKS;
    if (ghost->mode == MODE_WAITING) {
        add_turns(game, "wakes in", ghost->wakes_at - moment->tick, out);
    } else if (ghost_is_thinking(ghost, moment)) {
        buffer_printf(out, "%d more each turn", ghost->spec.expands);
    } else if (thinks && moment->tick < ghost->plan.walks_at) {
        add_turns(game, "dashes in", ghost->plan.walks_at - moment->tick, out);
    } else if (thinks && ghost->route_taken < ghost->route_length) {
        buffer_add(out, "dashing");
    } else if (game->is_puzzle && ghost->spec.replan_ms > MILLI &&
               puzzle_ghost_may_turn(ghost, moment)) {
        add_turns(game, "searches now, then in", ghost->spec.replan_ms / MILLI, out);
    } else if (game->is_puzzle && puzzle_ghost_may_turn(ghost, moment)) {
        buffer_add(out, "searches after each move");
    } else {
        add_turns(game, "searches in", ghost->replans_at - moment->tick, out);
    }
}

void ghost_words_traits(const Game *game, const Ghost *ghost, Buffer *out)
{
    const GhostSpec *spec = &ghost->spec;
    const Personality *personality = personality_of(spec->kind);
    if (game->is_puzzle && spec->speed != FULL_SPEED && spec->speed != WHOLE_ROUTE) {
        buffer_printf(out, ", speed ×%s",
                      decimal_from_milli(spec->speed * MILLI / FULL_SPEED).text);
    }
    if (personality->manner == MANNER_GLANCES) {
        buffer_printf(out, ", sees %d", spec->expands);
    }
    if (spec->heuristic != NULL) {
        buffer_printf(out, ", %s", spec->heuristic->title);
    }
    if (spec->weight != MILLI) {
        buffer_printf(out, ", H ×%s", decimal_from_milli(spec->weight).text);
    }
    if (spec->ties != (personality->ties != NULL ? personality->ties : &ties_newest)) {
        buffer_printf(out, ", ties %s", spec->ties->name);
    }
}

void ghost_words_mud(const GhostForecast *forecast, Buffer *out)
{
    if (forecast->effect != MUD_IGNORED) {
        buffer_printf(out, "%s, cost %" PRI_COST " → %" PRI_COST,
                      forecast->effect == MUD_WADED ? "wades" : "goes round",
                      forecast->cost_without, forecast->cost_with);
    }
}
