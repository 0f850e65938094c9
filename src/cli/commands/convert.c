#include "cli/commands/command.h"

#include "base/utf8.h"
#include "level/edit/populate.h"
#include "level/formats/native.h"

static Status print_populated(const Source *source, uint64_t seed)
{
    Level game = level_copy(&source->level);
    Error error;
    if (!populate_level(&game, seed, &error)) {
        level_free(&game);
        return command_fail("%s: %s", source->name, error.message);
    }
    Buffer losses = {0};
    populate_describe_losses(&source->level, &game, &losses);
    if (losses.length > 0) {
        utf8_print_safely(stderr, source->name);
        fprintf(stderr, ": %s\n", buffer_string(&losses));
    }
    format_print(&game, stdout);
    buffer_free(&losses);
    level_free(&game);
    return STATUS_OK;
}

static Status run(const Arguments *arguments)
{
    Source source;
    if (!command_open(&source, arguments->operands[0], &arguments->hints)) {
        return STATUS_TROUBLE;
    }
    Status status = STATUS_OK;
    if (arguments->populate) {
        status = print_populated(&source, arguments->seed);
    } else {
        format_print(&source.level, stdout);
    }
    source_free(&source);
    return status;
}

const Command command_convert = {
    .name = "convert",
    .summary = "Print any readable maze as a .level",
    .operands = "LEVEL",
    .least = 1,
    .most = 1,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_CONVERT | TAKES_SEED | TAKES_GRIDS | TAKES_GRAPHS,
    .run = run,
};
