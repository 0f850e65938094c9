#include "ui/lesson/question.h"

#include "ui/inspector/inspector.h"
#include "ui/lesson/card.h"
#include "ui/lesson/page.h"
#include "ui/widgets/chrome.h"

enum {
    TEXT_ROWS = 3,
    ANSWER_ROWS = 4,
    NARRATION_ROWS = 3,
    ROWS_LEFT_FOR_MAP = 6,
    OPTION_INDENT = 5
};

bool question_has_card(const LessonScreen *screen)
{
    return lesson_has(&screen->lesson, screen->check.exercise.setup.page, PART_CARD);
}

static int rows_of_option(const Exercise *exercise, int option, int width)
{
    return paragraph_rows(width - OPTION_INDENT, buffer_string(&exercise->options[option].text));
}

static int rows_of_reply(const Exercise *exercise, int width)
{
    int rows = exercise->option_count > 0 ? 0 : 1;
    for (int i = 0; i < exercise->option_count; i++) {
        rows += rows_of_option(exercise, i, width);
    }
    return rows;
}

/* The caller frees it. */
static Buffer verdict_of(const Exercise *exercise)
{
    static const char *const leads[] = {[MARK_WAITING] = "",
                                        [MARK_RIGHT] = "✓ Right: ",
                                        [MARK_WRONG] = "✗ No. The answer: ",
                                        [MARK_SHOWN] = "The answer: "};
    Buffer verdict = {0};
    buffer_printf(&verdict, "%s%s", leads[exercise->marking], buffer_string(&exercise->verdict));
    return verdict;
}

/* It keeps its rows once answered, so that the map stays put. */
static int rows_of_answer(const Exercise *exercise, int width)
{
    Buffer verdict = verdict_of(exercise);
    const int asking = rows_of_reply(exercise, width) + (exercise->may_step ? NARRATION_ROWS : 0);
    const int telling = paragraph_rows(width, buffer_string(&verdict)) +
                        paragraph_rows(width, buffer_string(&exercise->working));
    buffer_free(&verdict);
    return max_int(ANSWER_ROWS, max_int(asking, telling));
}

void question_settle(void *self, App *app)
{
    LessonScreen *screen = self;
    Inspector *inspector = &screen->inspector;
    const Exercise *exercise = &screen->check.exercise;
    Rect room = inspector_frame(inspector, app->size, true);
    room.height += inspector->layout.words.height;
    const int width = rect_padded(room).width;
    const int answer_rows =
        min_int(rows_of_answer(exercise, width), room.height - ROWS_LEFT_FOR_MAP - TEXT_ROWS);
    screen->answer_area = rect_padded(rect_take_bottom(&room, answer_rows));
    const int text_rows = max_int(paragraph_rows(width, buffer_string(&exercise->text)), TEXT_ROWS);
    screen->text_area =
        rect_padded(rect_take_top(&room, min_int(text_rows, room.height - ROWS_LEFT_FOR_MAP)));
    if (question_has_card(screen)) {
        inspector->layout.rule = rect_take_bottom(&room, 1);
        card_fit(screen, room);
        return;
    }
    for (int i = 0; i < MOST_MARKS; i++) {
        inspector->subjects[i] = exercise_subject(exercise, i);
    }
    inspector_settle(inspector, app, room, "");
}

static Rect reply_area(const LessonScreen *screen)
{
    Rect area = screen->answer_area;
    rect_take_top(&area, screen->check.exercise.may_step ? NARRATION_ROWS : 0);
    return area;
}

static Rect area_of_option(const LessonScreen *screen, int option)
{
    Rect area = reply_area(screen);
    Rect taken = {0};
    for (int i = 0; i <= option; i++) {
        taken = rect_take_top(&area, rows_of_option(&screen->check.exercise, i, area.width));
    }
    return taken;
}

int question_option_at(const LessonScreen *screen, Point cell)
{
    for (int i = 0; i < screen->check.exercise.option_count; i++) {
        if (rect_contains(area_of_option(screen, i), cell)) {
            return i;
        }
    }
    return UNSET;
}

static void draw_option(const LessonScreen *screen, Canvas *canvas, int option)
{
    Rect area = area_of_option(screen, option);
    const bool is_selected = option == screen->option;
    if (area.height > 0) {
        Pen pen = pen_on_row(canvas, area, 0);
        pen_write(&pen, INK_KEY, "%s %d", is_selected ? "▸" : " ", option + 1);
    }
    canvas_paragraph(canvas, rect_take_right(&area, area.width - OPTION_INDENT),
                     is_selected ? INK_KEY : INK_PLAIN,
                     buffer_string(&screen->check.exercise.options[option].text));
}

static void draw_reply(const LessonScreen *screen, Canvas *canvas)
{
    const Inspector *inspector = &screen->inspector;
    const Exercise *exercise = &screen->check.exercise;
    if (exercise->may_step) {
        Rect area = screen->answer_area;
        Buffer step = {0};
        area.height = NARRATION_ROWS;
        inspector_describe_step(inspector, area, &step);
        canvas_paragraph(canvas, area, INK_PLAIN, buffer_string(&step));
        buffer_free(&step);
    }
    for (int i = 0; i < exercise->option_count; i++) {
        draw_option(screen, canvas, i);
    }
    Pen pen = pen_on_row(canvas, reply_area(screen), 0);
    if (exercise->answer.kind == ANSWER_NUMBER) {
        pen_write(&pen, INK_KEY, "▸ Type your answer: ");
        pen_write(&pen, INK_STRONG, "%s_", buffer_string(&inspector->answer));
    } else if (exercise->answer.kind == ANSWER_PLACE) {
        pen_write(&pen, INK_KEY, "▸ Point at your answer: ");
        pen_write(&pen, INK_STRONG, "%s",
                  scene_name(&inspector->study->scene, inspector->study->cursor).text);
    }
}

static void draw_working(const LessonScreen *screen, Canvas *canvas)
{
    static const Ink inks[] = {
        [MARK_RIGHT] = INK_GOOD, [MARK_WRONG] = INK_BAD, [MARK_SHOWN] = INK_WARNING};
    const Exercise *exercise = &screen->check.exercise;
    Rect area = screen->answer_area;
    Buffer verdict = verdict_of(exercise);
    rect_take_top(&area,
                  canvas_paragraph(canvas, area, inks[exercise->marking], buffer_string(&verdict)));
    canvas_paragraph(canvas, area, INK_PLAIN, buffer_string(&exercise->working));
    buffer_free(&verdict);
}

/* On the rule below the map, where there is always room. */
static void write_aside(const LessonScreen *screen, const App *app, Canvas *canvas)
{
    const Check *check = &screen->check;
    Pen pen = pen_on_row(canvas, screen->inspector.layout.rule, 0);
    if (app->notice.length > 0) {
        pen_write(&pen, INK_WARNING, " %s ", buffer_string(&app->notice));
    } else if (check_is_passed(check)) {
        pen_write(&pen, INK_GOOD, " Passed ");
    } else if (lesson_state_is_check(screen) && check->exercise.marking != MARK_WAITING &&
               check->run == 0) {
        pen_write(&pen, INK_WARNING, " The count starts again, on a new map ");
    } else if (lesson_state_is_check(screen) && check->run == 0) {
        pen_write(&pen, INK_WARNING, " Get %d right in a row to pass ", check->length);
    }
}

void question_draw(const void *self, const App *app, Canvas *canvas)
{
    const LessonScreen *screen = self;
    const Inspector *inspector = &screen->inspector;
    const Exercise *exercise = &screen->check.exercise;
    Pen title = chrome_title_bar(canvas, inspector->layout.title);
    if (exercise->may_step) {
        pen_write_right(&title, INK_BAR, "  step %d", study_step(inspector->study));
    }
    page_write_title(screen, &title);
    canvas_paragraph(canvas, screen->text_area, INK_STRONG, buffer_string(&exercise->text));
    if (question_has_card(screen)) {
        card_draw(screen, canvas);
        canvas_fill(canvas, inspector->layout.rule, INK_FAINT, U'─');
    } else {
        inspector_draw_search(inspector, app, canvas);
    }
    write_aside(screen, app, canvas);
    (exercise->marking == MARK_WAITING ? draw_reply : draw_working)(screen, canvas);
    chrome_footer(canvas, inspector->layout.footer, app, screen);
}
