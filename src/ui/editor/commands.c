#include "ui/editor/commands.h"

#include "level/lint.h"
#include "ui/editor/files.h"
#include "ui/editor/forms.h"
#include "ui/editor/starts.h"
#include "ui/inspector/inspector.h"
#include "ui/play/play.h"

/* A command ends whatever was under way. */
static Editor *lift_pen(Press press)
{
    Editor *editor = press.self;
    editor->is_pen_down = false;
    editor->leaves_after_save = false;
    return editor;
}

static void undo(Press press)
{
    if (!edit_undo(&lift_pen(press)->document.edit)) {
        app_notify(press.app, "There is nothing to undo.");
    }
}

static void redo(Press press)
{
    if (!edit_redo(&lift_pen(press)->document.edit)) {
        app_notify(press.app, "There is nothing to redo.");
    }
}

static void go_to_next_problem(Press press)
{
    Editor *editor = lift_pen(press);
    App *app = press.app;
    const Report *report = &editor->survey.report;
    const size_t index = editor->next_problem++ % report->count;
    const Problem *problem = &report->problems[index];
    editor->cursor = (Point){problem->column - 1, problem->line - 1};
    app_notify(app, "%zu of %zu: %s", index + 1, report->count, problem->cause.message);
}

static void try_level(Press press)
{
    const Editor *editor = lift_pen(press);
    App *app = press.app;
    Report report = {0};
    lint_game(editor_level(editor), &report);
    if (report.errors > 0) {
        app_notify(app, "It cannot be played yet: %s.", report_worst(&report)->cause.message);
    } else {
        play_open_trial(app, editor_level(editor), play_options(app));
    }
    report_free(&report);
}

static void inspect(Press press)
{
    const Editor *editor = lift_pen(press);
    App *app = press.app;
    const Level *level = editor_level(editor);
    const SearchOptions options = options_default();
    Endpoints ends;
    Error error;
    if (endpoints_suggest(level, &(ChosenEnds){0}, &ends, &error)) {
        inspector_open(app, "A search on your level", level, scene_of_level(level, ends), &options);
    } else {
        app_notify_error(app, &error);
    }
}

static void save(Press press)
{
    editor_save(lift_pen(press), press.app);
}

static void save_as(Press press)
{
    editor_save_as(lift_pen(press), press.app);
}

static void open_settings(Press press)
{
    editor_open_settings(lift_pen(press), press.app);
}

static void start_from(Press press)
{
    editor_start_from(lift_pen(press), press.app);
}

const Binding editor_command_keys[] = {
    {undo, HAS_NO_SHAPE, {'u'}, "u", "undo", "Undo"},
    {redo, HAS_NO_SHAPE, {'r'}, "r", "redo", "Redo"},
    {open_settings,
     HAS_NO_SHAPE,
     {'e'},
     "e",
     "settings",
     "Name, size, purpose, ghosts and terrain"},
    {try_level, HAS_NO_SHAPE, {'y'}, "y", "play", "Play the level as it stands"},
    {inspect, HAS_NO_SHAPE, {'t'}, "t", "A*", "Step through a search on it"},
    {save, HAS_NO_SHAPE, {'s', PRESS_CONTROL_S}, "s", "save", "Save"},
    {start_from,
     HAS_NO_SHAPE,
     {'n'},
     "n",
     "new",
     "Start again from a blank, generated, built-in or other level"},
    {save_as, HAS_NO_SHAPE, {'a'}, "a", "save as", "Save under another name"},
    {go_to_next_problem, HAS_PROBLEMS, {'!'}, "!", "problem", "Go to the next problem"},
    {0},
};
