#include "cli/commands/command.h"

#include "ui/play/play.h"

static bool open_game(App *app, const Arguments *arguments)
{
    PlayOptions options = play_options(app);
    options.is_turn_based |= arguments->turn_based;
    if ((arguments->given & TAKES_SEED) != 0) {
        options.seed = arguments->seed;
    }
    if ((arguments->given & TAKES_DIFFICULTY) != 0) {
        options.difficulty = arguments->difficulty;
    }
    if (arguments->operand_count == 0) {
        play_open_campaign(app, series_next_in_campaign(&app->profile, options.difficulty),
                           options);
        return true;
    }
    Source source;
    if (!command_open_game(&source, arguments->operands[0], &arguments->hints)) {
        return false;
    }
    play_open(app, &source, options);
    source_free(&source);
    return true;
}

static Status run(const Arguments *arguments)
{
    return command_run_screens(arguments, open_game);
}

const Command command_play = {
    .name = "play",
    .summary = "Play a level, or go on with the campaign",
    .operands = "[LEVEL]",
    .most = 1,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_SCREEN | TAKES_SEED | TAKES_DIFFICULTY | TAKES_TURNS | TAKES_GRIDS,
    .run = run,
};
