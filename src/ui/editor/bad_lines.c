#include "ui/editor/bad_lines.h"

#include "base/utf8.h"

enum { MOST_SHARE_OF_AREA = 5, ROOMY_AREA = 17, MOST_BYTES_SHOWN = 1000 };

/* How many come before that mistake; with NULL, how many there are. */
static int count_before(const Review *review, const Mistake *end)
{
    int count = 0;
    for (size_t i = 0; i < review->count && &review->mistakes[i] != end; i++) {
        count += review->mistakes[i].kind == IN_LINE;
    }
    return count;
}

void bad_lines_fit(Editor *editor, Rect *area)
{
    const int count = count_before(&editor->review, NULL);
    const int rows = min_int(count, area->height / MOST_SHARE_OF_AREA);
    rect_take_top(area, rows > 0 && area->height >= ROOMY_AREA);
    editor->bad_lines = rect_padded(rect_take_top(area, rows));
    const Mistake *focus = editor_focus(editor);
    if (focus != NULL && focus->kind == IN_LINE) {
        const int number = count_before(&editor->review, focus);
        editor->first_bad_line = clamp_int(editor->first_bad_line, number - rows + 1, number);
    }
    editor->first_bad_line = clamp_int(editor->first_bad_line, 0, count - rows);
}

static void draw_line(const Mistake *mistake, bool is_in_focus, Pen pen)
{
    const Span text = span_trim(mistake->text);
    const Ink ink = mistake->problem.severity == SEVERITY_ERROR ? INK_BAD : INK_WARNING;
    pen_write(&pen, ink, "! line %-3d ", mistake->problem.line);
    pen_write(&pen, is_in_focus ? INK_CURSOR : INK_PLAIN, "%.*s%s",
              (int)utf8_clip(text.start, text.length, MOST_BYTES_SHOWN), text.start,
              text.length == 0 ? "(only spaces)" : "");
}

void bad_lines_draw(const Editor *editor, Canvas *canvas)
{
    const Review *review = &editor->review;
    const Rect area = editor->bad_lines;
    const int unseen = count_before(review, NULL) - area.height;
    int row = -editor->first_bad_line;
    for (size_t i = 0; i < review->count && row < area.height; i++) {
        const Mistake *mistake = &review->mistakes[i];
        if (mistake->kind == IN_LINE && row++ >= 0) {
            Pen pen = pen_on_row(canvas, area, row - 1);
            if (row == area.height && unseen > 0) {
                pen_write_right(&pen, INK_FAINT, "  and %d more", unseen);
            }
            draw_line(mistake, mistake == editor_focus(editor), pen);
        }
    }
}
