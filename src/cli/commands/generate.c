#include "cli/commands/command.h"

#include "game/puzzles/invent.h"
#include "level/formats/native.h"

static Status run(const Arguments *arguments)
{
    /* The seed goes into the level's name, so a lucky one can be had again. */
    Random random = {command_fresh_seed()};
    Recipe recipe = arguments->recipe;
    recipe.seed = (arguments->given & TAKES_SEED) != 0 ? arguments->seed
                                                       : random_next(&random) % (MILLI * MILLI);
    Level level;
    Error error;
    if (!invent_level(&recipe, &level, &error)) {
        return command_fail("%s", error.message);
    }
    format_print(&level, stdout);
    level_free(&level);
    return STATUS_OK;
}

const Command command_generate = {
    .name = "generate",
    .summary = "Print a new, playable level or puzzle",
    .operands = "",
    .takes = TAKES_SEED | TAKES_GENERATE,
    .run = run,
};
