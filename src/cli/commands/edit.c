#include "cli/commands/command.h"

#include "base/files/file.h"
#include "ui/editor/editor.h"

static bool open_document(Document *document, const char *path, const Hints *hints)
{
    if (path == NULL) {
        document_new(document, NULL);
        return true;
    }
    char *completed = source_complete_name(path);
    const bool is_new =
        completed == NULL && !file_exists(path) && source_find_builtin(path) == NULL;
    free(completed);
    if (is_new) {
        char *named = path_with_extension(path, ".level");
        document_new(document, named);
        free(named);
        return true;
    }
    Source source;
    if (!command_open(&source, path, hints)) {
        return false;
    }
    const bool has_grid = source.level.width > 0;
    if (has_grid) {
        document_open(document, &source);
    } else {
        command_fail("%s has no grid; change its towns and roads in a text editor", path);
    }
    source_free(&source);
    return has_grid;
}

static bool open_editor(App *app, const Arguments *arguments)
{
    const char *path = arguments->operand_count > 0 ? arguments->operands[0] : NULL;
    Document document;
    if (!open_document(&document, path, &arguments->hints)) {
        return false;
    }
    editor_open(app, &document);
    editor_offer_recovery(app, document.origin.name);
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
