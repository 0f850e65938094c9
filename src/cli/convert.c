#include "cli/command.h"

#include "level/formats/native.h"

Status command_convert(const Arguments *arguments)
{
    Source source;
    if (!command_open(&source, arguments->operands[0])) {
        return STATUS_TROUBLE;
    }
    format_print(&source.level, stdout);
    source_free(&source);
    return STATUS_OK;
}
