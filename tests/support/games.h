/* Games played by the turn, and puzzles to play. The levels last until the test ends. */
#ifndef SUPPORT_GAMES_H
#define SUPPORT_GAMES_H

#include "base/random.h"
#include "game/turn.h"
#include "support/test.h"

/* Frees what the game held, and begins it again on the level. */
void begin_game(Game *game, const Level *level);

/* A turn for each letter. */
void take_turns(Game *game, const char *moves);

/* Not the solver's key: times are absolute, and a route is known by the question that made it. */
uint64_t fingerprint_of(const Game *game);

const Level *puzzle_of(const char *text);

/* Every kind and setting, mud, terrain, doors, pellets, wrapping, and from no exits to two. */
const Level *random_puzzle(Random *random);

#endif
