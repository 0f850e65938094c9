#include "cli/commands/command.h"

#include "base/files/file.h"
#include "ui/editor/editor.h"

static bool names_something(const char *path)
{
    char *completed = source_complete_name(path);
    const bool exists = completed != NULL || file_exists(path) || source_find_builtin(path) != NULL;
    free(completed);
    return exists;
}

static void begin_level(App *app, const char *path)
{
    char *named = path != NULL ? path_with_extension(path, ".level") : NULL;
    Document document;
    document_new(&document, named);
    editor_open(app, &document);
    editor_offer_recovery(app, named);
    free(named);
}

/* Mistakes are marked in the editor, so they are printed only if it cannot open. */
static bool open_level(App *app, const char *path, const Hints *hints)
{
    Source source;
    Error error;
    const bool is_read = source_open_hinted(&source, path, hints, &error);
    const bool is_open = is_read && editor_open_source(app, &source, &error);
    if (is_open) {
        editor_offer_recovery(app, source.name);
    } else if (!is_read) {
        command_fail("%s", error.message);
    } else if (source.report.errors > 0) {
        source_print_report(&source, stderr);
    } else {
        command_fail("%s has no grid; change its towns and roads in a text editor", path);
    }
    source_free(&source);
    return is_open;
}

static bool open_editor(App *app, const Arguments *arguments)
{
    const char *path = arguments->operand_count > 0 ? arguments->operands[0] : NULL;
    if (path != NULL && names_something(path)) {
        return open_level(app, path, &arguments->hints);
    }
    begin_level(app, path);
    return true;
}

static Status run(const Arguments *arguments)
{
    return command_run_screens(arguments, open_editor);
}

const Command command_edit = {
    .name = "edit",
    .summary = "Draw a level; a missing file starts a new one",
    .operands = "[FILE]",
    .most = 1,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_SCREEN | TAKES_GRIDS,
    .run = run,
};
