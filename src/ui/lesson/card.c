#include "ui/lesson/card.h"

#include <string.h>

static int page_of(const LessonScreen *screen)
{
    return lesson_state_is_check(screen) ? screen->check.order.page : screen->page;
}

static int count_rows(const LessonScreen *screen)
{
    int rows = 0;
    FOR_EACH_PART (part, &screen->lesson, page_of(screen), PART_CARD) {
        rows++;
    }
    return rows;
}

static int rows_in_view(const LessonScreen *screen)
{
    return max_int(screen->card_area.height - 1, 1);
}

bool card_overflows(const LessonScreen *screen)
{
    return count_rows(screen) > rows_in_view(screen);
}

void card_fit(LessonScreen *screen, Rect area)
{
    screen->card_area = area;
    screen->first_row =
        clamp_int(screen->first_row, 0, max_int(count_rows(screen) - rows_in_view(screen), 0));
}

void card_scroll(Press press)
{
    LessonScreen *screen = press.self;
    const int rows = press.key == PRESS_UP || press.key == PRESS_DOWN ? 1 : rows_in_view(screen);
    screen->first_row += press.key == PRESS_UP || press.key == PRESS_PAGE_UP ? -rows : rows;
}

/* What stands between `backticks` is picked out. */
static void draw_row(Pen pen, Span row)
{
    for (bool is_picked = false; row.length > 0; is_picked = !is_picked) {
        const char *tick = memchr(row.start, '`', row.length);
        const size_t length = tick != NULL ? (size_t)(tick - row.start) : row.length;
        pen_write(&pen, is_picked ? INK_KEY : INK_PLAIN, "%.*s", (int)length, row.start);
        row = span_skip(row, length + (tick != NULL));
    }
}

void card_draw(const LessonScreen *screen, Canvas *canvas)
{
    Rect area = screen->card_area;
    const Rect rule = rect_take_top(&area, 1);
    canvas_fill(canvas, rule, INK_FAINT, U'─');
    if (card_overflows(screen)) {
        Pen pen = pen_on_row(canvas, rule, 0);
        pen_write_right(&pen, INK_KEY, " %s%s more ", screen->first_row > 0 ? "▴" : "",
                        screen->first_row + area.height < count_rows(screen) ? "▾" : "");
    }
    int row = -screen->first_row;
    FOR_EACH_PART (part, &screen->lesson, page_of(screen), PART_CARD) {
        if (row >= 0 && row < area.height) {
            draw_row(pen_on_row(canvas, rect_padded(rect_padded(area)), row), part->value);
        }
        row++;
    }
}
