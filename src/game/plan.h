/* A ghost's search: running it, and setting out the very same one for the tutorial. */
#ifndef GAME_PLAN_H
#define GAME_PLAN_H

#include "game/ghosts/personality.h"
#include "game/state.h"

typedef struct {
    NodeId tiles[ROUTE_LIMIT];
    int length;
} Route;

/* Searches from where the ghost stands, and sets its plan and route. The path stays in the game. */
void plan_route(Game *game, Ghost *ghost);

/* The second half of that, for a plan whose question is already set. */
void plan_search(Game *game, Ghost *ghost);

/* Whether two plans of one ghost came from the same search. */
bool plan_is_same(const Plan *a, const Plan *b);

/* How the ghost went about its last search. */
Manner plan_manner(const Ghost *ghost);

/* How much of that search had been done by a tick. */
uint64_t plan_expanded_by(const Game *game, const Ghost *ghost, Tick tick);

/* Runs it again, that far. Its lists and its G can be read afterwards, and nothing else. */
void plan_run_again(const Game *game, const Ghost *ghost, uint64_t expansions, Search *search);

/* The tiles that its route enters, from that step on; and those that it still means to walk. */
Route plan_tiles(const Game *game, const Ghost *ghost, int first_step);
Route plan_ahead(const Game *game, const Ghost *ghost, const Moment *moment);

/* The tile costs that the ghost's last search saw. The caller frees the grid. */
Grid plan_grid(const Game *game, const Ghost *ghost);

/* What the ghost was after, as in "The hunter takes the cheapest path to you". */
void plan_describe(const Ghost *ghost, Buffer *out);

#endif
