/*
 * A game as it stands, and the questions that can be asked of it. game.h moves it on.
 * A Game borrows its level, which must pass lint_game, and owns the rest.
 */
#ifndef GAME_STATE_H
#define GAME_STATE_H

#include "game/difficulty.h"
#include "game/moment.h"
#include "search/search.h"

enum { CORNER_COUNT = 4 };

typedef struct {
    const Level *level;
    Difficulty difficulty;
    const Pacing *pacing;
    bool is_puzzle;
    int ticks_per_step;
    int mud_cost;
    int mud_a_life;
    Moment now;
    Tick *eaten_at; /* for each tile, or 0; so any earlier Moment can still be drawn */

    NodeId player_home;
    bool has_exit;
    NodeId corners[CORNER_COUNT];
    Grid player_grid;
    Grid ghost_grid;
    Grid own_grids[GHOST_KIND_COUNT]; /* empty but for kinds in the level that pass walls */

    Search search;
    Path path;
} Game;

/* How many steps away the nearest ghost that can catch would be, if there were no walls. */
int game_nearest_danger(const Game *game);

bool game_player_can_go(const Game *game, Direction direction);
bool game_can_drop_mud(const Game *game);

/* The ticks left of the ghosts' retreat, or 0 while it is time to chase. */
Tick game_retreat_left(const Game *game, const Moment *moment);

/* What it costs to enter a tile of `grid` now, mud included. */
int game_step_cost(const Game *game, const Grid *grid, NodeId node);
int32_t game_step_effort(const Game *game, const Grid *grid, NodeId node);

/* Whether a pellet or a power pellet lay on the tile at that tick. */
bool game_has_food(const Game *game, NodeId node, Tick tick);

/* The tiles that the ghost walks on. Borrowed from the game. */
const Grid *game_ghost_grid(const Game *game, const Ghost *ghost);

#endif
