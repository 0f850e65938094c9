#include "game/state.h"

const char *const game_state_names[] = {"playing", "caught", "won", "lost", NULL};
const char *const ghost_mode_names[] = {"waiting", "chase", "retreat", "frightened", "eaten", NULL};

int game_nearest_danger(const Game *game)
{
    const Moment *now = &game->now;
    int least = INT32_MAX;
    for (const Ghost *ghost = now->ghosts; ghost < now->ghosts + now->ghost_count; ghost++) {
        if (!ghost_is_harmless(ghost)) {
            least =
                min_int(least, grid_distance(&game->ghost_grid, ghost->actor.at, now->player.at));
        }
    }
    return least;
}

bool game_player_can_go(const Game *game, Direction direction)
{
    const NodeId to = grid_open_step(&game->player_grid, game->now.player.at, direction);
    return to != NO_NODE && to != game->now.player.at;
}

bool game_can_drop_mud(const Game *game)
{
    return game->now.mud_left > 0 && !moment_has_mud(&game->now, game->now.player.at);
}

/* Chase and retreat take turns, on a clock that starts again with each life. */
Tick game_retreat_left(const Game *game, const Moment *moment)
{
    const Tick chase = game->pacing->chase_seconds * TICKS_PER_SECOND;
    const Tick cycle = chase + game->pacing->retreat_seconds * TICKS_PER_SECOND;
    const Tick into_cycle = (moment->tick - moment->life_began_at) % cycle;
    return into_cycle < chase ? 0 : cycle - into_cycle;
}

int game_step_cost(const Game *game, const Grid *grid, NodeId node)
{
    return grid->costs[node] + (moment_has_mud(&game->now, node) ? game->mud_cost : 0);
}

int32_t game_step_effort(const Game *game, const Grid *grid, NodeId node)
{
    return game_step_cost(game, grid, node) * game->ticks_per_step * FULL_SPEED;
}

bool game_has_food(const Game *game, NodeId node, Tick tick)
{
    const TileKind kind = level_symbol(game->level, node)->kind;
    return (kind == TILE_PELLET || kind == TILE_POWER) &&
           (game->eaten_at[node] == 0 || game->eaten_at[node] > tick);
}

const Grid *game_ghost_grid(const Game *game, const Ghost *ghost)
{
    const Grid *own = &game->own_grids[ghost->spec.kind];
    return own->costs != NULL ? own : &game->ghost_grid;
}
