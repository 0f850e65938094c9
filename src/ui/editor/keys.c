/* What the keys and the mouse do in the editor. */
#include "ui/editor/state.h"

#include "level/lint.h"
#include "ui/inspector/inspector.h"
#include "ui/play/play.h"

#include <string.h>

enum { LEAP = 10 };

/* The drawing tools come first, and from UNDO on the commands, which lift the pen. */
typedef enum {
    MOVE,
    LEAP_CURSOR,
    PAINT,
    ERASE,
    FINISH_SHAPE,
    CANCEL_SHAPE,
    LINE,
    BOX,
    FILL,
    PEN,
    MIRROR,
    NEXT_BRUSH,
    UNDO,
    REDO,
    NEXT_PROBLEM,
    SAVE,
    SAVE_AS,
    SETTINGS,
    START_FROM,
    PLAY,
    INSPECT,
} Action;

const Binding editor_bindings[] = {
    {FINISH_SHAPE, {PRESS_ENTER, 'l', 'b'}, "Enter", "draw it", "Draw the shape with the brush"},
    {CANCEL_SHAPE, {PRESS_ESCAPE}, "Esc", "cancel", "Drop the shape"},
    {MOVE, {ARROW_KEYS}, "arrows", "move", "Move the cursor"},
    {LEAP_CURSOR,
     {PRESS_HOME, PRESS_END, PRESS_PAGE_UP, PRESS_PAGE_DOWN},
     "Home, End",
     NULL,
     "Move ten tiles left or right; PgUp and PgDn, up or down"},
    {PAINT, {PRESS_ENTER}, "Enter", "paint", "Paint with the brush"},
    {ERASE, {PRESS_BACKSPACE}, "Backspace", NULL, "Erase to floor, and keep the brush"},
    {NEXT_BRUSH,
     {PRESS_TAB, PRESS_BACK_TAB},
     "Tab",
     "brush",
     "Take the next brush from the palette"},
    {PEN, {'d'}, "d", "pen", "Pen down or up: paint as the cursor moves"},
    {LINE, {'l'}, "l", "line", "Start a line; move, then press Enter or a tile's character"},
    {BOX, {'b'}, "b", "box", "Start a rectangle, in the same way"},
    {FILL, {'f'}, "f", "fill", "Fill the area under the cursor with the brush"},
    {MIRROR, {'m'}, "m", "mirror", "Mirror all drawing: left-right, top-bottom, both, or off"},
    {UNDO, {'u'}, "u", "undo", "Undo"},
    {REDO, {'r'}, "r", "redo", "Redo"},
    {SETTINGS, {'e'}, "e", "settings", "Name, size, wrapping, ghosts and terrain"},
    {PLAY, {'y'}, "y", "play", "Play the level as it stands"},
    {INSPECT, {'t'}, "t", "A*", "Step through a search on it"},
    {SAVE, {'s', PRESS_CONTROL_S}, "s", "save", "Save"},
    {START_FROM, {'n'}, "n", "new", "Start again from a blank, generated, built-in or other level"},
    {SAVE_AS, {'a'}, "a", "save as", "Save under another name"},
    {NEXT_PROBLEM, {'!'}, "!", "problem", "Go to the next problem"},
    {0},
};

bool editor_offers(const void *self, int action)
{
    const Editor *editor = self;
    if (action == FINISH_SHAPE || action == CANCEL_SHAPE) {
        return editor->has_anchor;
    }
    if (action == NEXT_PROBLEM) {
        return editor_survey_is_fresh(editor) && editor->survey.report.count > 0;
    }
    return !editor->has_anchor || action == MOVE || action == LEAP_CURSOR || action == NEXT_BRUSH ||
           action == MIRROR;
}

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

static void take_next_brush(Editor *editor, int direction)
{
    char symbols[LEGEND_SIZE];
    editor_palette(editor, symbols);
    const char *held = strchr(symbols, editor->brush.symbol);
    const int index = held != NULL ? (int)(held - symbols) : 0;
    editor->brush.symbol = symbols[wrap_int(index + direction, (int)strlen(symbols))];
}

static void go_to_next_problem(Editor *editor, App *app)
{
    const Report *report = &editor->survey.report;
    const size_t index = editor->next_problem++ % report->count;
    const Problem *problem = &report->problems[index];
    editor->cursor = (Point){problem->column - 1, problem->line - 1};
    app_notify(app, "%zu of %zu: %s", index + 1, report->count, problem->cause.message);
}

static void try_level(const Editor *editor, App *app)
{
    Report report = {0};
    lint_game(editor_level(editor), &report);
    if (report.errors > 0) {
        app_notify(app, "It cannot be played yet: %s.", report_worst(&report)->cause.message);
    } else {
        play_open_trial(app, editor_level(editor), play_options(app));
    }
    report_free(&report);
}

static void inspect(const Editor *editor, App *app)
{
    const Level *level = editor_level(editor);
    const SearchOptions options = options_default();
    Endpoints ends;
    Error error;
    if (endpoints_suggest(level, (ChosenEnd){0}, (ChosenEnd){0}, &ends, &error)) {
        inspector_open(app, "A search on your level", scene_of_level(level, ends), &options);
    } else {
        app_notify_error(app, &error);
    }
}

static void use_tool(Editor *editor, App *app, Action action, Key key)
{
    switch (action) {
    case MOVE:
    case LEAP_CURSOR:
        move_cursor(editor, app, key);
        break;
    case ERASE:
        paint(editor, app, (Brush){' ', editor->brush.mirror});
        break;
    case CANCEL_SHAPE:
    case LINE:
    case BOX:
        editor->has_anchor = action != CANCEL_SHAPE;
        editor->anchor = editor->cursor;
        editor->shape = action == LINE ? SHAPE_LINE : SHAPE_RECTANGLE;
        editor->is_pen_down = false;
        break;
    case FILL:
        if (*level_tile(editor_level(editor), editor->cursor) == editor->brush.symbol) {
            app_notify(app, "That is already what the brush paints. Move into the area to fill.");
        }
        check_painted(app, draw_fill(&editor->document.edit, editor->brush, editor->cursor));
        break;
    case MIRROR:
        editor->brush.mirror = (Mirror)((editor->brush.mirror + 1) % MIRROR_COUNT);
        break;
    case NEXT_BRUSH:
        take_next_brush(editor, key == PRESS_TAB ? 1 : -1);
        break;
    case PEN:
        editor->is_pen_down = !editor->is_pen_down;
        if (editor->is_pen_down) {
            paint(editor, app, editor->brush);
        }
        break;
    default:
        paint(editor, app, editor->brush);
    }
}

static void run_command(Editor *editor, App *app, Action action)
{
    Edit *edit = &editor->document.edit;
    editor->is_pen_down = false;
    editor->leaves_after_save = false;
    switch (action) {
    case UNDO:
    case REDO:
        if (!(action == UNDO ? edit_undo(edit) : edit_redo(edit))) {
            app_notify(app, "There is nothing to %s.", action == UNDO ? "undo" : "redo");
        }
        break;
    case NEXT_PROBLEM:
        go_to_next_problem(editor, app);
        break;
    case SAVE:
        editor_save(editor, app);
        break;
    case SAVE_AS:
        editor_save_as(editor, app);
        break;
    case SETTINGS:
        editor_open_settings(editor, app);
        break;
    case START_FROM:
        editor_start_from(editor, app);
        break;
    case PLAY:
        try_level(editor, app);
        break;
    default:
        inspect(editor, app);
    }
}

/* A stroke of the pen or the mouse is undone as one. */
static void finish(Editor *editor, App *app)
{
    if (!editor->is_pen_down && !editor->is_dragging) {
        edit_end_step(&editor->document.edit);
    }
    editor_settle(editor, app);
}

void editor_act(void *self, App *app, int action, Key key)
{
    Editor *editor = self;
    editor->is_dragging = false;
    if (action < UNDO) {
        use_tool(editor, app, (Action)action, key);
    } else {
        run_command(editor, app, (Action)action);
    }
    finish(editor, app);
}

void editor_type(void *self, App *app, Key key)
{
    Editor *editor = self;
    if (key < ' ' || key >= LEGEND_SIZE) {
        return;
    }
    const Symbol *symbol = legend_get(&editor_level(editor)->header.legend, (char)key);
    if (symbol->kind == TILE_UNKNOWN) {
        app_notify(app, "'%c' is not a tile here. Press e to add a ghost or terrain.", (char)key);
        return;
    }
    editor->brush.symbol = symbol->canonical;
    editor->is_dragging = false;
    paint(editor, app, editor->brush);
    finish(editor, app);
}

static void pick_from_palette(Editor *editor, Point cell)
{
    int nearest = 8;
    for (int symbol = ' '; symbol < LEGEND_SIZE; symbol++) {
        const Point swatch = editor->palette_cells[symbol];
        if (swatch.y > 0 && swatch.y == cell.y && cell.x >= swatch.x &&
            cell.x - swatch.x < nearest) {
            nearest = cell.x - swatch.x;
            editor->brush.symbol = (char)symbol;
        }
    }
}

void editor_point(void *self, App *app, UiEvent mouse)
{
    Editor *editor = self;
    const Level *level = editor_level(editor);
    const Brush brush = {(char)(mouse.is_right_button ? ' ' : editor->brush.symbol),
                         editor->brush.mirror};
    Point tile;
    const bool is_on_map = view_tile_at(&editor->view, mouse.at, &tile) &&
                           point_within(tile, level->width, level->height);
    editor->is_pen_down = false;
    if (mouse.kind == UI_WHEEL_UP || mouse.kind == UI_WHEEL_DOWN) {
        move_cursor(editor, app, mouse.kind == UI_WHEEL_UP ? PRESS_UP : PRESS_DOWN);
    } else if (mouse.kind == UI_RELEASE) {
        if (editor->is_dragging && editor->has_anchor) {
            paint(editor, app, brush);
        }
        editor->is_dragging = false;
    } else if (mouse.kind == UI_CLICK && !is_on_map) {
        pick_from_palette(editor, mouse.at);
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
    finish(editor, app);
}
