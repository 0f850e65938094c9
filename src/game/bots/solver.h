/*
 * Solves a puzzle with the ghosts' own A*. A node is a whole state of the game, an edge is a move,
 * and H is how far the player would still have to walk with no walls and no ghosts.
 */
#ifndef GAME_BOTS_SOLVER_H
#define GAME_BOTS_SOLVER_H

#include "game/turn.h"

enum { USUAL_STATES = 200000, MOST_STATES = 20000000 };

typedef enum { VERDICT_SOLVED, VERDICT_IMPOSSIBLE, VERDICT_TOO_BIG } Verdict;

/* Owns the moves. */
typedef struct {
    Verdict verdict;
    Buffer moves;  /* a letter each, as few as will win; empty unless it is solved */
    size_t states; /* that were looked at */
} Solution;

/* From one of the puzzle's moments, or from its start. It looks at `most_states` at the most. */
Solution solve_from(const Game *puzzle, const Moment *moment, size_t most_states);
Solution solve_level(const Level *puzzle, size_t most_states);

void solution_free(Solution *solution);

#endif
