#include "game/playtest.h"

#include "base/memory.h"
#include "game/bot.h"

static void play(Game *game, int seed, PlaytestWatcher watcher, int *catches_at, Playtest *result)
{
    const Moment *now = &game->now;
    Bot bot;
    bot_init(&bot, game);
    while (!moment_is_over(now) && now->tick < UNATTENDED_TICKS) {
        if (watcher.notify != NULL && now->tick % TICKS_PER_SECOND == 0) {
            watcher.notify(watcher.context, seed, now->tick);
        }
        game_tick(game, bot_input(&bot, game));
        if (now->state != STATE_CAUGHT && now->state != STATE_LOST) {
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
    bot_free(&bot);
}

Playtest playtest_run(const Level *level, Difficulty difficulty, int games, PlaytestWatcher watcher)
{
    Playtest result = {.games = games, .worst_tile = NO_NODE};
    int *catches_at = memory_alloc(level_size(level), sizeof(int));
    for (int seed = 1; seed <= games; seed++) {
        Game game;
        game_init(&game, level, difficulty, (uint64_t)seed);
        play(&game, seed, watcher, catches_at, &result);
        game_free(&game);
    }
    free(catches_at);
    return result;
}
