#include "game/bots/escape.h"

#include "game/bots/lookahead.h"
#include "game/bots/solver.h"

static const Escape none = {UNSET, MOVE_COUNT};

/* All the turns share one allowance of states. */
static Escape last_way_to_win(const Game *game, const Rewind *rewind)
{
    Escape escape = none;
    size_t states = solver_states_in(game->level, SOLVER_PATIENCE_MS);
    for (int index = rewind->count - 1; index >= 0 && escape.index == UNSET && states > 0;
         index--) {
        if (moment_offers_a_choice(rewind_at(rewind, index))) {
            Solution solution = solve_from(game, rewind_at(rewind, index), states);
            if (solution.verdict == VERDICT_SOLVED) {
                escape = (Escape){index, move_of_letter(solution.moves.bytes[0])};
            }
            states -= solution.states;
            solution_free(&solution);
        }
    }
    return escape;
}

static Escape last_way_to_live(const Game *game, const Rewind *rewind)
{
    Escape escape = none;
    Lookahead look;
    lookahead_init(&look, game);
    for (int index = rewind->count - 1; index >= 0 && escape.index == UNSET; index--) {
        if (moment_offers_a_choice(rewind_at(rewind, index))) {
            rehearsal_follow(&look.rehearsal, game, rewind_at(rewind, index));
            const PlayLine line = lookahead_best_line(&look, LOOK_FOR_COVER);
            escape = line.is_safe ? (Escape){index, (Move)line.moves[0]} : none;
        }
    }
    lookahead_free(&look);
    return escape;
}

Escape escape_find(const Game *game, const Rewind *rewind)
{
    if (!rehearsal_is_affordable(game)) {
        return none;
    }
    return (game->is_puzzle ? last_way_to_win : last_way_to_live)(game, rewind);
}
