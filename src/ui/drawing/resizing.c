#include "ui/drawing/resizing.h"

#include "level/draft/mend.h"
#include "ui/drawing/placing.h"
#include "ui/drawing/tools.h"

/* Room for a border, and a tile inside it. */
enum { LEAST_SIDE = 3 };

static void show(Editor *editor)
{
    const Resizing *resizing = &editor->resizing;
    level_free(&editor->preview);
    editor->preview = border_resize(editor_level(editor), resizing->margins);
    /* The view follows the cursor. */
    const Point last = {editor->preview.width - 1, editor->preview.height - 1};
    const Point sides = resizing->sides;
    editor->cursor.x = sides.x == 0 ? editor->cursor.x : (sides.x < 0 ? 0 : last.x);
    editor->cursor.y = sides.y == 0 ? editor->cursor.y : (sides.y < 0 ? 0 : last.y);
}

void resizing_begin(Press press)
{
    Editor *editor = press.self;
    editor_begin(editor, RESIZING);
    editor->resizing = (Resizing){.sides = {1, 1}};
    show(editor);
}

/* On one axis, where the level has `length` tiles. */
static void push_side(int *before, int *after, int length, int side, int offset)
{
    const int now = *before + length + *after;
    const int wanted = clamp_int(now + side * offset, min_int(length, LEAST_SIDE), GRID_MAX_SIDE);
    *(side < 0 ? before : after) += wanted - now;
}

static void push_sides(Editor *editor, Point offset)
{
    const Level *level = editor_level(editor);
    const Point sides = editor->resizing.sides;
    Margins *margins = &editor->resizing.margins;
    push_side(&margins->before.x, &margins->after.x, level->width, sides.x, offset.x);
    push_side(&margins->before.y, &margins->after.y, level->height, sides.y, offset.y);
    show(editor);
}

/* The mouse may have taken one side alone. */
static void move(Press press)
{
    Editor *editor = press.self;
    Point *sides = &editor->resizing.sides;
    *sides = (Point){sides->x != 0 ? sides->x : sides->y, sides->y != 0 ? sides->y : sides->x};
    push_sides(editor, tools_offset_for(press.key));
}

static void take_other_sides(Press press)
{
    Editor *editor = press.self;
    Point *sides = &editor->resizing.sides;
    *sides = (Point){-sides->x, -sides->y};
    show(editor);
}

static void apply(Press press)
{
    Editor *editor = press.self;
    const Point shift = editor->resizing.margins.before;
    Level resized;
    Error error;
    if (!mend_reread(&editor->preview, &resized, &error)) {
        app_notify_error(press.app, &error);
        return;
    }
    editor->anchor = (Point){editor->anchor.x + shift.x, editor->anchor.y + shift.y};
    editor_begin(editor, PAINTING);
    edit_become(&editor->document.edit, resized);
    if (editor_level(editor)->lesson.length > 0 && (shift.x != 0 || shift.y != 0)) {
        app_notify(press.app,
                   "The tiles have moved by %d,%d, but not the places that the "
                   "lesson's pages name.",
                   shift.x, shift.y);
    }
}

const Binding editor_resizing_keys[] = {
    {move,
     IS_RESIZING,
     {ARROW_KEYS, LEAP_KEYS},
     "arrows",
     "resize",
     "Move the marked sides; or drag any side"},
    {take_other_sides,
     IS_RESIZING,
     {PRESS_TAB, PRESS_BACK_TAB},
     "Tab",
     "other sides",
     "Take the opposite sides"},
    {apply, IS_RESIZING, {PRESS_ENTER, 'z'}, "Enter", "done", "Keep this size"},
    {editor_cancel, IS_RESIZING, {PRESS_ESCAPE}, "Esc", "cancel", "Leave the level as it was"},
    {0},
};

static Point sides_at(const Level *level, Point tile)
{
    return (Point){tile.x == level->width - 1 ? 1 : -(tile.x == 0),
                   tile.y == level->height - 1 ? 1 : -(tile.y == 0)};
}

bool resizing_holds(const Editor *editor, Point tile)
{
    const Point sides = editor->resizing.sides;
    const Point here = sides_at(&editor->preview, tile);
    return (here.x != 0 && here.x == sides.x) || (here.y != 0 && here.y == sides.y);
}

void resizing_point(Editor *editor, App *app, UiEvent mouse)
{
    (void)app;
    Resizing *resizing = &editor->resizing;
    const Point tile = placing_tile_near(editor, mouse.at);
    const Point sides = sides_at(&editor->preview, tile);
    if (mouse.kind == UI_CLICK && rect_contains(editor->map_area, mouse.at) &&
        (sides.x != 0 || sides.y != 0)) {
        *resizing = (Resizing){resizing->margins, sides, resizing->margins, editor->view};
        editor->cursor = tile;
        editor->drag_start = mouse.at;
        editor->is_dragging = true;
    } else if (mouse.kind == UI_DRAG && editor->is_dragging) {
        const Point cell = rect_nearest(editor->map_area, mouse.at);
        const Point pitch = resizing->view_before_drag.pitch;
        resizing->margins = resizing->margins_before_drag;
        push_sides(editor, (Point){(cell.x - editor->drag_start.x) / pitch.x,
                                   (cell.y - editor->drag_start.y) / pitch.y});
    } else {
        editor->is_dragging = false;
    }
}

void resizing_steady_view(Editor *editor)
{
    const Resizing *resizing = &editor->resizing;
    View view = resizing->view_before_drag;
    if (!editor->is_dragging || !point_equal(view.visible, view.size)) {
        return;
    }
    const Point was = resizing->margins_before_drag.before;
    view.size = view.visible = (Point){editor->preview.width, editor->preview.height};
    view.cells = (Rect){view.cells.x - (resizing->margins.before.x - was.x) * view.pitch.x,
                        view.cells.y - (resizing->margins.before.y - was.y) * view.pitch.y,
                        view.size.x * view.pitch.x, view.size.y * view.pitch.y};
    const Point last = {view.cells.x + view.cells.width - 1, view.cells.y + view.cells.height - 1};
    if (rect_contains(editor->map_area, (Point){view.cells.x, view.cells.y}) &&
        rect_contains(editor->map_area, last)) {
        editor->view = view;
    }
}

static void list_losses(const Editor *editor, Buffer *out)
{
    static const struct {
        TileKind kind;
        const char *name;
    } pieces[] = {{TILE_PLAYER, "player"},
                  {TILE_EXIT, "exit"},
                  {TILE_GHOST, "ghost"},
                  {TILE_PELLET, "pellet"},
                  {TILE_POWER, "power pellet"}};
    bool has_any = false;
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        const int lost = level_count(editor_level(editor), pieces[i].kind) -
                         level_count(&editor->preview, pieces[i].kind);
        if (lost > 0) {
            buffer_printf(out, "%s %d %s%s", has_any ? "," : " This cuts off", lost, pieces[i].name,
                          plural(lost));
            has_any = true;
        }
    }
    buffer_add(out, has_any ? "." : " Move the marked sides, or drag any side.");
}

void resizing_advise(const Editor *editor, Buffer *out)
{
    const Level *level = editor_level(editor);
    buffer_printf(out, "Now %dx%d, from %dx%d.", editor->preview.width, editor->preview.height,
                  level->width, level->height);
    list_losses(editor, out);
}
