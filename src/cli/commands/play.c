#include "cli/commands/command.h"

#include "base/files/file.h"
#include "ui/own/offer.h"
#include "ui/own/pack_screen.h"

/* A built-in keeps its name, so a folder of that name is played as ./NAME. */
static bool names_a_pack(const char *operand)
{
    return file_is_folder(operand) && source_find_builtin(operand) == NULL;
}

static bool open_pack(App *app, const Arguments *arguments, PlayOptions options)
{
    Pack pack;
    Error error;
    if (!pack_open(&pack, arguments->operands[0], &arguments->hints, &error)) {
        command_fail("%s", error.message);
    }
    for (int i = 0; i < pack.count; i++) {
        if (pack.levels[i].fitness == FITNESS_NONE) {
            command_fail("%s", buffer_string(&pack.levels[i].note));
        }
    }
    if (pack_count_broken(&pack) == pack.count) {
        pack_free(&pack);
        return false;
    }
    pack_screen_open(app, pack, options);
    return true;
}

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
    if (names_a_pack(arguments->operands[0])) {
        return open_pack(app, arguments, options);
    }
    Source source;
    const Fitness fitness =
        command_open_game_or_maze(&source, arguments->operands[0], &arguments->hints);
    if (fitness == FITNESS_NONE) {
        return false;
    }
    offer_or_play(app, &source, fitness, options, (PackPlace){0});
    source_free(&source);
    return true;
}

static Status run(const Arguments *arguments)
{
    return command_run_screens(arguments, open_game);
}

const Command command_play = {
    .name = "play",
    .summary = "Play a level, a folder of levels, or the campaign",
    .operands = "[LEVEL|FOLDER]",
    .most = 1,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_SCREEN | TAKES_SEED | TAKES_DIFFICULTY | TAKES_TURNS | TAKES_GRIDS,
    .run = run,
};
