#include "game/bots/playtest.h"

#include "base/memory.h"

/* A puzzle that has gone on for this many turns is going round in a circle. */
enum { UNATTENDED_TURNS = 500 };

static void play(Game *game, int seed, PlaytestWatcher watcher, int *catches_at, Playtest *result)
{
    const Moment *now = &game->now;
    Bot bot;
    bot_init(&bot, game, result->bot);
    const Tick last_tick = game->is_puzzle ? UNATTENDED_TURNS : UNATTENDED_TICKS;
    int keys = 0;
    while (!moment_is_over(now) && now->tick < last_tick) {
        if (watcher.notify != NULL && now->tick % TICKS_PER_SECOND == 0) {
            watcher.notify(watcher.context, seed, now->tick);
        }
        const Direction heading = now->player.heading;
        game_tick(game, bot_input(&bot, game));
        keys += (now->player.heading != heading) + now->news.dropped_mud;
        if (!moment_is_a_catch(now)) {
            continue;
        }
        result->catches++;
        if (++catches_at[now->player.at] > result->worst_catches) {
            result->worst_catches = catches_at[now->player.at];
            result->worst_tile = now->player.at;
        }
    }
    result->unfinished += !moment_is_over(now);
    result->wins += now->state == STATE_WON;
    result->winning_ticks += now->state == STATE_WON ? now->tick : 0;
    result->winning_keys += now->state == STATE_WON ? keys : 0;
    bot_free(&bot);
}

Playtest playtest_run(const Level *level, Trial trial, PlaytestWatcher watcher)
{
    Playtest result = {.games = trial.games, .worst_tile = NO_NODE};
    int *catches_at = memory_alloc(level_size(level), sizeof(int));
    for (int seed = 1; seed <= trial.games; seed++) {
        Game game;
        game_init(&game, level, trial.difficulty, (uint64_t)seed);
        result.bot = trial.is_naive ? BOT_NAIVE : bot_best_for(&game);
        play(&game, seed, watcher, catches_at, &result);
        game_free(&game);
    }
    free(catches_at);
    return result;
}
