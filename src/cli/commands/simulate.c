#include "cli/commands/command.h"

#include "cli/commands/moments.h"
#include "game/bots/playtest.h"

#include <errno.h>
#include <string.h>

static const char blanks[] = " \t\r\n\v\f";

static Status run_ticks(Game *game, const Arguments *arguments)
{
    const bool has_bot = arguments->bot || arguments->naive;
    const uint64_t last = arguments->ticks != UINT64_MAX ? arguments->ticks : UNATTENDED_TICKS;
    Bot bot = {0};
    if (has_bot) {
        bot_init(&bot, game, arguments->naive ? BOT_NAIVE : bot_best_for(game));
    }
    moments_print_tick(game);
    while (!moment_is_over(&game->now) && (uint64_t)game->now.tick < last && !ferror(stdout)) {
        game_tick(game, has_bot ? bot_input(&bot, game) : move_input(MOVE_WAIT));
        moments_print_tick(game);
    }
    bot_free(&bot);
    return STATUS_OK;
}

static Status refuse_letter(int letter, uint64_t turn)
{
    char shown[16];
    snprintf(shown, sizeof shown, letter > ' ' && letter <= '~' ? "'%c'" : "byte %d", letter);
    return command_fail("move %" PRIu64 " of the input is %s; use u, d, l, r, . to wait, or m for "
                        "mud",
                        turn, shown);
}

/* The next character that is not blank, from the text or else from standard input; or EOF. */
static int next_letter(const char **text)
{
    int letter;
    do {
        letter = *text == NULL ? getchar() : (**text != '\0' ? (uint8_t) * (*text)++ : EOF);
    } while (letter > 0 && strchr(blanks, letter) != NULL);
    return letter;
}

static Status run_turns(Game *game, const Arguments *arguments)
{
    const char *text = strcmp(arguments->input, "-") != 0 ? arguments->input : NULL;
    const Moment *now = &game->now;
    moments_print_turn(game, 0, -1, NO_NODE);
    for (uint64_t turn = 1;
         !moment_is_over(now) && (uint64_t)now->tick < arguments->ticks && !ferror(stdout);
         turn++) {
        const int letter = next_letter(&text);
        if (letter == EOF) {
            return ferror(stdin) ? command_fail("cannot read the moves: %s", strerror(errno))
                                 : STATUS_OK;
        }
        const Move move = move_of_letter((char)letter);
        if (move == MOVE_COUNT) {
            return refuse_letter(letter, turn);
        }
        const Tick began_at = now->tick;
        turn_take(game, move, (TickWatcher){0});
        const NodeId caught_at = now->state == STATE_CAUGHT ? now->player.at : NO_NODE;
        turn_begin_life(game);
        moments_print_turn(game, turn, began_at, caught_at);
    }
    return STATUS_OK;
}

static Status run(const Arguments *arguments)
{
    const char *input = arguments->input;
    if ((input != NULL) + arguments->bot + arguments->naive > 1) {
        return command_fail("give only one of --input, --bot and --naive");
    }
    if (input != NULL && strcmp(input, "-") == 0 && strcmp(arguments->operands[0], "-") == 0) {
        return command_fail("the level and the moves cannot both come from standard input");
    }
    Source source;
    if (!command_open_game(&source, arguments->operands[0], &arguments->hints)) {
        return STATUS_TROUBLE;
    }
    Game game;
    game_init(&game, &source.level, arguments->difficulty, arguments->seed);
    const Status status = (input != NULL ? run_turns : run_ticks)(&game, arguments);
    game_free(&game);
    source_free(&source);
    return status;
}

const Command command_simulate = {
    .name = "simulate",
    .summary = "Run a game without a screen, in lines of JSON",
    .operands = "LEVEL",
    .least = 1,
    .most = 1,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_GRIDS | TAKES_SEED | TAKES_DIFFICULTY | TAKES_SIMULATE,
    .run = run,
};
