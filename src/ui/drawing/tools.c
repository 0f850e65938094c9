#include "ui/drawing/tools.h"

#include "ui/drawing/palette.h"

enum { LEAP = 10 };

void tools_check_painted(App *app, bool was_painted)
{
    if (!was_painted) {
        app_notify(app, "A level can have at most %d ghosts.", MAX_GHOSTS);
    }
}

/* Paints at the cursor, or finishes the shape that ends there. */
static void paint(Editor *editor, App *app, Brush brush)
{
    Edit *edit = &editor->document.edit;
    tools_check_painted(app,
                        editor->activity == SHAPING
                            ? draw_shape(edit, brush, editor->shape, editor->anchor, editor->cursor)
                            : draw_point(edit, brush, editor->cursor));
    editor->activity = PAINTING;
}

Point tools_offset_for(Key key)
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
    const Point offset = tools_offset_for(key);
    editor->cursor = (Point){clamp_int(from.x + offset.x, 0, level->width - 1),
                             clamp_int(from.y + offset.y, 0, level->height - 1)};
    if (editor->is_pen_down) {
        tools_check_painted(app, draw_shape(&editor->document.edit, editor->brush, SHAPE_LINE, from,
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
    editor_begin(editor, SHAPING);
    editor->shape = press.key == 'l' ? SHAPE_LINE : SHAPE_RECTANGLE;
}

static void fill(Press press)
{
    Editor *editor = press.self;
    if (*level_tile(editor_level(editor), editor->cursor) == editor->brush.symbol) {
        app_notify(press.app, "That is already what the brush paints. Move into the area to fill.");
    }
    tools_check_painted(press.app,
                        draw_fill(&editor->document.edit, editor->brush, editor->cursor));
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
     IS_SHAPING,
     {PRESS_ENTER, 'l', 'b'},
     "Enter",
     "draw it",
     "Draw the shape with the brush"},
    {editor_cancel, IS_SHAPING, {PRESS_ESCAPE}, "Esc", "cancel", "Drop the shape"},
    {move, HAS_BRUSH, {ARROW_KEYS}, "arrows", "move", "Move the cursor"},
    {move, IS_SELECTING, {ARROW_KEYS}, "arrows", NULL, "Stretch the selection"},
    {move, AT_BAD_LINE, {ARROW_KEYS}, "arrows", NULL, NULL},
    {move,
     HAS_CURSOR,
     {LEAP_KEYS},
     "Home, End",
     NULL,
     "Move ten tiles left or right; PgUp and PgDn, up or down"},
    {use_brush, ON_MAP, {PRESS_ENTER}, "Enter", "paint", "Paint with the brush"},
    {erase, ON_MAP, {PRESS_BACKSPACE}, "Backspace", NULL, "Erase to floor, and keep the brush"},
    {next_brush,
     HAS_BRUSH,
     {PRESS_TAB, PRESS_BACK_TAB},
     "Tab",
     "brush",
     "Take the next brush from the palette"},
    {toggle_pen, ON_MAP, {'d'}, "d", NULL, "Pen down or up: paint as the cursor moves"},
    {begin_shape,
     ON_MAP,
     {'l'},
     "l",
     NULL,
     "Start a line; move, then press Enter or a tile's character"},
    {begin_shape, ON_MAP, {'b'}, "b", NULL, "Start a rectangle, in the same way"},
    {fill, ON_MAP, {'f'}, "f", NULL, "Fill the area under the cursor with the brush"},
    {cycle_mirror,
     HAS_BRUSH,
     {'m'},
     "m",
     NULL,
     "Mirror all drawing: left-right, top-bottom, both, or off"},
    {0},
};

void tools_type(Editor *editor, App *app, char symbol)
{
    editor->brush.symbol = symbol;
    paint(editor, app, editor->brush);
}

void tools_point(Editor *editor, App *app, UiEvent mouse)
{
    const Brush brush = {(char)(mouse.is_right_button ? ' ' : editor->brush.symbol),
                         editor->brush.mirror};
    Point tile;
    const bool is_on_map = view_tile_at(&editor->view, mouse.at, &tile);
    if (wheel_direction(mouse) != 0) {
        move_cursor(editor, app, mouse.kind == UI_WHEEL_UP ? PRESS_UP : PRESS_DOWN);
    } else if (mouse.kind == UI_RELEASE) {
        if (editor->is_dragging && editor->activity == SHAPING) {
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
        if (editor->activity != SHAPING) {
            tools_check_painted(app,
                                draw_shape(&editor->document.edit, brush, SHAPE_LINE, from, tile));
        } else if (!point_equal(tile, editor->drag_start)) {
            editor->anchor = editor->drag_start;
        }
    }
}
