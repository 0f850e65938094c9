/* The editor's layout: the palette, the level, and what is under the cursor or wrong. */
#include "ui/editor/state.h"

#include "base/utf8.h"
#include "ui/map/board.h"
#include "ui/widgets/chrome.h"

#include <string.h>

static void draw_title(const Editor *editor, Pen pen)
{
    const Document *document = &editor->document;
    const Level *level = editor_level(editor);
    pen_write_right(&pen, INK_BAR, " %dx%d%s · %s", level->width, level->height,
                    level->header.wraps ? ", wraps" : "",
                    document_is_modified(document)                         ? "not saved"
                    : document->path != NULL && document->fingerprint != 0 ? "saved"
                                                                           : "new");
    view_write_more(&editor->view, &pen, INK_BAR);
    pen_write(&pen, INK_BAR, "%s", document->path != NULL ? path_base(document->path) : "Untitled");
    if (level->header.name[0] != '\0') {
        pen_write(&pen, INK_BAR, " · %s", level->header.name);
    }
}

static const char *swatch_name(const Symbol *symbol)
{
    static const char *const names[] = {"",       "wall", "floor", "pellet", "power",
                                        "player", "",     "exit",  "door"};
    if (symbol->kind == TILE_GHOST) {
        return ghost_kind_names[symbol->ghost.kind];
    }
    if (symbol->declared) {
        return symbol->name[0] != '\0' ? symbol->name : "terrain";
    }
    return symbol->cost == 1 || symbol->kind == TILE_WALL
               ? names[symbol->kind]
               : (symbol->canonical == '9' ? "cost" : "");
}

static void draw_palette(Editor *editor, Canvas *canvas, Rect area)
{
    char symbols[LEGEND_SIZE];
    editor_palette(editor, symbols);
    memset(editor->palette_cells, 0, sizeof editor->palette_cells);
    int row = 0;
    Pen pen = pen_on_row(canvas, area, row);
    for (const char *at = symbols; *at != '\0'; at++) {
        const Symbol *symbol = legend_get(&editor_level(editor)->header.legend, *at);
        const char *name = swatch_name(symbol);
        if (row + 1 < area.height && (*at == '2' || pen.x + 3 + utf8_width(name) > pen.end)) {
            pen = pen_on_row(canvas, area, ++row);
        }
        const bool is_held = *at == editor->brush.symbol;
        const Ink ink = symbol->kind == TILE_GHOST ? theme_ghost_ink(symbol->ghost.kind) : INK_KEY;
        editor->palette_cells[(uint8_t)*at] = (Point){pen.x, pen.x < pen.end ? pen.y : 0};
        pen_write(&pen, is_held ? INK_CURSOR : ink, "%c", *at == ' ' ? '_' : *at);
        pen_write(&pen, is_held ? INK_CURSOR : INK_PLAIN, "%s%s", name[0] != '\0' ? " " : "", name);
        pen.x += name[0] != '\0' ? 2 : 1;
    }
}

static void draw_tile(const Editor *editor, Canvas *canvas, Point tile)
{
    const Level *level = editor_level(editor);
    const NodeId node = (NodeId)(tile.y * level->width + tile.x);
    const Symbol *symbol = level_symbol(level, node);
    const View *view = &editor->view;
    const uint32_t letter = (uint32_t)symbol->canonical;
    if (symbol->kind == TILE_GHOST) {
        board_mark(canvas, view, tile, theme_ghost_ink(symbol->ghost.kind), letter, 0);
    } else if (symbol->kind == TILE_PLAYER || symbol->kind == TILE_EXIT) {
        board_mark(canvas, view, tile, symbol->kind == TILE_PLAYER ? INK_PLAYER : INK_END, letter,
                   0);
    } else {
        if (symbol->kind == TILE_PELLET || symbol->kind == TILE_POWER) {
            board_mark(canvas, view, tile, INK_PLAIN, symbol->kind == TILE_POWER ? U'●' : U'·', 0);
        } else if (symbol->kind == TILE_FLOOR && (symbol->cost > 1 || symbol->declared)) {
            board_mark(canvas, view, tile, INK_TERRAIN, letter, 0);
        }
        if (editor_survey_is_fresh(editor) && editor->survey.routes[node] > 0) {
            board_mark(canvas, view, tile, INK_WARNING, 0, '*');
        }
    }
}

typedef struct {
    const Editor *editor;
    Canvas *canvas;
} Preview;

static void preview_tile(void *context, Point point)
{
    const Preview *preview = context;
    const char symbol = preview->editor->brush.symbol;
    board_mark(preview->canvas, &preview->editor->view, point, INK_OPEN,
               symbol == ' ' ? '_' : (uint32_t)symbol, ' ');
}

static void preview_point(void *context, Point point)
{
    const Editor *editor = ((const Preview *)context)->editor;
    mirror_trace(editor_level(editor), editor->brush.mirror, point, preview_tile, context);
}

static void draw_map(Editor *editor, Canvas *canvas, Rect area)
{
    const Level *level = editor_level(editor);
    const Report *report = &editor->survey.report;
    View *view = &editor->view;
    board_fit(view, area, level);
    view_follow(view, editor->cursor, 0);
    board_draw_ground(canvas, view, level);
    for (int i = 0; i < view_count(view); i++) {
        draw_tile(editor, canvas, view_tile(view, i));
    }
    for (size_t i = 0; editor_survey_is_fresh(editor) && i < report->count; i++) {
        const Point tile = {report->problems[i].column - 1, report->problems[i].line - 1};
        if (view_shows(view, tile) && *level_tile(level, tile) != '#') {
            board_mark(canvas, view, tile, INK_BAD, 0, '!');
        }
    }
    if (editor->has_anchor) {
        shape_trace(editor->shape, editor->anchor, editor->cursor, preview_point,
                    &(Preview){editor, canvas});
    }
    const Rect cursor = view_rect(view, editor->cursor);
    canvas_recolour(canvas, (Rect){cursor.x, cursor.y, 2, 1}, INK_CURSOR);
}

static void draw_cursor_line(const Editor *editor, Pen pen)
{
    static const char *const mirrors[] = {"", "  mirror left-right", "  mirror top-bottom",
                                          "  mirror both ways"};
    const Level *level = editor_level(editor);
    Buffer under = {0};
    Buffer brush = {0};
    symbol_describe(legend_get(&level->header.legend, *level_tile(level, editor->cursor)), &under);
    symbol_describe(legend_get(&level->header.legend, editor->brush.symbol), &brush);
    pen_write_right(&pen, INK_WARNING, "%s%s", editor->is_pen_down ? "  pen down" : "",
                    mirrors[editor->brush.mirror]);
    pen_write_right(&pen, INK_PLAIN, " Brush: %s", buffer_string(&brush));
    pen_write(&pen, INK_PLAIN, "%d,%d: %s", editor->cursor.x, editor->cursor.y,
              buffer_string(&under));
    buffer_free(&under);
    buffer_free(&brush);
}

static void draw_verdict(const Editor *editor, App *app, Rect area)
{
    const Report *report = &editor->survey.report;
    const Problem *worst = report_worst(report);
    Buffer text = {0};
    Ink ink = INK_WARNING;
    if (app->notice.length > 0) {
        buffer_add(&text, buffer_string(&app->notice));
    } else if (editor->has_anchor) {
        buffer_add(&text, "Move to the other end, then press Enter or a tile's character.");
    } else if (!editor_survey_is_fresh(editor)) {
        buffer_add(&text, "Checking…");
    } else if (worst == NULL) {
        buffer_add(&text, "✓ No problems. Type a tile's character to paint it; y plays the level.");
        ink = INK_GOOD;
    } else {
        ink = report->errors > 0 ? INK_BAD : INK_WARNING;
        buffer_printf(&text, "%s %s", report->errors > 0 ? "✗" : "Warning:", worst->cause.message);
        if (report->count > 1) {
            buffer_printf(&text, " (and %zu more: press !)", report->count - 1);
        }
    }
    /* A long message grows upward over the cursor's line, so that the map keeps still. */
    const int rows = canvas_paragraph(NULL, area, ink, buffer_string(&text));
    const Rect message = rect_take_bottom(&area, rows);
    canvas_paragraph(&app->canvas, message, ink, buffer_string(&text));
    draw_cursor_line(editor, pen_on_row(&app->canvas, area, 0));
    buffer_free(&text);
}

void editor_draw(void *self, App *app)
{
    Editor *editor = self;
    Canvas *canvas = &app->canvas;
    Rect rest = canvas_rect(canvas);
    const Pen title = chrome_title_bar(canvas, &rest);
    draw_palette(editor, canvas, rect_padded(rect_take_top(&rest, 2)));
    chrome_footer(app, editor, rect_padded(rect_take_bottom(&rest, 2)));
    draw_verdict(editor, app, rect_padded(rect_take_bottom(&rest, 2)));
    draw_map(editor, canvas, rest);
    draw_title(editor, title);
}
