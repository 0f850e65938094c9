#include "ui/drawing/pasting.h"

#include "base/files/file.h"
#include "level/draft/intake.h"
#include "ui/drawing/placing.h"
#include "ui/widgets/form.h"

#include <string.h>

static void open_paste(Source *source, const char *text)
{
    source_open_bytes(source, "the paste", text, strlen(text));
}

static bool place(Editor *editor, App *app, const Source *source, Error *error)
{
    Level maze;
    if (!intake_paste(source, &maze, error)) {
        return false;
    }
    Buffer account = {0};
    intake_account(source, &account);
    placing_take_paste(editor, app, maze, account);
    return true;
}

static bool submit_wall(const Form *form, App *app, Error *error)
{
    Editor *editor = form->context;
    if (form_value(form, 0)[0] == '\0') {
        return error_set(error, "type the character that stands for a wall");
    }
    Source source;
    open_paste(&source, buffer_string(&editor->doubtful_paste));
    intake_name_wall(&source, form_value(form, 0));
    const bool is_placed = place(editor, app, &source, error);
    source_free(&source);
    return is_placed;
}

static void ask_for_wall(Editor *editor, App *app, const char *text, const Error *doubt)
{
    buffer_truncate(&editor->doubtful_paste, 0);
    buffer_add(&editor->doubtful_paste, text);
    Form *form = form_open(app, "Which character is the wall?", submit_wall, editor);
    form_add(form, "Wall", "", "What you pasted can be read in more than one way.");
    form->complaint = *doubt;
}

void editor_paste(void *self, App *app, UiEvent paste)
{
    if (paste.is_cut_short) {
        app_notify(app, "Nothing was pasted: %s.",
                   strlen(paste.text) >= FILE_LIMIT ? "it is larger than any level"
                                                    : "only part of it came, so try again");
        return;
    }
    Source source;
    Error error;
    open_paste(&source, paste.text);
    const bool is_placed = place(self, app, &source, &error);
    if (!is_placed && intake_doubts_wall(&source)) {
        ask_for_wall(self, app, paste.text, &error);
    } else if (!is_placed) {
        app_notify(app, "Nothing was pasted: it does not read as a maze (%s).", error.message);
    }
    source_free(&source);
}
