#include "game/puzzle_ghost.h"

#include "game/ghost.h"
#include "game/plan.h"

int puzzle_ghost_reach(const Game *game, const Ghost *ghost, const Moment *moment, Tick tick)
{
    if (tick < ghost->plan.walks_at) {
        return 0;
    }
    const Grid *grid = game_ghost_grid(game, ghost);
    int32_t effort = ghost->actor.effort - ghost->spec.speed;
    NodeId at = ghost->actor.at;
    int step = ghost->route_taken;
    for (; effort < 0 && step < ghost->route_length; step++) {
        at = grid_step(grid, at, (Direction)ghost->route[step]);
        effort +=
            (grid->costs[at] + (moment_has_mud(moment, at) ? game->mud_cost : 0)) * FULL_SPEED;
    }
    return step - ghost->route_taken;
}

static bool is_due(const Ghost *ghost, Tick tick)
{
    return tick > ghost->wakes_at && tick >= ghost->replans_at;
}

static bool thinks(const Ghost *ghost)
{
    return personality_of(ghost->spec.kind)->manner == MANNER_THINKS;
}

bool puzzle_ghost_may_turn(const Ghost *ghost, const Moment *moment)
{
    return !thinks(ghost) && is_due(ghost, moment->tick + 1);
}

void puzzle_ghosts_move(Game *game)
{
    const Moment *now = &game->now;
    for (Ghost *ghost = now->ghosts; ghost < now->ghosts + now->ghost_count; ghost++) {
        if (!thinks(ghost) && is_due(ghost, now->tick)) {
            plan_route(game, ghost);
            ghost->replans_at = now->tick + ghost->spec.replan_ms / MILLI;
        }
        int steps = puzzle_ghost_reach(game, ghost, now, now->tick);
        ghost->actor.effort -= ghost->spec.speed;
        for (; steps > 0 && ghost->actor.at != now->player.at; steps--) {
            ghost_step(game, ghost);
        }
        ghost->actor.effort = max_int(ghost->actor.effort, 0);
    }
}

void puzzle_ghosts_look_ahead(Game *game)
{
    Moment *now = &game->now;
    /* The searches are for a player who waits, and so has no heading. */
    const Direction heading = now->player.heading;
    now->player.heading = DIRECTION_NONE;
    for (Ghost *ghost = now->ghosts; ghost < now->ghosts + now->ghost_count; ghost++) {
        const bool is_busy = thinks(ghost) && (now->tick < ghost->plan.walks_at ||
                                               ghost->route_taken < ghost->route_length);
        if (is_due(ghost, now->tick + 1) && !is_busy) {
            ghost->mode = MODE_CHASE;
            plan_route(game, ghost);
        }
    }
    now->player.heading = heading;
}
