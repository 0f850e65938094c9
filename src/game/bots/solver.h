/*
 * Solves a puzzle with the ghosts' own A*. A node is a whole state of the game, an edge is a move,
 * and H is how far the player would still have to walk with no walls and no ghosts.
 */
#ifndef GAME_BOTS_SOLVER_H
#define GAME_BOTS_SOLVER_H

#include "game/turn.h"

enum {
    SOLVER_PATIENCE_MS = 3000, /* the most that a player is kept waiting for it */
    USUAL_STATES = 200000,
    MOST_STATES = 2000000
};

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

/* The same, a little at a time. A Solver borrows the level. */
typedef struct Solver Solver;
Solver *solver_new(const Level *puzzle, size_t most_states);

/* Looks at about that many more states. Says whether it has come to an end. */
bool solver_work(Solver *solver, size_t states);

/* Frees the solver. If it had not come to an end, the puzzle is too big. */
Solution solver_finish(Solver *solver);

/* Roughly how many of the puzzle's states take that long, for when a person is waiting. */
size_t solver_states_in(const Level *puzzle, int ms);

#endif
