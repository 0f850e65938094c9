#include "game/bots/escape.h"

#include "game/bots/lookahead.h"
#include "game/bots/solver.h"

/* Each is MOVE_COUNT if there is no way out. */
static Move winning_move(const Game *game, const Moment *moment)
{
    Solution solution = solve_from(game, moment, USUAL_STATES);
    const Move move = move_of_letter(buffer_string(&solution.moves)[0]);
    solution_free(&solution);
    return move;
}

static Move lasting_move(Lookahead *look, const Game *game, const Moment *moment)
{
    rehearsal_follow(&look->rehearsal, game, moment);
    const PlayLine line = lookahead_best_line(look, LOOK_HARD);
    return line.is_safe ? (Move)line.moves[0] : MOVE_COUNT;
}

Escape escape_find(const Game *game, const Rewind *rewind)
{
    Escape escape = {UNSET, MOVE_COUNT};
    if (!rehearsal_is_affordable(game)) {
        return escape;
    }
    Lookahead look;
    lookahead_init(&look, game);
    for (int index = rewind->count - 1; index >= 0 && escape.index == UNSET; index--) {
        const Moment *moment = rewind_at(rewind, index);
        if (moment_offers_a_choice(moment)) {
            escape.move =
                game->is_puzzle ? winning_move(game, moment) : lasting_move(&look, game, moment);
            escape.index = escape.move != MOVE_COUNT ? index : UNSET;
        }
    }
    lookahead_free(&look);
    return escape;
}
