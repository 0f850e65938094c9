#include "ui/editor/tools.h"

#include "ui/editor/palette.h"
#include "ui/widgets/key_names.h"

enum { LEAP = 10 };

static void check_painted(App *app, bool was_painted)
{
    if (!was_painted) {
        app_notify(app, "A level can have at most %d ghosts.", MAX_GHOSTS);
    }
}

/* Paints at the cursor, or finishes the shape that ends there. */
static void paint(Editor *editor, App *app, Brush brush)
{
    Edit *edit = &editor->document.edit;
    check_painted(app, editor->has_anchor
                           ? draw_shape(edit, brush, editor->shape, editor->anchor, editor->cursor)
                           : draw_point(edit, brush, editor->cursor));
    editor->has_anchor = false;
}

static Point offset_for(Key key)
{
    if (key == PRESS_HOME || key == PRESS_END) {
        return (Point){key == PRESS_HOME ? -LEAP : LEAP, 0};
    }
    if (key == PRESS_PAGE_UP || key == PRESS_PAGE_DOWN) {
        return (Point){0, key == PRESS_PAGE_UP ? -LEAP : LEAP};
    }
    return direction_offset(arrow_direction(key));
}

static void move_cursor(Editor *editor, App *app, Key key)
{
    const Level *level = editor_level(editor);
    const Point from = editor->cursor;
    const Point offset = offset_for(key);
    editor->cursor = (Point){clamp_int(from.x + offset.x, 0, level->width - 1),
                             clamp_int(from.y + offset.y, 0, level->height - 1)};
    if (editor->is_pen_down) {
        check_painted(app, draw_shape(&editor->document.edit, editor->brush, SHAPE_LINE, from,
                                      editor->cursor));
    }
}

static void move(Press press)
{
    move_cursor(press.self, press.app, press.key);
}

static void use_brush(Press press)
{
    Editor *editor = press.self;
    paint(editor, press.app, editor->brush);
}

static void erase(Press press)
{
    Editor *editor = press.self;
    paint(editor, press.app, (Brush){' ', editor->brush.mirror});
}

static void begin_shape(Press press)
{
    Editor *editor = press.self;
    editor->has_anchor = true;
    editor->anchor = editor->cursor;
    editor->shape = press.key == 'l' ? SHAPE_LINE : SHAPE_RECTANGLE;
    editor->is_pen_down = false;
}

static void cancel_shape(Press press)
{
    Editor *editor = press.self;
    editor->has_anchor = false;
}

static void fill(Press press)
{
    Editor *editor = press.self;
    if (*level_tile(editor_level(editor), editor->cursor) == editor->brush.symbol) {
        app_notify(press.app, "That is already what the brush paints. Move into the area to fill.");
    }
    check_painted(press.app, draw_fill(&editor->document.edit, editor->brush, editor->cursor));
}

static void cycle_mirror(Press press)
{
    Editor *editor = press.self;
    editor->brush.mirror = (Mirror)((editor->brush.mirror + 1) % MIRROR_COUNT);
}

static void next_brush(Press press)
{
    palette_take_next(press.self, press.key == PRESS_TAB ? 1 : -1);
}

static void toggle_pen(Press press)
{
    Editor *editor = press.self;
    editor->is_pen_down = !editor->is_pen_down;
    if (editor->is_pen_down) {
        use_brush(press);
    }
}

const Binding editor_tool_keys[] = {
    {use_brush,
     HAS_SHAPE,
     {PRESS_ENTER, 'l', 'b'},
     "Enter",
     "draw it",
     "Draw the shape with the brush"},
    {cancel_shape, HAS_SHAPE, {PRESS_ESCAPE}, "Esc", "cancel", "Drop the shape"},
    {move, ALWAYS, {ARROW_KEYS}, "arrows", "move", "Move the cursor"},
    {move,
     ALWAYS,
     {PRESS_HOME, PRESS_END, PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "Home, End",
     NULL,
     "Move ten tiles left or right; PgUp and PgDn, up or down"},
    {use_brush, HAS_NO_SHAPE, {PRESS_ENTER}, "Enter", "paint", "Paint with the brush"},
    {erase,
     HAS_NO_SHAPE,
     {PRESS_BACKSPACE},
     "Backspace",
     NULL,
     "Erase to floor, and keep the brush"},
    {next_brush,
     ALWAYS,
     {PRESS_TAB, PRESS_BACK_TAB},
     "Tab",
     "brush",
     "Take the next brush from the palette"},
    {toggle_pen, HAS_NO_SHAPE, {'d'}, "d", "pen", "Pen down or up: paint as the cursor moves"},
    {begin_shape,
     HAS_NO_SHAPE,
     {'l'},
     "l",
     "line",
     "Start a line; move, then press Enter or a tile's character"},
    {begin_shape, HAS_NO_SHAPE, {'b'}, "b", "box", "Start a rectangle, in the same way"},
    {fill, HAS_NO_SHAPE, {'f'}, "f", "fill", "Fill the area under the cursor with the brush"},
    {cycle_mirror,
     ALWAYS,
     {'m'},
     "m",
     "mirror",
     "Mirror all drawing: left-right, top-bottom, both, or off"},
    {0},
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
    press.binding->act(press);
    finish(editor);
}

bool editor_type(Press press)
{
    Editor *editor = press.self;
    const Symbol *symbol = legend_get(&editor_level(editor)->header.legend, (char)press.key);
    if (press.key >= LEGEND_SIZE || symbol->kind == TILE_UNKNOWN) {
        return false;
    }
    editor->brush.symbol = symbol->canonical;
    editor->is_dragging = false;
    paint(editor, press.app, editor->brush);
    finish(editor);
    return true;
}

void editor_refuse(Press press)
{
    if (press.key > ' ' && press.key <= '~') {
        app_notify(press.app, "'%c' is not a tile here. Press %s to add a ghost or terrain.",
                   (char)press.key, key_phrase(press.app, KEYS_EDITOR, "{e}").text);
    }
}

void editor_point(void *self, App *app, UiEvent mouse)
{
    Editor *editor = self;
    const Brush brush = {(char)(mouse.is_right_button ? ' ' : editor->brush.symbol),
                         editor->brush.mirror};
    Point tile;
    const bool is_on_map = view_tile_at(&editor->view, mouse.at, &tile);
    editor->is_pen_down = false;
    if (wheel_direction(mouse) != 0) {
        move_cursor(editor, app, mouse.kind == UI_WHEEL_UP ? PRESS_UP : PRESS_DOWN);
    } else if (mouse.kind == UI_RELEASE) {
        if (editor->is_dragging && editor->has_anchor) {
            paint(editor, app, brush);
        }
        editor->is_dragging = false;
    } else if (mouse.kind == UI_CLICK && !is_on_map) {
        palette_take_at(editor, mouse.at);
    } else if (is_on_map && (mouse.kind == UI_CLICK || editor->is_dragging)) {
        const Point from = mouse.kind == UI_CLICK ? tile : editor->cursor;
        editor->drag_start = mouse.kind == UI_CLICK ? tile : editor->drag_start;
        editor->is_dragging = true;
        editor->cursor = tile;
        /* With a shape begun, a click ends it there, and a drag draws it afresh. */
        if (!editor->has_anchor) {
            check_painted(app, draw_shape(&editor->document.edit, brush, SHAPE_LINE, from, tile));
        } else if (!point_equal(tile, editor->drag_start)) {
            editor->anchor = editor->drag_start;
        }
    }
    finish(editor);
}
