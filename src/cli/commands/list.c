#include "cli/commands/command.h"

static Status run(const Arguments *arguments)
{
    if (arguments->lessons && arguments->puzzles) {
        return command_fail("give only one of --lessons and --puzzles");
    }
    const BuiltinList *games = arguments->puzzles ? &builtin_puzzles : &builtin_levels;
    const BuiltinList *list = arguments->lessons ? &builtin_lessons : games;
    for (int i = 0; i < list->count; i++) {
        Source source;
        source_open_builtin(&source, &list->items[i]);
        printf("%-16s %s\n", source.name, source_title(&source));
        source_free(&source);
    }
    return STATUS_OK;
}

const Command command_list = {
    .name = "list",
    .summary = "Name the built-in levels, puzzles or lessons",
    .operands = "",
    .takes = TAKES_LIST,
    .run = run,
};
