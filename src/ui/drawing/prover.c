#include "ui/drawing/prover.h"

#include "game/puzzles/proof.h"

enum { SLICE_MS = 10 };

static void start(Prover *prover, ProverStage stage, Level level)
{
    level_free(&prover->level);
    prover->level = level;
    prover->stage = stage;
    prover->solver = solver_new(&prover->level, USUAL_STATES);
}

static Solution finish(Prover *prover)
{
    const Solution solution = solver_finish(prover->solver);
    prover->solver = NULL;
    prover->stage = PROVER_DONE;
    return solution;
}

static bool ends_in_a_slice(const Prover *prover, ProverStage stage)
{
    return prover->stage == stage &&
           solver_work(prover->solver, solver_states_in(&prover->level, SLICE_MS));
}

bool prover_go_on(Prover *prover)
{
    const ProverStage before = prover->stage;
    if (ends_in_a_slice(prover, PROVER_SOLVING)) {
        prover->solution = finish(prover);
        if (prover->solution.verdict == VERDICT_SOLVED) {
            start(prover, PROVER_TRYING_PLAIN, proof_plain_level(&prover->level));
        }
    }
    if (ends_in_a_slice(prover, PROVER_TRYING_PLAIN)) {
        Solution plain = finish(prover);
        prover->against_plain = plain.verdict;
        solution_free(&plain);
    }
    return prover->stage != before;
}

void prover_begin(Prover *prover, const Level *puzzle)
{
    prover_stop(prover);
    start(prover, PROVER_SOLVING, level_copy(puzzle));
    prover_go_on(prover);
}

void prover_stop(Prover *prover)
{
    if (prover_is_busy(prover)) {
        Solution unfinished = finish(prover);
        solution_free(&unfinished);
    }
    solution_free(&prover->solution);
    level_free(&prover->level);
    prover->stage = PROVER_IDLE;
}
