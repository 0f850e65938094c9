#include "game/state.h"

const char *const game_state_names[] = {"playing", "caught", "won", "lost", NULL};
const char *const ghost_mode_names[] = {"waiting", "chase", "retreat", "frightened", "eaten", NULL};

bool game_player_is_ready(const Game *game)
{
    const Moment *now = &game->now;
    return now->state == STATE_PLAYING && now->tick >= now->life_began_at &&
           now->player.effort <= FULL_SPEED;
}

bool game_player_can_go(const Game *game, Direction direction)
{
    const NodeId to = grid_open_step(&game->player_grid, game->now.player.at, direction);
    return to != NO_NODE && to != game->now.player.at;
}

int game_step_cost(const Game *game, const Grid *grid, NodeId node)
{
    return grid->costs[node] + (moment_has_mud(&game->now, node) ? MUD_COST : 0);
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
