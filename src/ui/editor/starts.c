#include "ui/editor/starts.h"

#include "game/puzzles/invent.h"
#include "level/draft/intake.h"
#include "level/formats/table.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/form.h"
#include "ui/widgets/key_names.h"
#include "ui/widgets/level_rows.h"

#include <string.h>

static void replace_level(List *list, App *app, Level level)
{
    Editor *editor = list->context;
    Error error;
    if (!document_start_afresh(&editor->document, level, &error)) {
        app_notify(app, "Only %s can bring your drawing back: %s.",
                   key_phrase(app, KEYS_EDITOR, "{u}").text, error.message);
    }
    app_close(app, list);
}

static bool replace_with_source(List *list, App *app, Source *source, Error *error)
{
    Level draft;
    const bool is_good = intake_file(source, &draft, error);
    if (is_good) {
        replace_level(list, app, draft);
    }
    return is_good;
}

static bool submit_source(const Form *form, App *app, Error *error)
{
    if (strcmp(form_value(form, 0), "-") == 0 || form_value(form, 0)[0] == '\0') {
        return error_set(error, "type the name of a file");
    }
    Source source;
    const bool is_good = source_open(&source, form_value(form, 0), error) &&
                         replace_with_source(form->context, app, &source, error);
    source_free(&source);
    return is_good;
}

static void choose_blank(List *list, App *app, int id)
{
    (void)id;
    replace_level(list, app, document_blank_level());
}

static void choose_style(List *list, App *app, int id)
{
    const Recipe recipe = {(LevelStyle)id, 0, 0, random_next(&app->seeds) % MILLI, UNSET};
    Level level;
    Error error;
    if (invent_level(&recipe, &level, &error)) {
        replace_level(list, app, level);
    } else {
        dialog_tell(app, "Cannot make it", error_as_sentence(&error).message);
    }
}

static void choose_file(List *list, App *app, int id)
{
    (void)id;
    form_add(form_open(app, "Start from a file", submit_source, list), "File", "",
             "It is copied into the editor; the file itself is left as it is.");
}

static void choose_level(List *list, App *app, int id)
{
    Source source;
    Error error;
    if (!level_rows_open(list, &builtin_levels, id, &source, &error) ||
        !replace_with_source(list, app, &source, &error)) {
        dialog_tell(app, "Cannot open it", error_as_sentence(&error).message);
    }
    source_free(&source);
}

static void fill_starts(List *list, App *app)
{
    const Phrase note =
        key_phrase(app, KEYS_EDITOR, "It replaces what is in the editor; {u} brings that back.");
    list_add(list, choose_blank, 0, "An empty room", note.text);
    for (int style = 0; style < STYLE_COUNT; style++) {
        list_add(list, choose_style, style, level_styles[style].label, note.text);
    }
    Buffer *about_files =
        &list_add(list, choose_file, 0, "A file, by name…", "A level, or a ")->note;
    formats_list_foreign(about_files);
    buffer_add(about_files, " maze.");
    level_rows_add(list, choose_level, &builtin_levels, NULL);
}

void editor_start_from(Editor *editor, App *app)
{
    static const ListKind kind = {"Start from", fill_starts, NULL};
    list_open(app, &kind, editor);
}
