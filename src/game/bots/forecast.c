#include "game/bots/forecast.h"

enum { NEAR_COST = 6 };

/* False if the step cannot be taken, or ends the life. */
static bool rehearse(Rehearsal *rehearsal, const Game *real, Move step)
{
    Game *game = &rehearsal->game;
    if (step == MOVE_WAIT || !move_is_possible(real, step)) {
        return false;
    }
    rehearsal_follow(rehearsal, real, &real->now);
    turn_take(game, MOVE_MUD, (TickWatcher){0});
    turn_take(game, step, (TickWatcher){0});
    return !moment_is_a_catch(&game->now);
}

static Move choose_step(Rehearsal *rehearsal, const Game *real)
{
    if (rehearse(rehearsal, real, (Move)real->now.player.heading)) {
        return (Move)real->now.player.heading;
    }
    Move best = MOVE_WAIT;
    int farthest = -1;
    for (Move step = MOVE_UP; step < MOVE_WAIT; step++) {
        if (rehearse(rehearsal, real, step) && game_nearest_danger(&rehearsal->game) > farthest) {
            farthest = game_nearest_danger(&rehearsal->game);
            best = step;
        }
    }
    return best;
}

static Cost route_cost(const Game *game, const Ghost *ghost, const Route *route)
{
    Cost cost = 0;
    for (int i = 0; i < route->length; i++) {
        cost += game_step_cost(game, game_ghost_grid(game, ghost), route->tiles[i]);
    }
    return cost;
}

static bool crosses(const Route *route, NodeId tile)
{
    for (int i = 0; i < route->length; i++) {
        if (route->tiles[i] == tile) {
            return true;
        }
    }
    return false;
}

/* The ghost's last search is run once more with no mud on that tile, to see what it changed. */
static GhostForecast compare(Game *game, const Ghost *ghost, NodeId tile)
{
    GhostForecast forecast = {.from = ghost->plan.from, .route = plan_tiles(game, ghost, 0)};
    Ghost clean = *ghost;
    for (int i = 0; i < MAX_MUD; i++) {
        clean.plan.mud[i].dries_at = clean.plan.mud[i].at == tile ? 0 : clean.plan.mud[i].dries_at;
    }
    plan_search(game, &clean);
    const Route clean_route = plan_tiles(game, &clean, 0);
    forecast.cost_with = route_cost(game, ghost, &forecast.route);
    forecast.cost_without =
        route_cost(game, ghost, &clean_route) - (crosses(&clean_route, tile) ? game->mud_cost : 0);
    if (crosses(&forecast.route, tile)) {
        forecast.effect = MUD_WADED;
    } else if (crosses(&clean_route, tile)) {
        forecast.effect = MUD_AVOIDED;
    }
    /* With a clock running, only what is near and makes a difference is worth a player's glance. */
    if (!game->is_puzzle &&
        (forecast.cost_without > NEAR_COST || forecast.cost_with == forecast.cost_without)) {
        forecast.effect = MUD_IGNORED;
    }
    return forecast;
}

void forecast_make(Forecast *forecast, const Game *game)
{
    forecast->is_made = game->now.state == STATE_PLAYING && game_can_drop_mud(game) &&
                        rehearsal_is_affordable(game);
    if (!forecast->is_made) {
        return;
    }
    Rehearsal *rehearsal = &forecast->rehearsal;
    if (rehearsal->foods == NULL) {
        rehearsal_init(rehearsal, game);
    }
    forecast->step = choose_step(rehearsal, game);
    forecast->is_fatal = !rehearse(rehearsal, game, forecast->step);
    for (int i = 0; i < game->now.ghost_count; i++) {
        const Ghost *ghost = &rehearsal->game.now.ghosts[i];
        forecast->ghosts[i] = !forecast->is_fatal && ghost_has_searched(ghost) &&
                                      !ghost_is_thinking(ghost, &rehearsal->game.now)
                                  ? compare(&rehearsal->game, ghost, game->now.player.at)
                                  : (GhostForecast){.effect = MUD_IGNORED};
    }
}

void forecast_free(Forecast *forecast)
{
    rehearsal_free(&forecast->rehearsal);
    forecast->is_made = false;
}
