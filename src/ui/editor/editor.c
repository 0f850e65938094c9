#include "ui/editor/editor.h"

#include "base/files/file.h"
#include "base/memory.h"
#include "level/draft/intake.h"
#include "ui/drawing/activities.h"
#include "ui/drawing/mending.h"
#include "ui/drawing/pasting.h"
#include "ui/drawing/placing.h"
#include "ui/drawing/resizing.h"
#include "ui/drawing/selecting.h"
#include "ui/drawing/tools.h"
#include "ui/editor/commands.h"
#include "ui/editor/draw.h"
#include "ui/editor/files.h"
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
        "the right button to erase. Drag with Ctrl or Alt to select.\n\n"
        "Paste a maze with your terminal's own paste key: from a file, a web page or a program.\n\n"
        "The map shows the route that each ghost would first take, and ! marks a problem. A puzzle "
        "is solved as you draw it, and its winning moves are shown by their initials, with a dot "
        "for a wait. Unsaved work is kept safe, and offered again if the editor is killed.");
}

static Point within(const Level *level, Point point)
{
    return (Point){clamp_int(point.x, 0, level->width - 1),
                   clamp_int(point.y, 0, level->height - 1)};
}

static void settle(void *self, App *app)
{
    Editor *editor = self;
    const Level *level = editor_level(editor);
    editor->cursor = within(editor_shown_level(editor), editor->cursor);
    editor->anchor = within(level, editor->anchor);
    if (legend_get(&level->header.legend, editor->brush.symbol)->kind == TILE_UNKNOWN) {
        editor->brush.symbol = '#';
    }
    if (level_size(level) <= QUICK_TILES) {
        editor_catch_up(editor, app);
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
    editor_catch_up(editor, app);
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

static Situation stress(const void *self)
{
    (void)self;
    return IS_SELECTING | HAS_PROBLEMS | HAS_CLIPBOARD | AT_BAD_LINE | AT_BAD_ROW |
           AT_UNKNOWN_TILE | IS_BARE_MAZE;
}

static const ScreenKind kind = {.name = "the editor",
                                .about = about,
                                .keys = {editor_mending_keys, editor_selecting_keys,
                                         editor_placing_keys, editor_resizing_keys,
                                         editor_tool_keys, editor_command_keys},
                                .context = KEYS_EDITOR,
                                .least_size = {60, 14},
                                .situation = editor_situation,
                                .stress = stress,
                                .act = editor_act,
                                .type = editor_type,
                                .refuse = editor_refuse,
                                .paste = editor_paste,
                                .point = editor_point,
                                .leave = editor_leave,
                                .settle = settle,
                                .draw = editor_draw,
                                .interval = interval,
                                .tick = tick,
                                .interrupt = interrupt,
                                .close = editor_free};

static Editor *push(App *app, Document *document)
{
    Editor *editor = memory_alloc(1, sizeof *editor);
    editor->document = *document;
    editor->brush.symbol = '#';
    editor_reset_cursor(editor);
    app_push(app, &kind, editor);
    return editor;
}

void editor_open(App *app, Document *document)
{
    push(app, document);
}

bool editor_open_source(App *app, const Source *source, Error *error)
{
    Document document;
    if (!document_open(&document, source, error)) {
        return false;
    }
    push(app, &document);
    Buffer account = {0};
    intake_account(source, &account);
    if (account.length > 0) {
        app_notify(app, "%s: %s.", path_base(source->name), buffer_string(&account));
    }
    buffer_free(&account);
    return true;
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
