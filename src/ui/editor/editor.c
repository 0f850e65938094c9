#include "ui/editor/editor.h"

#include "base/files/file.h"
#include "base/memory.h"
#include "ui/editor/commands.h"
#include "ui/editor/draw.h"
#include "ui/editor/files.h"
#include "ui/editor/tools.h"
#include "ui/widgets/dialog.h"

/* On a level larger than this, checking and protecting wait for a lull in the typing. */
enum { QUICK_TILES = 128 * 128, LULL_MS = 300 };

static void about(Buffer *out)
{
    buffer_add(
        out,
        "Type a tile's character to paint it at the cursor: # wall, Space or _ floor, . pellet, o "
        "power pellet, P player, G ghost, X exit, - ghost door, 1-9 terrain of that cost. It also "
        "becomes the brush, which Enter, the tools and the mouse paint with. Drag to draw, and use "
        "the right button to erase.\n\n"
        "The map shows the route that each ghost would first take, and ! marks a problem. A puzzle "
        "is solved as you draw it, and its winning moves are shown by their initials, with a dot "
        "for a wait. Unsaved work is kept safe, and offered again if the editor is killed.");
}

static void catch_up(Editor *editor, App *app)
{
    const Level *level = editor_level(editor);
    prover_stop(&editor->prover);
    survey_take(&editor->survey, level);
    if (level_is_game(level) && level_is_puzzle(level) && editor->survey.report.errors == 0) {
        prover_begin(&editor->prover, level);
    }
    editor->surveyed_version = edit_version(&editor->document.edit);
    Error error;
    if (!document_protect(&editor->document, &error) && !editor->has_warned) {
        app_notify(app, "Save often: no recovery copy can be kept (%s).", error.message);
        editor->has_warned = true;
    }
}

static void settle(void *self, App *app)
{
    Editor *editor = self;
    const Level *level = editor_level(editor);
    editor->cursor.x = min_int(editor->cursor.x, level->width - 1);
    editor->cursor.y = min_int(editor->cursor.y, level->height - 1);
    editor->has_anchor &= point_within(editor->anchor, level->width, level->height);
    if (legend_get(&level->header.legend, editor->brush.symbol)->kind == TILE_UNKNOWN) {
        editor->brush.symbol = '#';
    }
    if (!editor_survey_is_fresh(editor) && level_size(level) <= QUICK_TILES) {
        catch_up(editor, app);
    }
    editor_fit(editor, app->size);
}

static int interval(const void *self)
{
    const Editor *editor = self;
    if (!editor_survey_is_fresh(editor)) {
        return LULL_MS;
    }
    /* The solver stops between its slices only long enough to hear a key. */
    return prover_is_busy(&editor->prover) ? 1 : 0;
}

static bool tick(void *self, App *app)
{
    Editor *editor = self;
    if (editor_survey_is_fresh(editor)) {
        return prover_go_on(&editor->prover);
    }
    catch_up(editor, app);
    return true;
}

static void interrupt(void *self, App *app)
{
    Document *document = &((Editor *)self)->document;
    Error error;
    if (!document_is_modified(document)) {
        return;
    }
    buffer_truncate(&app->farewell, 0);
    if (document_protect(document, &error)) {
        buffer_add(&app->farewell,
                   "your unsaved level is kept, and will be offered when you next start");
    } else {
        buffer_printf(&app->farewell, "your unsaved level could not be kept: %s", error.message);
    }
}

static void close_editor(void *self)
{
    Editor *editor = self;

    document_close(&editor->document);
    survey_free(&editor->survey);
    prover_stop(&editor->prover);
    buffer_free(&editor->save_path);
    free(editor);
}

static const ScreenKind kind = {.name = "the editor",
                                .about = about,
                                .keys = {editor_tool_keys, editor_command_keys},
                                .context = KEYS_EDITOR,
                                .least_size = {60, 14},
                                .situation = editor_situation,
                                .act = editor_act,
                                .type = editor_type,
                                .refuse = editor_refuse,
                                .point = editor_point,
                                .leave = editor_leave,
                                .settle = settle,
                                .draw = editor_draw,
                                .interval = interval,
                                .tick = tick,
                                .interrupt = interrupt,
                                .close = close_editor};

static Editor *push(App *app, Document *document)
{
    Editor *editor = memory_alloc(1, sizeof *editor);
    editor->document = *document;
    editor->brush.symbol = '#';
    editor->cursor = (Point){min_int(editor_level(editor)->width / 2, 10),
                             min_int(editor_level(editor)->height / 2, 6)};
    app_push(app, &kind, editor);
    return editor;
}

void editor_open(App *app, Document *document)
{
    push(app, document);
}

/* The editor below, if there is one, was opened on the older copy of the same file. */
static void restore(Press press)
{
    App *app = press.app;
    for (int i = 0; i < app->depth; i++) {
        if (app->screens[i].kind == &kind && app->screens[i].state != press.self) {
            app_close(app, app->screens[i].state);
        }
    }
}

void editor_offer_recovery(App *app, const char *name)
{
    static const Binding choices[] = {
        {restore, ALWAYS, {PRESS_ENTER, 'r', 'y'}, "Enter", "restore it", "Go on editing it"},
        {editor_discard, ALWAYS, {'d'}, "d", "discard it", "Set it aside, under Edit in the menu"},
        {app_close_pressed,
         ALWAYS,
         {'l', 'q', PRESS_ESCAPE},
         "l",
         "later",
         "Keep it, and ask again next time"},
        {0}};
    Document document;
    if (!document_recover(&document, name, &app->profile.trouble)) {
        return;
    }
    Editor *editor = push(app, &document);
    Buffer text = {0};
    buffer_printf(
        &text, "The editor was stopped before it could save this work on %s, last changed on %s.",
        document.origin.name != NULL ? document.origin.name : "a new level",
        file_date(document.recovery.path).text);
    dialog_ask(app, "Unsaved work", buffer_string(&text), choices, editor);
    buffer_free(&text);
}
