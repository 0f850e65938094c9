#include "ui/lesson/page.h"

enum { LEAST_TEXT_ROWS = 3, MOST_TASK_ROWS = 3, ROWS_LEFT_FOR_MAP = 10, USUAL_ROWS = 5 };

/* The caller frees both. */
static Buffer text_of(const Tutorial *tutorial)
{
    Buffer text = {0};
    buffer_printf(&text, "%s%s", tutorial->is_outdated ? "Earlier: " : "",
                  buffer_string(&tutorial->text));
    return text;
}

static Buffer task_of(const Tutorial *tutorial)
{
    Buffer task = {0};
    if (!tutorial->is_done) {
        buffer_printf(&task, "▸ %s", buffer_string(&tutorial->task));
    } else {
        buffer_printf(&task, "%sPress Enter to %s.", tutorial->task.length > 0 ? "✓ Done. " : "▸ ",
                      tutorial->page + 1 < tutorial->lesson->pages ? "turn the page" : "finish");
    }
    return task;
}

void page_fit(LessonScreen *screen, Rect *room)
{
    Buffer text = text_of(&screen->tutorial);
    Buffer task = task_of(&screen->tutorial);
    const int width = rect_padded(*room).width;
    const int text_rows = max_int(paragraph_rows(width, buffer_string(&text)), LEAST_TEXT_ROWS);
    const int task_rows = min_int(paragraph_rows(width, buffer_string(&task)), MOST_TASK_ROWS);
    screen->text_area =
        rect_padded(rect_take_top(room, min_int(text_rows, room->height - ROWS_LEFT_FOR_MAP)));
    screen->task_area = rect_padded(rect_take_top(room, task_rows));
    /* A graph is laid out for a page of the usual length, so that it stays put on a shorter one. */
    const int taken = screen->text_area.height + screen->task_area.height;
    screen->inspector.unsteady_rows =
        scene_has_roads(&screen->lesson.scene) ? max_int(USUAL_ROWS - taken, 0) : 0;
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
