/*
 * Solves the puzzle that is being drawn. A small one is solved on the spot. A large one can take a
 * minute, so it goes to a child process, which the next change to the level ends.
 */
#ifndef UI_EDITOR_PROVER_H
#define UI_EDITOR_PROVER_H

#include "game/bots/solver.h"

#include <sys/types.h>

enum { MOVES_SHOWN = 28 };

typedef enum {
    PROVER_IDLE,
    PROVER_WAITING, /* the small bound was not enough */
    PROVER_WORKING,
    PROVER_DONE,
    PROVER_FAILED,
} ProverStage;

/* It holds no pointers, so that it can cross a pipe. */
typedef struct {
    Verdict verdict;
    Verdict against_plain; /* only if it is solved */
    size_t states;
    size_t par;
    char first_moves[MOVES_SHOWN + 1];
} Findings;

/* `Prover prover = {0};` is idle. While it is working, it owns the child and the pipe. */
typedef struct {
    ProverStage stage;
    Findings findings; /* within the small bound, until it is done */
    Error failure;
    pid_t child;
    int from_child;
} Prover;

/* Does as much as fits between two keys. The puzzle must pass lint_game. */
void prover_begin(Prover *prover, const Level *puzzle);

/* Starts on the full bound, or looks for its answer; it never waits. Says whether it has ended. */
bool prover_go_on(Prover *prover, const Level *puzzle);

/* Leaves it idle. */
void prover_stop(Prover *prover);

static inline bool prover_is_busy(const Prover *prover)
{
    return prover->stage == PROVER_WAITING || prover->stage == PROVER_WORKING;
}

#endif
