#include "ui/editor/draw.h"

#include "base/memory.h"
#include "game/puzzles/proof.h"
#include "ui/editor/palette.h"
#include "ui/widgets/chrome.h"
#include "ui/widgets/key_names.h"

enum { MOVES_SHOWN = 28 };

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
    const Picture picture = map_of_level(editor_level(editor));
    palette_fit(editor, layout.palette);
    map_fit(&editor->view, layout.map, &picture);
    view_follow(&editor->view, editor->cursor, 0);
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

static void draw_map(const Editor *editor, Canvas *canvas)
{
    const Level *level = editor_level(editor);
    const Report *report = &editor->survey.report;
    const bool is_fresh = editor_survey_is_fresh(editor);
    Marks marks = {.editor = editor};
    for (size_t i = 0; is_fresh && i < report->count; i++) {
        const Point tile = {report->problems[i].column - 1, report->problems[i].line - 1};
        if (view_shows(&editor->view, tile) && *level_tile(level, tile) != '#') {
            add_mark(&marks, (Mark){tile, INK_BAD, 0, '!'});
        }
    }
    if (editor->has_anchor) {
        shape_trace(editor->shape, editor->anchor, editor->cursor, preview_point, &marks);
    }
    Picture picture = map_of_level(level);
    picture.shows_symbols = true;
    picture.routes = is_fresh ? editor->survey.routes : NULL;
    picture.marks = marks.list;
    picture.mark_count = marks.count;
    picture.cursor = view_node(&editor->view, editor->cursor);
    map_draw(canvas, &editor->view, &picture);
    free(marks.list);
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

static Ink describe_par(const Prover *prover, Buffer *out)
{
    static const char *const against_plain[] = {
        [VERDICT_SOLVED] = "Plain hunters can be beaten too.",
        [VERDICT_IMPOSSIBLE] = "Plain hunters cannot be beaten.",
        [VERDICT_TOO_BIG] = "Plain hunters: too many states."};
    const Buffer *moves = &prover->solution.moves;
    const bool is_busy = prover_is_busy(prover);
    buffer_printf(out, "✓ Par %zu: %.*s%s · %s", moves->length, MOVES_SHOWN, buffer_string(moves),
                  moves->length > MOVES_SHOWN ? "…" : "",
                  is_busy ? "Trying plain hunters…" : against_plain[prover->against_plain]);
    return !is_busy && prover->against_plain == VERDICT_IMPOSSIBLE ? INK_GOOD : INK_WARNING;
}

static Ink describe_proof(const Prover *prover, Buffer *out)
{
    if (prover->stage == PROVER_SOLVING) {
        buffer_add(out, "Solving…");
        return INK_WARNING;
    }
    if (prover->solution.verdict == VERDICT_SOLVED) {
        return describe_par(prover, out);
    }
    buffer_add(out, "✗ ");
    proof_describe(&prover->solution, out);
    return INK_BAD;
}

static void draw_verdict(const Editor *editor, const App *app, Canvas *canvas, Rect area)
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
    } else if (editor->prover.stage != PROVER_IDLE) {
        ink = describe_proof(&editor->prover, &text);
        if (report->count > 0) {
            buffer_printf(&text, " (%zu warning%s: press %s)", report->count,
                          plural((int64_t)report->count), key_phrase(app, KEYS_EDITOR, "{!}").text);
        }
    } else if (worst == NULL) {
        buffer_add(
            &text,
            key_phrase(app, KEYS_EDITOR,
                       "✓ No problems. Type a tile's character to paint it; {y} plays the level.")
                .text);
        ink = INK_GOOD;
    } else {
        ink = report->errors > 0 ? INK_BAD : INK_WARNING;
        buffer_printf(&text, "%s %s", report->errors > 0 ? "✗" : "Warning:", worst->cause.message);
        if (report->count > 1) {
            buffer_printf(&text, " (and %zu more: press %s)", report->count - 1,
                          key_phrase(app, KEYS_EDITOR, "{!}").text);
        }
    }
    /* A long message grows upward over the cursor's line, so that the map keeps still. */
    const int rows = paragraph_rows(area.width, buffer_string(&text));
    const Rect message = rect_take_bottom(&area, rows);
    canvas_paragraph(canvas, message, ink, buffer_string(&text));
    draw_cursor_line(editor, pen_on_row(canvas, area, 0));
    buffer_free(&text);
}

void editor_draw(const void *self, const App *app, Canvas *canvas)
{
    const Editor *editor = self;
    const Layout layout = lay_out(app->size);
    draw_title(editor, chrome_title_bar(canvas, layout.title));
    palette_draw(editor, canvas);
    draw_map(editor, canvas);
    draw_verdict(editor, app, canvas, layout.verdict);
    chrome_footer(canvas, layout.footer, app, editor);
}
