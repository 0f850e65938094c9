#include "ui/drawing/mending.h"

#include "base/utf8.h"
#include "level/draft/mend.h"
#include "ui/drawing/tools.h"
#include "ui/widgets/form.h"

#include <string.h>

static void go_to(Editor *editor, size_t index)
{
    const Mistake *mistake = &editor->review.mistakes[index];
    editor_begin(editor, PAINTING);
    editor->next_problem = index + 1;
    editor->has_focus = true;
    editor->cursor = mistake->kind != IN_LINE ? mistake->tile : editor->cursor;
}

static void go_to_next(Press press)
{
    Editor *editor = press.self;
    go_to(editor, editor->next_problem < editor->review.count ? editor->next_problem : 0);
}

void mending_go_to_line(Editor *editor, int number)
{
    for (size_t i = 0; editor_survey_is_fresh(editor) && i < editor->review.count; i++) {
        if (editor->review.mistakes[i].kind == IN_LINE && number-- == 0) {
            go_to(editor, i);
        }
    }
}

bool mending_go_to_declaration(Editor *editor, App *app, char symbol)
{
    editor_catch_up(editor, app);
    const Review *review = &editor->review;
    const int line = header_line_of_symbol(&review->level.header, symbol);
    for (size_t i = 0; i < review->count; i++) {
        const Problem *problem = &review->mistakes[i].problem;
        if (problem->line == line && problem->severity == SEVERITY_ERROR) {
            go_to(editor, i);
            return true;
        }
    }
    return false;
}

static bool retype(Editor *editor, const char *line, Error *error)
{
    Level mended;
    const bool is_good = mend_retype(&editor->review, editor_focus(editor), line, &mended, error);
    if (is_good) {
        edit_become(&editor->document.edit, mended);
    }
    return is_good;
}

static bool submit_line(const Form *form, App *app, Error *error)
{
    (void)app;
    return retype(form->context, form_value(form, 0), error);
}

/* The caret begins at the end of the word that the problem points to. */
static size_t bytes_after_fault(const Mistake *mistake)
{
    const char *at = mistake->text.start;
    const char *end = at + mistake->text.length;
    for (int column = 1; column < mistake->problem.column && at < end; column++) {
        utf8_next(&at);
    }
    return (size_t)(end - at) - strcspn(at, " :=\n");
}

static void open_line(Press press)
{
    const Mistake *mistake = editor_focus(press.self);
    if (mistake->text.length > LONGEST_VALUE) {
        app_notify(press.app, "It is too long to change here. Make it a comment, or remove it.");
        return;
    }
    Form *form = form_open(press.app, "Mend the line", submit_line, press.self);
    Buffer *value = &form_add(form, "Line", "", mistake->problem.cause.message)->value;
    buffer_add_bytes(value, mistake->text.start, mistake->text.length);
    form->replaces = false;
    form->after_caret = bytes_after_fault(mistake);
}

static void remove_line(Press press)
{
    Error error;
    if (!retype(press.self, "", &error)) {
        app_notify_error(press.app, &error);
    }
}

static void comment_out(Press press)
{
    Editor *editor = press.self;
    Level mended;
    Error error;
    if (mend_comment_out(&editor->review, editor_focus(editor), &mended, &error)) {
        edit_become(&editor->document.edit, mended);
    } else {
        app_notify_error(press.app, &error);
    }
}

static void paint_all_alike(Press press)
{
    Editor *editor = press.self;
    tools_check_painted(press.app,
                        draw_all_alike(&editor->document.edit, editor->brush, editor->cursor));
}

const Binding editor_mending_keys[] = {
    {go_to_next,
     IS_PAINTING | HAS_PROBLEMS,
     {'!'},
     "!",
     "next problem",
     "Go to the next problem, and say what is wrong"},
    {open_line, AT_BAD_LINE, {PRESS_ENTER}, "Enter", "mend", "Change the line's text"},
    {comment_out, AT_BAD_LINE, {'c'}, "c", "make it a comment", "Keep the line, as a comment"},
    {remove_line, AT_BAD_LINE, {PRESS_BACKSPACE}, "Backspace", "remove", "Remove the line"},
    {editor_cancel, AT_BAD_LINE, {PRESS_ESCAPE}, "Esc", NULL, "Go back to the map"},
    {paint_all_alike,
     AT_UNKNOWN_TILE,
     {'f'},
     "f",
     "paint all like it",
     "Paint every unknown tile like this one with the brush"},
    {comment_out,
     AT_BAD_ROW,
     {'c'},
     "c",
     "make the row a comment",
     "Take the row off the map, and keep it as a comment"},
    {0},
};
