#include "cli/commands/command.h"

#include "level/formats/native.h"

static Status run(const Arguments *arguments)
{
    Source source;
    if (!command_open(&source, arguments->operands[0], &arguments->hints)) {
        return STATUS_TROUBLE;
    }
    format_print(&source.level, stdout);
    source_free(&source);
    return STATUS_OK;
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
