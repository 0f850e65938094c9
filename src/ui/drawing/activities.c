#include "ui/drawing/activities.h"

#include "ui/drawing/mending.h"
#include "ui/drawing/placing.h"
#include "ui/drawing/resizing.h"
#include "ui/drawing/selecting.h"
#include "ui/drawing/tools.h"
#include "ui/widgets/key_names.h"

static void advise_on_shape(const Editor *editor, Buffer *out)
{
    (void)editor;
    buffer_add(out, "Move to the other end, then press Enter or a tile's character.");
}

static const struct {
    void (*point)(Editor *editor, App *app, UiEvent mouse);
    void (*type)(Editor *editor, App *app, char symbol); /* NULL if tiles cannot be typed */
    void (*advise)(const Editor *editor, Buffer *out);   /* NULL if there is nothing to say */
} activities[ACTIVITY_COUNT] = {
    [PAINTING] = {tools_point, tools_type, NULL},
    [SHAPING] = {tools_point, tools_type, advise_on_shape},
    [SELECTING] = {selecting_point, selecting_fill, selecting_advise},
    [PLACING] = {placing_point, NULL, placing_advise},
    [RESIZING] = {resizing_point, NULL, resizing_advise},
};

/* A stroke of the pen or the mouse is undone as one. */
static void finish(Editor *editor)
{
    if (!editor->is_pen_down && !editor->is_dragging) {
        edit_end_step(&editor->document.edit);
    }
}

void editor_act(Press press)
{
    Editor *editor = press.self;
    editor->is_dragging = false;
    editor->has_focus &= (press.binding->needs & (AT_BAD_LINE | AT_BAD_ROW)) != 0;
    press.binding->act(press);
    finish(editor);
}

static bool takes_tiles(const Editor *editor)
{
    return activities[editor->activity].type != NULL &&
           (editor_situation(editor) & AT_BAD_LINE) == 0;
}

bool editor_type(Press press)
{
    Editor *editor = press.self;
    const Symbol *symbol = legend_get(&editor_level(editor)->header.legend, (char)press.key);
    if (press.key > '~' || symbol->kind == TILE_UNKNOWN || !takes_tiles(editor)) {
        return false;
    }
    editor->is_dragging = false;
    editor->has_focus = false;
    activities[editor->activity].type(editor, press.app, symbol->canonical);
    finish(editor);
    return true;
}

void editor_refuse(Press press)
{
    const Editor *editor = press.self;
    if (press.key > ' ' && press.key <= '~' && (editor_situation(editor) & ON_MAP) != 0) {
        app_notify(press.app, "'%c' is not a tile here. Press %s to add a ghost or terrain.",
                   (char)press.key, key_phrase(press.app, KEYS_EDITOR, "{e}").text);
    }
}

void editor_point(void *self, App *app, UiEvent mouse)
{
    Editor *editor = self;
    editor->is_pen_down = false;
    editor->has_focus &= mouse.kind == UI_DRAG || mouse.kind == UI_RELEASE;
    if (mouse.kind == UI_CLICK && editor->activity == PAINTING) {
        if (rect_contains(editor->bad_lines, mouse.at)) {
            mending_go_to_line(editor, editor->first_bad_line + mouse.at.y - editor->bad_lines.y);
            return;
        }
        if (mouse.has_modifier && rect_contains(editor->view.cells, mouse.at)) {
            editor_begin(editor, SELECTING);
        }
    }
    activities[editor->activity].point(editor, app, mouse);
    finish(editor);
}

void editor_advise(const Editor *editor, Buffer *out)
{
    if (activities[editor->activity].advise != NULL) {
        activities[editor->activity].advise(editor, out);
    }
}
