#include "game/puzzles/proof.h"

Level proof_plain_level(const Level *puzzle)
{
    Level plain = level_copy(puzzle);
    plain.header.mud = 0;
    for (Symbol *symbol = plain.header.legend.symbols;
         symbol < plain.header.legend.symbols + LEGEND_SIZE; symbol++) {
        symbol->cost = symbol->cost > 1 ? 1 : symbol->cost;
        const int release_ms = symbol->ghost.release_ms;
        symbol->ghost = legend_plain_ghost();
        symbol->ghost.release_ms = release_ms;
    }
    return plain;
}

Verdict proof_against_plain(const Level *puzzle, size_t most_states)
{
    Level plain = proof_plain_level(puzzle);
    Solution solution = solve_level(&plain, most_states);
    solution_free(&solution);
    level_free(&plain);
    return solution.verdict;
}

void proof_describe(const Solution *solution, Buffer *out)
{
    const char *states = plural((int64_t)solution->states);
    if (solution->verdict == VERDICT_SOLVED) {
        buffer_printf(out, "par %zu: no fewer moves can win (%zu state%s looked at)",
                      solution->moves.length, solution->states, states);
    } else if (solution->verdict == VERDICT_IMPOSSIBLE) {
        buffer_printf(out, "it cannot be won: the solver tried every move (%zu state%s looked at)",
                      solution->states, states);
    } else {
        buffer_printf(out,
                      "the solver stopped at its bound of %zu state%s, with no answer; use fewer "
                      "pellets, ghosts or patches of mud",
                      solution->states, states);
    }
}
