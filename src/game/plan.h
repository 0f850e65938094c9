/* A ghost's search: running it, and setting out the very same one for the tutorial. */
#ifndef GAME_PLAN_H
#define GAME_PLAN_H

#include "game/state.h"

/* Searches from where the ghost stands, and sets its plan and route. The path stays in the game. */
void plan_route(Game *game, Ghost *ghost);

/* The tile costs that the ghost's last search saw. The caller frees the grid. */
Grid plan_grid(const Game *game, const Ghost *ghost);

/* What the ghost was after, as in "The hunter takes the shortest path to you". */
void plan_describe(const Ghost *ghost, Buffer *out);

#endif
