/*
 * A game as it stands, and the questions that can be asked of it. game.h moves it on.
 * A Game borrows its level, which must pass lint_game, and owns the rest.
 */
#ifndef GAME_STATE_H
#define GAME_STATE_H

#include "base/random.h"
#include "game/difficulty.h"
#include "game/moment.h"
#include "search/search.h"

enum { CORNER_COUNT = 4 };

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
    Grid own_grids[GHOST_KIND_COUNT]; /* empty but for kinds in the level that pass walls */

    int next_planner;
    Search search;
    Path path;
} Game;

/* Whether the next tick will let the player take a step. */
bool game_player_is_ready(const Game *game);
bool game_player_can_go(const Game *game, Direction direction);

/* What it costs to enter a tile of `grid` now, mud included. */
int game_step_cost(const Game *game, const Grid *grid, NodeId node);

/* Whether a pellet or a power pellet lay on the tile at that tick. */
bool game_has_food(const Game *game, NodeId node, Tick tick);

/* The tiles that the ghost walks on. Borrowed from the game. */
const Grid *game_ghost_grid(const Game *game, const Ghost *ghost);

#endif
