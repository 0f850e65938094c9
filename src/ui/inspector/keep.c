#include "ui/inspector/keep.h"

#include "level/edit/document.h"
#include "level/formats/native.h"
#include "tutor/study.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/form.h"

static bool has_work(const Inspector *inspector)
{
    return inspector->level != NULL && !scene_has_roads(&inspector->study->scene) &&
           study_map_is_changed(inspector->study);
}

void keep_quietly(void *self, App *app)
{
    const Inspector *inspector = self;
    if (!has_work(inspector)) {
        return;
    }
    Level level = study_as_level(inspector->study, inspector->level);
    Error error;
    if (!recovery_shelve(&level, &(Origin){0}, &error)) {
        buffer_printf(&app->profile.trouble, "No copy of your changed map could be kept: %s.",
                      error.message);
    }
    level_free(&level);
}

static bool submit_path(const Form *form, App *app, Error *error)
{
    const Inspector *inspector = form->context;
    if (span_trim(span_of(form_value(form, 0))).length == 0) {
        return error_set(error, "type a name for the file");
    }
    Level level = study_as_level(inspector->study, inspector->level);
    char *path = document_typed_path(form_value(form, 0), &level);
    Buffer bytes = {0};
    format_write(&level, WRITE_AS_AUTHORED, &bytes);
    const bool saved = file_exists(path)
                           ? error_set(error, "%s already exists; choose another name", path)
                           : file_save(path, &bytes, error);
    if (saved) {
        app_close(app, inspector);
    }
    buffer_free(&bytes);
    free(path);
    level_free(&level);
    return saved;
}

static void save(Press press)
{
    form_add(form_open(press.app, "Save as", submit_path, press.self), "File", "new.level",
             "Levels in the current folder are listed in the menu.");
}

static void discard(Press press)
{
    keep_quietly(press.self, press.app);
    app_close(press.app, press.self);
}

void keep_offer(void *self, App *app)
{
    static const Binding choices[] = {
        {save, ALWAYS, {'s'}, "s", "save", "Save it as a level, then leave"},
        {discard, ALWAYS, {'d'}, "d", "discard", "Leave without saving"},
        {NULL, ALWAYS, {'k', 'n'}, "k", "keep looking", "Go back"},
        {0}};
    if (has_work(self)) {
        dialog_ask(app, "Save it as a level?",
                   "You have changed this map. If you discard it, it stays in the menu under Edit, "
                   "Discarded work.",
                   choices, self);
    } else {
        app_close(app, self);
    }
}
