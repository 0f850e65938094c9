#include "ui/drawing/selecting.h"

#include "ui/drawing/placing.h"
#include "ui/drawing/tools.h"
#include "ui/widgets/key_names.h"

void selecting_begin(Press press)
{
    editor_begin(press.self, SELECTING);
}

static void select_all(Press press)
{
    Editor *editor = press.self;
    editor->anchor = (Point){editor_level(editor)->width - 1, editor_level(editor)->height - 1};
    editor->cursor = (Point){0, 0};
}

void selecting_fill(Editor *editor, App *app, char symbol)
{
    const Region region = selecting_region(editor);
    Edit *edit = &editor->document.edit;
    bool was_painted = true;
    if (legend_get(&edit->level.header.legend, symbol)->kind == TILE_PLAYER) {
        draw_point(edit, (Brush){symbol, MIRROR_OFF}, editor->cursor);
    } else {
        was_painted = draw_region(edit, symbol, region);
    }
    tools_check_painted(app, was_painted);
    editor_begin(editor, PAINTING);
}

static void erase(Press press)
{
    selecting_fill(press.self, press.app, ' ');
}

static void copy_to_clipboard(Editor *editor, App *app, const char *verb)
{
    const Region region = selecting_region(editor);
    level_free(&editor->clipboard);
    editor->clipboard = piece_copy(editor_level(editor), region);
    app_notify(app, "%s %dx%d. Press %s to paste it.", verb, region.size.x, region.size.y,
               key_phrase(app, KEYS_EDITOR, "{i}").text);
}

static void copy(Press press)
{
    copy_to_clipboard(press.self, press.app, "Copied");
    editor_cancel(press);
}

static void cut(Press press)
{
    copy_to_clipboard(press.self, press.app, "Cut");
    erase(press);
}

static void flip(Press press)
{
    Editor *editor = press.self;
    Level flipped = level_copy(editor_level(editor));
    (press.key == 'h' ? region_flip_left_right : region_flip_top_bottom)(&flipped,
                                                                         selecting_region(editor));
    if (!edit_become(&editor->document.edit, flipped)) {
        app_notify(press.app, "It is the same either way round.");
    }
}

static void lift(Press press)
{
    placing_lift(press.self, selecting_region(press.self));
}

const Binding editor_selecting_keys[] = {
    {lift, IS_SELECTING, {PRESS_ENTER, 'm'}, "Enter", "move", "Pick it up, to move it"},
    {copy, IS_SELECTING, {'c'}, "c", "copy", "Copy it; {i} then pastes it"},
    {cut, IS_SELECTING, {'x'}, "x", "cut", "Copy it, and leave floor"},
    {erase, IS_SELECTING, {PRESS_BACKSPACE}, "Backspace", "delete", "Turn it to floor"},
    {select_all, IS_SELECTING, {'a'}, "a", "all", "Select the whole level"},
    {flip, IS_SELECTING, {'h'}, "h", "flip left-right", "Flip it left to right"},
    {flip, IS_SELECTING, {'j'}, "j", "flip top-bottom", "Flip it top to bottom"},
    {editor_cancel, IS_SELECTING, {PRESS_ESCAPE, 'v'}, "Esc", "done", "Stop selecting"},
    {0},
};

/* A drag that begins inside the selection moves it, and any other makes a new one. */
void selecting_point(Editor *editor, App *app, UiEvent mouse)
{
    const Region region = selecting_region(editor);
    Point tile;
    const bool is_on_map = view_tile_at(&editor->view, mouse.at, &tile);
    if (wheel_direction(mouse) != 0) {
        tools_point(editor, app, mouse);
    } else if (mouse.kind == UI_RELEASE) {
        editor->is_dragging = false;
    } else if (mouse.kind == UI_DRAG) {
        editor->cursor = editor->is_dragging ? placing_tile_near(editor, mouse.at) : editor->cursor;
    } else if (!is_on_map || mouse.is_right_button) {
        editor_begin(editor, PAINTING);
    } else if (region_contains(region, tile) && !point_equal(editor->anchor, editor->cursor)) {
        placing_lift(editor, region);
        placing_point(editor, app, mouse);
    } else {
        editor->anchor = editor->cursor = tile;
        editor->is_dragging = true;
    }
}

void selecting_advise(const Editor *editor, Buffer *out)
{
    const Region region = selecting_region(editor);
    if (point_equal(editor->anchor, editor->cursor)) {
        buffer_add(out, "Move to the opposite corner, or drag with the mouse.");
    } else {
        buffer_printf(out, "%dx%d selected. Arrows stretch it, and a tile's character fills it.",
                      region.size.x, region.size.y);
    }
}
