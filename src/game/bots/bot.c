#include "game/bots/bot.h"

BotKind bot_best_for(const Game *game)
{
    if (game->is_puzzle) {
        return BOT_SOLVER;
    }
    const bool can_read =
        game->level->header.format > FIRST_FORMAT && rehearsal_is_affordable(game);
    return can_read ? BOT_READER : BOT_NAIVE;
}

void bot_init(Bot *bot, const Game *game, BotKind kind)
{
    *bot = (Bot){.kind = kind};
    if (kind == BOT_NAIVE) {
        naive_init(&bot->naive, game);
    } else if (kind == BOT_READER) {
        reader_init(&bot->reader, game);
    } else {
        bot->solution = solve_from(game, &game->now, USUAL_STATES);
    }
}

void bot_free(Bot *bot)
{
    if (bot->kind == BOT_READER) {
        reader_free(&bot->reader);
    }
    naive_free(&bot->naive);
    solution_free(&bot->solution);
}

static Move next_move(Bot *bot, const Game *game)
{
    if (bot->kind == BOT_READER) {
        return reader_move(&bot->reader, game);
    }
    const Buffer *moves = &bot->solution.moves;
    return bot->moves_made < moves->length ? move_of_letter(moves->bytes[bot->moves_made++])
                                           : MOVE_WAIT;
}

Input bot_input(Bot *bot, const Game *game)
{
    if (bot->kind == BOT_NAIVE) {
        return naive_input(&bot->naive, game);
    }
    if (!moment_player_is_ready(&game->now) || game->now.tick < bot->turn_ends_at) {
        return move_input(MOVE_WAIT);
    }
    const Move move = next_move(bot, game);
    bot->turn_ends_at = game->now.tick + turn_least_ticks(game, move);
    return move_input(move);
}
