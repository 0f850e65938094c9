#include "ui/editor/files.h"

#include "ui/widgets/dialog.h"
#include "ui/widgets/form.h"
#include "ui/widgets/key_names.h"

static void write_file(Editor *editor, App *app)
{
    const char *path = buffer_string(&editor->save_path);
    Error error;
    if (!document_shelve_original(&editor->document, path, &error)) {
        buffer_printf(&app->profile.trouble, "No copy of the old file could be kept: %s.",
                      error.message);
    }
    if (!document_save(&editor->document, path, &error)) {
        Buffer text = {0};
        buffer_printf(&text,
                      "%s\n\nYour work is still here. Press %s in the editor to save it "
                      "somewhere else.",
                      error_as_sentence(&error).message, key_phrase(app, KEYS_EDITOR, "{a}").text);
        dialog_tell(app, "Not saved", buffer_string(&text));
        buffer_free(&text);
    } else if (editor->leaves_after_save) {
        app_close(app, editor);
    } else {
        app_notify(app, "Saved %s.", path);
    }
}

static void overwrite(Press press)
{
    write_file(press.self, press.app);
}

static void choose_another_name(Press press)
{
    editor_save_as(press.self, press.app);
}

static void set_save_path(Editor *editor, const char *path)
{
    buffer_truncate(&editor->save_path, 0);
    buffer_add(&editor->save_path, path);
}

/* The file at the save path may be taken, but it is ours. */
static void write_or_ask(Editor *editor, App *app)
{
    static const Binding choices[] = {
        {overwrite, ALWAYS, {'o'}, "o", "overwrite", "Replace the file"},
        {choose_another_name, ALWAYS, {'a'}, "a", "save as", "Choose another name"},
        {NULL, ALWAYS, {'n'}, "n", NULL, NULL},
        {0}};
    Error obstacle;
    if (document_check_target(&editor->document, buffer_string(&editor->save_path), &obstacle) !=
        TARGET_TAKEN) {
        write_file(editor, app);
        return;
    }
    Buffer text = {0};
    buffer_printf(&text, "%s.", obstacle.message);
    dialog_ask(app, "Overwrite?", buffer_string(&text), choices, editor);
    buffer_free(&text);
}

static void save_beside(Press press)
{
    write_or_ask(press.self, press.app);
}

static void save_to(Editor *editor, App *app, const char *path)
{
    static const Binding choices[] = {
        {save_beside, ALWAYS, {PRESS_ENTER}, "Enter", "save there", "Save it under that name"},
        {choose_another_name, ALWAYS, {'a'}, "a", "another name", "Choose another name"},
        {0}};
    Error obstacle;
    if (document_check_target(&editor->document, path, &obstacle) != TARGET_FOREIGN) {
        set_save_path(editor, path);
        write_or_ask(editor, app);
        return;
    }
    char *beside = document_path_beside(&editor->document, path);
    Buffer text = {0};
    buffer_printf(&text, "%s. Save your level as %s?", obstacle.message, beside);
    dialog_ask(app, "Save beside it?", buffer_string(&text), choices, editor);
    set_save_path(editor, beside);
    buffer_free(&text);
    free(beside);
}

static bool submit_path(const Form *form, App *app, Error *error)
{
    const char *typed = form_value(form, 0);
    if (span_trim(span_of(typed)).length == 0) {
        return error_set(error, "type a name for the file");
    }
    Editor *editor = form->context;
    char *path = document_typed_path(typed, editor_level(editor));
    save_to(editor, app, path);
    free(path);
    return true;
}

void editor_save_as(Editor *editor, App *app)
{
    char *path = document_suggest_path(&editor->document);
    form_add(form_open(app, "Save as", submit_path, editor), "File", path,
             document_is_imported(&editor->document)
                 ? "The file that you opened is left as it is."
                 : "Levels in the current folder are listed in the menu.");
    free(path);
}

void editor_save(Editor *editor, App *app)
{
    if (document_path(&editor->document) != NULL) {
        save_to(editor, app, document_path(&editor->document));
    } else {
        editor_save_as(editor, app);
    }
}

static void save_and_leave(Press press)
{
    Editor *editor = press.self;
    editor->leaves_after_save = true;
    editor_save(editor, press.app);
}

static void forget_and_leave(Press press)
{
    Editor *editor = press.self;
    document_forget(&editor->document);
    app_close(press.app, editor);
}

void editor_discard(Press press)
{
    static const Binding choices[] = {
        {NULL, ALWAYS, {PRESS_ENTER}, "Enter", "keep editing", "Go back"},
        {forget_and_leave, ALWAYS, {'y'}, "y", "lose it for good", "Leave, and keep no copy"},
        {0}};
    Editor *editor = press.self;
    Error error;
    if (document_discard(&editor->document, &error)) {
        app_close(press.app, editor);
        return;
    }
    dialog_ask(press.app, "No copy can be kept", error_as_sentence(&error).message, choices,
               editor);
}

void editor_leave(void *self, App *app)
{
    static const Binding choices[] = {
        {save_and_leave, ALWAYS, {'s'}, "s", "save", "Save, then leave"},
        {editor_discard, ALWAYS, {'d'}, "d", "discard", "Leave without saving"},
        {NULL, ALWAYS, {'k', 'n'}, "k", "keep editing", "Go back"},
        {0}};
    Editor *editor = self;
    if (document_is_modified(&editor->document)) {
        dialog_ask(app, "Save before leaving?",
                   "This level has changes that are not saved. If you discard them, they stay in "
                   "the menu under Edit, Discarded work.",
                   choices, editor);
    } else {
        app_close(app, editor);
    }
}
