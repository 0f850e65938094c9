#include "ui/drawing/placing.h"

#include "ui/drawing/tools.h"
#include "ui/widgets/key_names.h"

/* The level grows if the piece is larger. The caller frees the result, even after a failure. */
static bool put_in_a_copy(const Editor *editor, Level *result, Error *error)
{
    const Level *level = editor_level(editor);
    const Placing *placing = &editor->placing;
    const Region region = placing_region(editor);
    *result = border_resize_to(level, (Point){max_int(level->width, region.size.x),
                                              max_int(level->height, region.size.y)});
    if (placing->source == FROM_SELECTION) {
        region_fill(result, placing->home, ' ');
    }
    const bool is_put = piece_put(result, &placing->piece, region.corner, error);
    if (placing->source != FROM_SELECTION) {
        region_drop_second_player(result, region);
    }
    return is_put;
}

static void move_to(Editor *editor, Point corner)
{
    const Level *level = editor_level(editor);
    const Level *piece = &editor->placing.piece;
    editor->cursor = (Point){clamp_int(corner.x, 0, level->width - piece->width),
                             clamp_int(corner.y, 0, level->height - piece->height)};
    level_free(&editor->preview);
    Error told_when_it_is_dropped;
    put_in_a_copy(editor, &editor->preview, &told_when_it_is_dropped);
}

/* Takes over what the Placing holds. */
static void begin(Editor *editor, Placing placing, Point corner)
{
    editor_begin(editor, PLACING);
    editor->placing = placing;
    move_to(editor, corner);
}

void placing_lift(Editor *editor, Region region)
{
    const Level piece = piece_copy(editor_level(editor), region);
    begin(editor, (Placing){.piece = piece, .source = FROM_SELECTION, .home = region},
          region.corner);
}

void placing_take_clipboard(Press press)
{
    Editor *editor = press.self;
    begin(editor, (Placing){.piece = level_copy(&editor->clipboard), .source = FROM_CLIPBOARD},
          editor->cursor);
}

static void describe_paste(const Placing *placing, Buffer *out)
{
    if (placing->account.length > 0) {
        buffer_printf(out, "Pasted, and %s.", buffer_string(&placing->account));
    } else {
        buffer_printf(out, "Pasted %dx%d.", placing->piece.width, placing->piece.height);
    }
}

static void replace_level(Editor *editor, App *app)
{
    Buffer news = {0};
    describe_paste(&editor->placing, &news);
    Error error;
    if (!document_start_afresh(&editor->document, level_copy(&editor->placing.piece), &error)) {
        buffer_printf(&news, " No copy of your drawing could be kept: %s.", error.message);
    }
    app_notify(app, "%s Press %s to undo.", buffer_string(&news),
               key_phrase(app, KEYS_EDITOR, "{u}").text);
    buffer_free(&news);
    editor_begin(editor, PAINTING);
    editor_reset_cursor(editor);
}

void placing_take_paste(Editor *editor, App *app, Level maze, Buffer account)
{
    begin(editor, (Placing){.piece = maze, .source = FROM_TERMINAL, .account = account},
          editor->cursor);
    if (document_is_blank(&editor->document)) {
        replace_level(editor, app);
    }
}

static void drop(Editor *editor, App *app)
{
    Level result;
    Error error;
    if (put_in_a_copy(editor, &result, &error)) {
        editor->anchor = editor->cursor;
        editor_begin(editor, PAINTING);
        edit_become(&editor->document.edit, result);
    } else {
        level_free(&result);
        app_notify(app, "It cannot go here: %s.", error.message);
    }
}

static void drop_pressed(Press press)
{
    drop(press.self, press.app);
}

static void replace_pressed(Press press)
{
    replace_level(press.self, press.app);
}

static void move(Press press)
{
    Editor *editor = press.self;
    const Point offset = tools_offset_for(press.key);
    move_to(editor, (Point){editor->cursor.x + offset.x, editor->cursor.y + offset.y});
}

static void flip(Press press)
{
    Editor *editor = press.self;
    const Region whole = {{0, 0}, placing_region(editor).size};
    (press.key == 'h' ? region_flip_left_right : region_flip_top_bottom)(&editor->placing.piece,
                                                                         whole);
    move_to(editor, editor->cursor);
}

const Binding editor_placing_keys[] = {
    {move, IS_PLACING, {ARROW_KEYS, LEAP_KEYS}, "arrows", "move", "Move it; or drag it"},
    {drop_pressed, IS_PLACING, {PRESS_ENTER}, "Enter", "put it here", "Put it down"},
    {replace_pressed,
     HOLDS_A_PASTE,
     {'n'},
     "n",
     "replace the whole level",
     "Start again from it, in place of this level"},
    {editor_cancel, IS_PLACING, {PRESS_ESCAPE}, "Esc", "cancel", "Leave the level as it was"},
    {flip, IS_PLACING, {'h'}, "h", "flip left-right", "Flip it left to right"},
    {flip, IS_PLACING, {'j'}, "j", "flip top-bottom", "Flip it top to bottom"},
    {0},
};

Point placing_tile_near(const Editor *editor, Point cell)
{
    Point tile = editor->cursor;
    view_tile_at(&editor->view, rect_nearest(editor->view.cells, cell), &tile);
    return tile;
}

/* It is held where it was clicked, or by its middle, and dropped when the button is let go. */
void placing_point(Editor *editor, App *app, UiEvent mouse)
{
    const Region region = placing_region(editor);
    const Point tile = placing_tile_near(editor, mouse.at);
    Point *grip = &editor->placing.grip;
    if (mouse.kind == UI_CLICK && rect_contains(editor->view.cells, mouse.at)) {
        *grip = region_contains(region, tile)
                    ? (Point){tile.x - region.corner.x, tile.y - region.corner.y}
                    : (Point){region.size.x / 2, region.size.y / 2};
        editor->is_dragging = !mouse.is_right_button;
    }
    if (wheel_direction(mouse) != 0) {
        move_to(editor, (Point){region.corner.x, region.corner.y + wheel_direction(mouse)});
    } else if (editor->is_dragging && mouse.kind == UI_RELEASE) {
        editor->is_dragging = false;
        drop(editor, app);
    } else if (editor->is_dragging) {
        move_to(editor, (Point){tile.x - grip->x, tile.y - grip->y});
    }
}

void placing_advise(const Editor *editor, Buffer *out)
{
    const Level *level = editor_level(editor);
    const Level *preview = &editor->preview;
    if (editor->placing.source == FROM_TERMINAL) {
        describe_paste(&editor->placing, out);
        buffer_add(out, " Put it into the level, or replace the level with it.");
    } else {
        buffer_add(out, "Move it into place, then press Enter.");
    }
    if (preview->width > level->width || preview->height > level->height) {
        buffer_add(out, " The level grows to hold it.");
    }
}
