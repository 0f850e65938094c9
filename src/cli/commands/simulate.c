#include "cli/commands/command.h"

#include "game/bot.h"

static void print_place(const Game *game, const char *key, NodeId node)
{
    const Point at = level_point(game->level, node);
    printf("\"%s\":[%d,%d]", key, at.x, at.y);
}

static void print_plan(const Game *game, const Plan *plan)
{
    fputs(",\"plan\":{", stdout);
    print_place(game, "from", plan->from);
    fputs(",", stdout);
    print_place(game, "to", plan->to);
    if (plan->cost != NO_COST) {
        printf(",\"cost\":%" PRI_COST "}", plan->cost);
    } else {
        fputs(",\"cost\":null,", stdout);
        print_place(game, "nearest", plan->end);
        fputs("}", stdout);
    }
}

static void print_tick(const Game *game)
{
    const Moment *now = &game->now;
    printf("{\"tick\":%" PRId64 ",\"state\":\"%s\",\"score\":%" PRId64 ",\"lives\":%d,", now->tick,
           game_state_names[now->state], now->score, now->lives);
    print_place(game, "player", now->player.at);
    fputs(",\"ghosts\":[", stdout);
    for (int i = 0; i < now->ghost_count; i++) {
        const Ghost *ghost = &now->ghosts[i];
        printf("%s{\"kind\":\"%s\",\"mode\":\"%s\",", i > 0 ? "," : "",
               ghost_kind_names[ghost->spec.kind], ghost_mode_names[ghost->mode]);
        print_place(game, "at", ghost->actor.at);
        if (now->tick > 0 && ghost->plan.tick == now->tick) {
            print_plan(game, &ghost->plan);
        }
        fputs("}", stdout);
    }
    fputs("]}\n", stdout);
}

static Status run(const Arguments *arguments)
{
    Source source;
    if (!command_open_game(&source, arguments->operands[0])) {
        return STATUS_TROUBLE;
    }

    Game game;
    Bot bot = {0};
    game_init(&game, &source.level, arguments->difficulty, arguments->seed);
    if (arguments->bot) {
        bot_init(&bot, &game);
    }
    print_tick(&game);
    while (!moment_is_over(&game.now) && (uint64_t)game.now.tick < arguments->ticks &&
           !ferror(stdout)) {
        game_tick(&game, arguments->bot ? bot_input(&bot, &game) : (Input){DIRECTION_NONE, false});
        print_tick(&game);
    }
    bot_free(&bot);
    game_free(&game);
    source_free(&source);
    return STATUS_OK;
}

const Command command_simulate = {
    .name = "simulate",
    .summary = "Run a game without a screen, a JSON line a tick",
    .operands = "LEVEL",
    .least = 1,
    .most = 1,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_SEED | TAKES_DIFFICULTY | TAKES_SIMULATE,
    .run = run,
};
