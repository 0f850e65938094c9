/* Whether a puzzle needs its idea: the same board is solved again with the idea taken out. */
#ifndef GAME_PUZZLES_PROOF_H
#define GAME_PUZZLES_PROOF_H

#include "game/bots/solver.h"

/* Plain hunters at the player's speed, on plain floor, with no mud. The caller frees the level. */
Level proof_plain_level(const Level *puzzle);

/* What the solver makes of that level. */
Verdict proof_against_plain(const Level *puzzle, size_t most_states);

/* Appends a sentence: the par, or why there is none. */
void proof_describe(const Solution *solution, Buffer *out);

#endif
