#include "ui/editor/draw.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "level/draft/spelling.h"
#include "ui/drawing/palette.h"
#include "ui/drawing/placing.h"
#include "ui/drawing/resizing.h"
#include "ui/drawing/selecting.h"
#include "ui/editor/bad_lines.h"
#include "ui/editor/verdict.h"
#include "ui/widgets/chrome.h"

enum { MOST_VERDICT_ROWS = 5 };

typedef struct {
    Rect title;
    Rect palette;
    Rect map;
    Rect verdict;
    Rect footer;
} Layout;

static Layout lay_out(Point size)
{
    Layout layout = {.map = rect_of_size(size)};
    layout.title = rect_take_top(&layout.map, 1);
    layout.palette = rect_padded(rect_take_top(&layout.map, 2));
    layout.footer = rect_padded(rect_take_bottom(&layout.map, 2));
    layout.verdict = rect_padded(rect_take_bottom(&layout.map, 2));
    return layout;
}

void editor_fit(Editor *editor, Point size)
{
    const Layout layout = lay_out(size);
    const Picture picture = map_of_level(editor_shown_level(editor));
    palette_fit(editor, layout.palette);
    editor->map_area = layout.map;
    bad_lines_fit(editor, &editor->map_area);
    map_fit(&editor->view, editor->map_area, &picture);
    view_follow(&editor->view, editor->cursor, 0);
    if (editor->activity == RESIZING) {
        resizing_steady_view(editor);
    }
}

static void draw_title(const Editor *editor, Pen pen)
{
    const Document *document = &editor->document;
    const char *path = document_path(document);
    const Level *level = editor_level(editor);
    pen_write_right(&pen, INK_BAR, " %dx%d%s · %s", level->width, level->height,
                    level->header.wraps ? ", wraps" : "",
                    document_is_modified(document)                      ? "not saved"
                    : path != NULL && document->origin.fingerprint != 0 ? "saved"
                                                                        : "new");
    view_write_more(&editor->view, &pen, INK_BAR);
    pen_write(&pen, INK_BAR, "%s", path != NULL ? path_base(path) : "Untitled");
    if (document_is_imported(document)) {
        pen_write(&pen, INK_BAR, ", from %s", path_base(document->origin.name));
    }
    if (level->header.name[0] != '\0') {
        pen_write(&pen, INK_BAR, " · %s", level->header.name);
    }
}

/* The marks on the level: its problems, and the shape that is being drawn. Owns the list. */
typedef struct {
    const Editor *editor;
    Mark *list;
    size_t count;
    size_t capacity;
} Marks;

static void add_mark(Marks *marks, Mark mark)
{
    marks->list = memory_reserve(marks->list, &marks->capacity, marks->count + 1, sizeof mark);
    marks->list[marks->count++] = mark;
}

static void preview_tile(void *context, Point point)
{
    Marks *marks = context;
    const char symbol = marks->editor->brush.symbol;
    add_mark(marks, (Mark){point, INK_OPEN, symbol == ' ' ? '_' : (uint32_t)symbol, ' '});
}

static void preview_point(void *context, Point point)
{
    const Editor *editor = ((const Marks *)context)->editor;
    mirror_trace(editor_level(editor), editor->brush.mirror, point, preview_tile, context);
}

static void mark_unknown_tiles(Marks *marks, const Level *level)
{
    const View *view = &marks->editor->view;
    for (int i = 0; i < view_count(view); i++) {
        const Point tile = view_tile(view, i);
        if (level_symbol(level, view_node(view, tile))->kind == TILE_UNKNOWN) {
            const uint32_t character = spelling_of(&level->header.legend, *level_tile(level, tile));
            const bool fits = utf8_is_printable(character) && utf8_character_width(character) == 1;
            add_mark(marks, (Mark){tile, INK_BAD, fits ? character : '?', '!'});
        }
    }
}

/* What is wrong with the whole design is reported at its first tile, which is usually a wall. */
static void mark_mistakes(Marks *marks, const Level *level)
{
    const Review *review = &marks->editor->review;
    for (size_t i = 0; i < review->count; i++) {
        const Mistake *mistake = &review->mistakes[i];
        const bool is_general = point_equal(mistake->tile, (Point){0, 0}) && level->tiles[0] == '#';
        if (mistake->kind == IN_ROW || (mistake->kind == IN_DESIGN && !is_general)) {
            add_mark(marks, (Mark){mistake->tile, INK_BAD, 0, '!'});
        }
    }
}

static bool is_in_hand(const Editor *editor, Point tile)
{
    switch (editor->activity) {
    case SELECTING:
        return region_contains(selecting_region(editor), tile) &&
               !point_equal(tile, editor->cursor);
    case PLACING:
        return region_contains(placing_region(editor), tile);
    case RESIZING:
        return resizing_holds(editor, tile);
    default:
        return false;
    }
}

static void draw_map(const Editor *editor, Canvas *canvas)
{
    const Level *level = editor_shown_level(editor);
    const View *view = &editor->view;
    const bool is_surveyed = editor_survey_is_fresh(editor) && level == editor_level(editor);
    Marks marks = {.editor = editor};
    mark_unknown_tiles(&marks, level);
    if (is_surveyed) {
        mark_mistakes(&marks, level);
    }
    if (editor->activity == SHAPING) {
        shape_trace(editor->shape, editor->anchor, editor->cursor, preview_point, &marks);
    }
    Picture picture = map_of_level(level);
    picture.shows_symbols = true;
    picture.routes = is_surveyed ? editor->survey.routes : NULL;
    picture.marks = marks.list;
    picture.mark_count = marks.count;
    if ((editor_situation(editor) & (HAS_BRUSH | IS_SELECTING)) != 0) {
        picture.cursor = view_node(view, editor->cursor);
    }
    map_draw(canvas, view, &picture);
    free(marks.list);
    for (int i = 0; i < view_count(view); i++) {
        if (is_in_hand(editor, view_tile(view, i))) {
            canvas_recolour(canvas, view_rect(view, view_tile(view, i)), INK_BAR);
        }
    }
}

static void describe_tile(const Level *level, char tile, Buffer *out)
{
    const Symbol *symbol = legend_get(&level->header.legend, tile);
    if (symbol->kind == TILE_UNKNOWN) {
        buffer_add(out, "unknown tile");
    } else {
        symbol_describe(symbol, out);
    }
}

static void draw_cursor_line(const Editor *editor, Pen pen)
{
    static const char *const mirrors[] = {"", "  mirror left-right", "  mirror top-bottom",
                                          "  mirror both ways"};
    const Level *level = editor_level(editor);
    Buffer under = {0};
    Buffer brush = {0};
    describe_tile(level, *level_tile(level, editor->cursor), &under);
    describe_tile(level, editor->brush.symbol, &brush);
    pen_write_right(&pen, INK_WARNING, "%s%s", editor->is_pen_down ? "  pen down" : "",
                    mirrors[editor->brush.mirror]);
    pen_write_right(&pen, INK_PLAIN, " Brush: %s", buffer_string(&brush));
    pen_write(&pen, INK_PLAIN, "%d,%d: %s", editor->cursor.x, editor->cursor.y,
              buffer_string(&under));
    buffer_free(&under);
    buffer_free(&brush);
}

/* A long message grows upward, over the cursor's line and then the map, which keeps still. */
static void draw_verdict(const Editor *editor, const App *app, Canvas *canvas, Rect area)
{
    Buffer text = {0};
    const Ink ink = verdict_describe(editor, app, &text);
    const int rows = min_int(paragraph_rows(area.width, buffer_string(&text)), MOST_VERDICT_ROWS);
    const Rect message = {area.x, area.y + area.height - rows, area.width, rows};
    if (rows < area.height && (editor_situation(editor) & (HAS_BRUSH | IS_SELECTING)) != 0) {
        draw_cursor_line(editor, pen_on_row(canvas, area, 0));
    }
    canvas_fill(canvas, (Rect){0, message.y, canvas->width, rows}, INK_PLAIN, ' ');
    canvas_paragraph(canvas, message, ink, buffer_string(&text));
    buffer_free(&text);
}

void editor_draw(const void *self, const App *app, Canvas *canvas)
{
    const Editor *editor = self;
    const Layout layout = lay_out(app->size);
    draw_title(editor, chrome_title_bar(canvas, layout.title));
    palette_draw(editor, canvas);
    bad_lines_draw(editor, canvas);
    draw_map(editor, canvas);
    draw_verdict(editor, app, canvas, layout.verdict);
    chrome_footer(canvas, layout.footer, app, editor);
}
