#include "ui/editor/commands.h"

#include "level/edit/populate.h"
#include "level/lint.h"
#include "ui/drawing/placing.h"
#include "ui/drawing/resizing.h"
#include "ui/drawing/selecting.h"
#include "ui/editor/files.h"
#include "ui/editor/forms.h"
#include "ui/editor/starts.h"
#include "ui/inspector/inspector.h"
#include "ui/play/play.h"
#include "ui/widgets/key_names.h"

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

/* The level that the draft stands for; or NULL, with a word, if its text has errors. */
static const Level *readable_level(Press press, const char *refusal)
{
    Editor *editor = lift_pen(press);
    editor_catch_up(editor, press.app);
    if (!editor->review.is_readable) {
        app_notify(press.app, "%s until its mistakes are mended. Press %s to go to each.", refusal,
                   key_phrase(press.app, KEYS_EDITOR, "{!}").text);
        return NULL;
    }
    return &editor->review.level;
}

static void tell_of_game(App *app, const Level *maze, const Level *game)
{
    Buffer losses = {0};
    populate_describe_losses(maze, game, &losses);
    app_notify(app, "It is now a game%s%s. %s", losses.length > 0 ? "; that " : "",
               buffer_string(&losses),
               key_phrase(app, KEYS_EDITOR, "Press {y} to play, or {u} to undo.").text);
    buffer_free(&losses);
}

static void make_playable(Press press)
{
    Editor *editor = press.self;
    const Level *maze = readable_level(press, "It cannot be made a game");
    if (maze == NULL) {
        return;
    }
    Level game = level_copy(maze);
    Error error;
    if (!populate_level(&game, random_next(&press.app->seeds), &error)) {
        app_notify_error(press.app, &error);
        level_free(&game);
        return;
    }
    review_restore_blanks(editor_level(editor), &game);
    if (edit_become(&editor->document.edit, game)) {
        tell_of_game(press.app, maze, editor_level(editor));
    } else {
        app_notify(press.app, "It can be played as it is.");
    }
}

static void try_level(Press press)
{
    const Level *level = readable_level(press, "It cannot be played");
    App *app = press.app;
    if (level == NULL) {
        return;
    }
    Report report = {0};
    lint_game(level, &report);
    if (report.errors > 0) {
        const char *offer = level->lesson.length == 0 ? " Press {k} to make it playable." : "";
        app_notify(app, "It cannot be played yet: %s.%s", report_worst(&report)->cause.message,
                   key_phrase(app, KEYS_EDITOR, offer).text);
    } else {
        play_open_trial(app, level, play_options(app));
    }
    report_free(&report);
}

static void inspect(Press press)
{
    const Level *level = readable_level(press, "It cannot be searched");
    App *app = press.app;
    if (level == NULL) {
        return;
    }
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
    {make_playable, ON_MAP | IS_BARE_MAZE, {'k'}, "k", "make it playable", NULL},
    {undo, MAY_UNDO, {'u'}, "u", "undo", "Undo"},
    {redo, MAY_UNDO, {'r'}, "r", NULL, "Redo"},
    {try_level, IS_PAINTING, {'y'}, "y", "play", "Play the level as it stands"},
    {save, IS_PAINTING, {'s', PRESS_CONTROL_S}, "s", "save", "Save"},
    {selecting_begin,
     ON_MAP,
     {'v'},
     "v",
     "select",
     "Select a region, to move, copy, cut, flip or delete it"},
    {placing_take_clipboard,
     ON_MAP | HAS_CLIPBOARD,
     {'i'},
     "i",
     "paste",
     "Paste the region that was copied or cut"},
    {resizing_begin,
     ON_MAP,
     {'z'},
     "z",
     "resize",
     "Resize the level from any side; its border follows"},
    {open_settings, IS_PAINTING, {'e'}, "e", "settings", "Name, size, purpose, ghosts and terrain"},
    {make_playable,
     IS_PAINTING,
     {'k'},
     "k",
     NULL,
     "Make it playable: add a player, pellets and ghosts"},
    {inspect, IS_PAINTING, {'t'}, "t", NULL, "Step through a search on it"},
    {start_from,
     IS_PAINTING,
     {'n'},
     "n",
     NULL,
     "Start again from a blank, generated, built-in or other level"},
    {save_as, IS_PAINTING, {'a'}, "a", NULL, "Save under another name"},
    {0},
};
