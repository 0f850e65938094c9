#include "ui/lesson/page.h"

enum { LEAST_TEXT_ROWS = 3, MOST_TASK_ROWS = 3, ROWS_LEFT_FOR_MAP = 10 };

/* The caller frees both. */
static Buffer text_of(const Tutorial *tutorial)
{
    Buffer text = {0};
    buffer_printf(&text, "%s%s", tutorial->is_outdated ? "Earlier: " : "",
                  buffer_string(&tutorial->text));
    return text;
}

static const char *what_follows(const Lesson *lesson, int page)
{
    if (page + 1 < lesson->pages) {
        return "turn the page";
    }
    return lesson->questions > 0 ? "take the check" : "finish";
}

static Buffer task_of(const Tutorial *tutorial)
{
    Buffer task = {0};
    if (!tutorial->is_done) {
        buffer_printf(&task, "▸ %s", buffer_string(&tutorial->task));
    } else {
        buffer_printf(&task, "%sPress Enter to %s.", tutorial->task.length > 0 ? "✓ Done. " : "▸ ",
                      what_follows(tutorial->lesson, tutorial->page));
    }
    return task;
}

/* The rows that a part of a page will take, with a stand-in for each {measure} in it. */
static int rows_foreseen(const Lesson *lesson, int page, PartKind kind, int width)
{
    Buffer text = {0};
    buffer_add(&text, kind == PART_DO ? "▸" : "Earlier:");
    for (const Part *part = NULL; (part = lesson_find(lesson, page, kind, part)) != NULL;) {
        buffer_add(&text, " ");
        for (Span rest = part->value, words; rest.length > 0;) {
            const bool has_measure = span_split(rest, '{', &words, &rest);
            buffer_printf(&text, "%.*s%s", (int)words.length, words.start,
                          has_measure ? " 0000 " : "");
            span_split(rest, '}', &words, &rest);
        }
    }
    const int rows = paragraph_rows(width, buffer_string(&text));
    buffer_free(&text);
    return rows;
}

/* A graph is laid out for the longest page, so that it stays put when the words change. */
static int most_rows_foreseen(const Lesson *lesson, Rect room)
{
    const int width = rect_padded(room).width;
    int text_rows = LEAST_TEXT_ROWS;
    int task_rows = 1;
    for (int page = 0; page < lesson->pages; page++) {
        text_rows = max_int(text_rows, max_int(rows_foreseen(lesson, page, PART_SAY, width),
                                               rows_foreseen(lesson, page, PART_THEN, width)));
        task_rows = max_int(task_rows, rows_foreseen(lesson, page, PART_DO, width));
    }
    return min_int(text_rows, room.height - ROWS_LEFT_FOR_MAP) + min_int(task_rows, MOST_TASK_ROWS);
}

void page_fit(LessonScreen *screen, Rect *room)
{
    Buffer text = text_of(&screen->tutorial);
    Buffer task = task_of(&screen->tutorial);
    const int width = rect_padded(*room).width;
    const int text_rows = max_int(paragraph_rows(width, buffer_string(&text)), LEAST_TEXT_ROWS);
    const int task_rows = min_int(paragraph_rows(width, buffer_string(&task)), MOST_TASK_ROWS);
    const int most_rows =
        scene_has_roads(&screen->lesson.scene) ? most_rows_foreseen(&screen->lesson, *room) : 0;
    screen->text_area =
        rect_padded(rect_take_top(room, min_int(text_rows, room->height - ROWS_LEFT_FOR_MAP)));
    screen->task_area = rect_padded(rect_take_top(room, task_rows));
    screen->inspector.unsteady_rows =
        max_int(most_rows - screen->text_area.height - screen->task_area.height, 0);
    buffer_free(&text);
    buffer_free(&task);
}

void page_draw(const LessonScreen *screen, Canvas *canvas)
{
    const Tutorial *tutorial = &screen->tutorial;
    Buffer text = text_of(tutorial);
    Buffer task = task_of(tutorial);
    canvas_paragraph(canvas, screen->text_area, tutorial->is_outdated ? INK_FAINT : INK_PLAIN,
                     buffer_string(&text));
    canvas_paragraph(canvas, screen->task_area,
                     tutorial->is_done && tutorial->task.length > 0 ? INK_GOOD : INK_KEY,
                     buffer_string(&task));
    buffer_free(&text);
    buffer_free(&task);
}

void page_write_title(const LessonScreen *screen, Pen *title)
{
    if (lesson_state_is_check(screen)) {
        pen_write_right(title, INK_BAR, "  check: %d of %d in a row ", screen->check.run,
                        screen->check.length);
    } else {
        pen_write_right(title, INK_BAR, "  page %d of %d ", screen->page + 1, screen->lesson.pages);
    }
    pen_write(title, INK_BAR, "%s", source_title(&screen->source));
}
