/* Solves the puzzle that is being drawn, a slice at a time, so that no key has to wait for it. */
#ifndef UI_DRAWING_PROVER_H
#define UI_DRAWING_PROVER_H

#include "game/bots/solver.h"

typedef enum { PROVER_IDLE, PROVER_SOLVING, PROVER_TRYING_PLAIN, PROVER_DONE } ProverStage;

/* `Prover prover = {0};` is idle. It owns all that it holds, and must not be moved while busy. */
typedef struct {
    ProverStage stage;
    Level level; /* that the solver is working on */
    Solver *solver;
    Solution solution;     /* once it is past solving */
    Verdict against_plain; /* once it is done, if the puzzle can be won */
} Prover;

/* Copies the puzzle, which must pass lint_game, and does the first slice. */
void prover_begin(Prover *prover, const Level *puzzle);

/* Does another slice. Says whether there is news. */
bool prover_go_on(Prover *prover);

/* Leaves it idle. */
void prover_stop(Prover *prover);

static inline bool prover_is_busy(const Prover *prover)
{
    return prover->solver != NULL;
}

#endif
