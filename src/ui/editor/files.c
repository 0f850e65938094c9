#include "ui/editor/files.h"

#include "ui/widgets/dialog.h"
#include "ui/widgets/form.h"

#include <string.h>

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

static void overwrite(Press press)
{
    write_file(press.self, press.app);
}

static void choose_another_name(Press press)
{
    editor_save_as(press.self, press.app);
}

static void save_to(Editor *editor, App *app, const char *path)
{
    static const Binding choices[] = {
        {overwrite, ALWAYS, {'o', 'y'}, "o", "overwrite", "Replace the file"},
        {choose_another_name, ALWAYS, {'a'}, "a", "save as", "Choose another name"},
        {NULL, ALWAYS, {'n'}, "n", NULL, NULL},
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
    dialog_ask(app, "Overwrite?", buffer_string(&text), choices, editor);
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

static void save_and_leave(Press press)
{
    Editor *editor = press.self;
    editor->leaves_after_save = true;
    editor_save(editor, press.app);
}

static void discard_and_leave(Press press)
{
    Editor *editor = press.self;
    document_discard(&editor->document);
    app_close(press.app, editor);
}

void editor_leave(void *self, App *app)
{
    static const Binding choices[] = {
        {save_and_leave, ALWAYS, {'s'}, "s", "save", "Save, then leave"},
        {discard_and_leave, ALWAYS, {'d'}, "d", "discard", "Leave without saving"},
        {NULL, ALWAYS, {'k', 'n'}, "k", "keep editing", "Go back"},
        {0}};
    Editor *editor = self;
    if (document_is_modified(&editor->document)) {
        dialog_ask(app, "Save before leaving?", "This level has changes that are not saved.",
                   choices, editor);
    } else {
        app_close(app, editor);
    }
}
