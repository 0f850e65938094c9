#include "cli/commands/command.h"

static Status run(const Arguments *arguments)
{
    const BuiltinList *list = arguments->lessons ? &builtin_lessons : &builtin_levels;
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
    .summary = "Name the built-in levels or lessons",
    .operands = "",
    .takes = TAKES_LIST,
    .run = run,
};
