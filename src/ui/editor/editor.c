/* The editor's life: opening, keeping up with each change, and recovering lost work. */
#include "ui/editor/state.h"

#include "base/file.h"
#include "base/memory.h"
#include "ui/widgets/dialog.h"

#include <string.h>

/* On a level larger than this, checking and protecting wait for a lull in the typing. */
enum { QUICK_TILES = 128 * 128, LULL_MS = 300 };

static const char about[] =
    "Type a tile's character to paint it at the cursor: # wall, Space or _ floor, . pellet, o "
    "power pellet, P player, G ghost, X exit, - ghost door, 1-9 terrain of that cost. It also "
    "becomes the brush, which Enter, the tools and the mouse paint with. Drag to draw, and use "
    "the right button to erase.\n\n"
    "* marks the route that each ghost would first take to the player, and ! a problem. Unsaved "
    "work is kept safe, and offered again if the editor is killed.";

bool editor_survey_is_fresh(const Editor *editor)
{
    return editor->survey.routes != NULL &&
           editor->surveyed_version == edit_version(&editor->document.edit);
}

static void catch_up(Editor *editor, App *app)
{
    survey_take(&editor->survey, editor_level(editor));
    editor->surveyed_version = edit_version(&editor->document.edit);
    Error error;
    if (!document_protect(&editor->document, &error) && !editor->has_warned) {
        app_notify(app, "Save often: no recovery copy can be kept (%s).", error.message);
        editor->has_warned = true;
    }
}

void editor_settle(Editor *editor, App *app)
{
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
}

void editor_palette(const Editor *editor, char symbols[LEGEND_SIZE])
{
    static const char standard[] = "# .oPGX-23456789";
    size_t count = sizeof standard - 1;
    memcpy(symbols, standard, count);
    for (int symbol = '!'; symbol < LEGEND_SIZE; symbol++) {
        if (editor_level(editor)->header.legend.symbols[symbol].declared && symbol != 'G') {
            symbols[count++] = (char)symbol;
        }
    }
    symbols[count] = '\0';
}

static int interval(const void *self)
{
    return editor_survey_is_fresh(self) ? 0 : LULL_MS;
}

static bool tick(void *self, App *app)
{
    catch_up(self, app);
    return true;
}

static void resume(void *self, App *app)
{
    editor_settle(self, app);
}

static const char *interrupt(void *self)
{
    Document *document = &((Editor *)self)->document;
    if (!document_is_modified(document)) {
        return NULL;
    }
    return document_protect(document, &(Error){{0}})
               ? "your unsaved level is kept, and will be offered when you next start"
               : "your unsaved level could not be kept";
}

/* However the editor ends, whatever is unsaved and was not discarded goes to the recovery copy. */
static void close_editor(void *self)
{
    Editor *editor = self;
    document_protect(&editor->document, &(Error){{0}});
    document_close(&editor->document);
    survey_free(&editor->survey);
    buffer_free(&editor->save_path);
    free(editor);
}

static Editor *push(App *app, Document *document)
{
    static const ScreenKind kind = {.name = "the editor",
                                    .about = about,
                                    .bindings = editor_bindings,
                                    .least_size = {60, 14},
                                    .draw = editor_draw,
                                    .offers = editor_offers,
                                    .act = editor_act,
                                    .type = editor_type,
                                    .point = editor_point,
                                    .leave = editor_leave,
                                    .interval = interval,
                                    .tick = tick,
                                    .resume = resume,
                                    .interrupt = interrupt,
                                    .close = close_editor};
    Editor *editor = memory_alloc(1, sizeof *editor);
    editor->document = *document;
    editor->brush.symbol = '#';
    editor->cursor = (Point){min_int(editor_level(editor)->width / 2, 10),
                             min_int(editor_level(editor)->height / 2, 6)};
    app_push(app, &kind, editor);
    editor_settle(editor, app);
    return editor;
}

void editor_open(App *app, Document *document)
{
    push(app, document);
}

enum { RESTORE, DISCARD, LATER };

static void answer_recovery(void *context, App *app, int action)
{
    Editor *editor = context;
    if (action == DISCARD) {
        document_discard(&editor->document);
    }
    if (action != RESTORE) {
        app_close(app, editor);
        return;
    }
    /* The editor below, if there is one, was opened on the older copy of the same file. */
    for (int i = 0; i < app->depth; i++) {
        if (app->screens[i].bindings == editor_bindings && app->screens[i].state != editor) {
            app_close(app, app->screens[i].state);
        }
    }
}

void editor_offer_recovery(App *app, const char *path)
{
    static const Binding choices[] = {
        {RESTORE, {PRESS_ENTER, 'r', 'y'}, "Enter", "restore it", "Go on editing it"},
        {DISCARD, {'d'}, "d", "discard it", "Throw the unsaved work away"},
        {LATER, {'l', 'q', PRESS_ESCAPE}, "l", "later", "Keep it, and ask again next time"},
        {0}};
    Document document;
    if (!document_recover(&document, path, &app->profile.trouble)) {
        return;
    }
    const time_t kept_at = file_time(document.recovery_path);
    char when[32] = "";
    struct tm local;
    if (localtime_r(&kept_at, &local) != NULL) {
        strftime(when, sizeof when, "%Y-%m-%d at %H:%M", &local);
    }
    Editor *editor = push(app, &document);
    Buffer text = {0};
    buffer_printf(
        &text, "The editor was stopped before it could save this work on %s, last changed on %s.",
        document.path != NULL ? document.path : "a new level", when);
    dialog_ask(app, "Unsaved work", buffer_string(&text), choices, answer_recovery, editor);
    buffer_free(&text);
}
