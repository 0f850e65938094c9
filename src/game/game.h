/*
 * The rules. A level, a seed and one Input for each tick decide a game: there is no clock and no
 * screen here. A Game borrows its level, which must pass lint_game, and owns the rest.
 */
#ifndef GAME_GAME_H
#define GAME_GAME_H

#include "base/random.h"
#include "game/difficulty.h"
#include "game/moment.h"
#include "search/search.h"

enum { CORNER_COUNT = 4, LIFE_BONUS = 500 };

typedef struct {
    Direction move; /* taken only if the player is ready and the way is open */
    bool drop_mud;
} Input;

typedef struct {
    const Level *level;
    const Pacing *pacing;
    Random random;
    Moment now;
    Tick *eaten_at; /* for each tile, or 0; so any earlier Moment can still be drawn */

    NodeId player_home;
    bool has_exit;
    NodeId corners[CORNER_COUNT];
    Grid player_grid;
    Grid ghost_grid;
    Grid phantom_grid; /* empty unless the level has a phantom */

    int next_planner;
    Search search;
    Path path;
} Game;

void game_init(Game *game, const Level *level, Difficulty difficulty, uint64_t seed);
void game_free(Game *game);

/* Does nothing once the game is over. */
void game_tick(Game *game, Input input);

/* Whether the next tick will let the player take a step. */
bool game_player_is_ready(const Game *game);
bool game_player_can_go(const Game *game, Direction direction);

/* What it costs to enter a tile of `grid` now, mud included. */
int game_step_cost(const Game *game, const Grid *grid, NodeId node);

/* Whether a pellet or a power pellet lay on the tile at that tick. */
bool game_has_food(const Game *game, NodeId node, Tick tick);

#endif
