/* The editor's dealings with files: saving, leaving, and starting from another level. */
#include "ui/editor/state.h"

#include "level/edit/generate.h"
#include "level/formats/table.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/form.h"
#include "ui/widgets/level_rows.h"

#include <string.h>

enum { OVERWRITE, RENAME, SAVE_FIRST, DISCARD, STAY };

static void write_file(Editor *editor, App *app)
{
    const char *path = buffer_string(&editor->save_path);
    Error error;
    if (!document_save(&editor->document, path, &error)) {
        Buffer text = {0};
        buffer_printf(&text,
                      "%s\n\nYour work is still here. Press a in the editor to save it "
                      "somewhere else.",
                      error_as_sentence(&error).message);
        dialog_tell(app, "Not saved", buffer_string(&text));
        buffer_free(&text);
    } else if (editor->leaves_after_save) {
        app_close(app, editor);
    } else {
        app_notify(app, "Saved %s.", path);
    }
}

static void answer_overwrite(void *context, App *app, int action)
{
    if (action == OVERWRITE) {
        write_file(context, app);
    } else if (action == RENAME) {
        editor_save_as(context, app);
    }
}

static void save_to(Editor *editor, App *app, const char *path)
{
    static const Binding choices[] = {{OVERWRITE, {'o', 'y'}, "o", "overwrite", "Replace the file"},
                                      {RENAME, {'a'}, "a", "save as", "Choose another name"},
                                      {STAY, {'n'}, "n", NULL, NULL},
                                      {0}};
    buffer_truncate(&editor->save_path, 0);
    buffer_add(&editor->save_path, path);
    Error obstacle;
    const SaveTarget target = document_check_target(&editor->document, path, &obstacle);
    if (target == TARGET_FREE || target == TARGET_FOREIGN) {
        write_file(editor, app);
        return;
    }
    Buffer text = {0};
    buffer_printf(&text, "%s.", obstacle.message);
    dialog_ask(app, "Overwrite?", buffer_string(&text), choices, answer_overwrite, editor);
    buffer_free(&text);
}

static bool submit_path(const Form *form, App *app, Error *error)
{
    const char *typed = form_value(form, 0);
    if (span_trim(span_of(typed)).length == 0) {
        return error_set(error, "type a name for the file");
    }
    Buffer path = {0};
    const char *home = getenv("HOME");
    const bool is_in_home = home != NULL && strncmp(typed, "~/", 2) == 0;
    buffer_printf(&path, "%s%s%s", is_in_home ? home : "", is_in_home ? &typed[1] : typed,
                  strchr(path_base(typed), '.') == NULL ? ".level" : "");
    save_to(form->context, app, buffer_string(&path));
    buffer_free(&path);
    return true;
}

void editor_save_as(Editor *editor, App *app)
{
    const Document *document = &editor->document;
    const char *path = document->path != NULL ? document->path : document->suggested_path;
    form_add(form_open(app, "Save as", submit_path, editor), "File",
             path != NULL ? path : "new.level",
             "Levels in the current folder are listed in the menu.");
}

void editor_save(Editor *editor, App *app)
{
    if (editor->document.path != NULL) {
        save_to(editor, app, editor->document.path);
    } else {
        editor_save_as(editor, app);
    }
}

static void answer_leaving(void *context, App *app, int action)
{
    Editor *editor = context;
    if (action == SAVE_FIRST) {
        editor->leaves_after_save = true;
        editor_save(editor, app);
    } else if (action == DISCARD) {
        document_discard(&editor->document);
        app_close(app, editor);
    }
}

void editor_leave(void *self, App *app)
{
    static const Binding choices[] = {{SAVE_FIRST, {'s'}, "s", "save", "Save, then leave"},
                                      {DISCARD, {'d'}, "d", "discard", "Leave without saving"},
                                      {STAY, {'k', 'n'}, "k", "keep editing", "Go back"},
                                      {0}};
    Editor *editor = self;
    if (document_is_modified(&editor->document)) {
        dialog_ask(app, "Save before leaving?", "This level has changes that are not saved.",
                   choices, answer_leaving, editor);
    } else {
        app_close(app, editor);
    }
}

enum { ROW_BLANK = -1, ROW_FILE = -2, ROW_GENERATED = -10 };

static void fill_starts(List *list, App *app)
{
    (void)app;
    static const char note[] = "It replaces what is in the editor; u brings that back.";
    list_add(list, ROW_BLANK, "An empty room", note);
    for (int style = 0; style < STYLE_COUNT; style++) {
        list_add(list, ROW_GENERATED + style, level_styles[style].label, note);
    }
    Buffer *about_files = &list_add(list, ROW_FILE, "A file, by name…", "A level, or a ")->note;
    formats_list_foreign(about_files);
    buffer_add(about_files, " maze.");
    level_rows_add(list, &builtin_levels, NULL);
}

static void replace_level(Editor *editor, App *app, Level level)
{
    /* The editor never shows a lesson's pages, so their loss would go unnoticed. */
    if (editor_level(editor)->lesson.length > 0) {
        buffer_free(&level.lesson);
        level.lesson = buffer_copy(&editor_level(editor)->lesson);
    }
    edit_replace(&editor->document.edit, level);
    editor_settle(editor, app);
}

static bool replace_with_source(List *list, App *app, Source *source, Error *error)
{
    const bool is_good = (source->report.errors == 0 || source_explain(source, error)) &&
                         (source->level.width > 0 || error_set(error, "that has no grid to edit"));
    if (is_good) {
        replace_level(list->context, app, level_copy(&source->level));
        app_close(app, list);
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

static void choose_start(List *list, App *app, int id)
{
    if (id == ROW_FILE) {
        form_add(form_open(app, "Start from a file", submit_source, list), "File", "",
                 "It is copied into the editor; the file itself is left as it is.");
    } else if (id < 0) {
        const Recipe recipe = {(LevelStyle)(id - ROW_GENERATED), GENERATE_WIDTH, GENERATE_HEIGHT,
                               random_next(&app->seeds) % MILLI, UNSET};
        replace_level(list->context, app,
                      id == ROW_BLANK ? document_blank_level() : generate_level(&recipe));
        app_close(app, list);
    } else {
        Source source;
        Error error;
        if (!level_rows_open(list, &builtin_levels, id, &source, &error) ||
            !replace_with_source(list, app, &source, &error)) {
            dialog_tell(app, "Cannot open it", error_as_sentence(&error).message);
        }
        source_free(&source);
    }
}

void editor_start_from(Editor *editor, App *app)
{
    static const ListKind kind = {"Start from", false, fill_starts, choose_start};
    list_open(app, &kind, editor);
}
