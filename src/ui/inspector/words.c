#include "ui/inspector/words.h"

#include "tutor/explain.h"
#include "tutor/summary.h"
#include "tutor/suspect.h"
#include "ui/widgets/key_names.h"

static void describe_sides(const Study *study, Buffer *out)
{
    for (int side = 0; side < MAX_SIDES; side++) {
        const History *history = &study->histories[side];
        buffer_add(out, side == 0 ? "Left: " : "\nRight: ");
        const bool is_suspect = history->fault != NULL && history_step(history) > 0;
        if (history_is_finished(history)) {
            (is_suspect ? suspect_result : summary_result)(&study->scene, history, out);
        } else {
            (is_suspect ? suspect_take : explain_take)(&study->scene, history, out);
        }
    }
}

static void describe_cursor(const Inspector *inspector, Buffer *out)
{
    const Study *study = inspector->study;
    const History *history = &study->histories[study->focus];
    if (history->fault != NULL && history_latest(history, study->cursor) != NULL) {
        suspect_place(&study->scene, history, study->cursor, out);
    } else {
        explain_place(&study->scene, history, study->cursor, inspector->true_cost.cost, out);
    }
}

static void describe_quiz(const Inspector *inspector, const App *app, Canvas *canvas, Rect *area,
                          Buffer *out)
{
    const Study *study = inspector->study;
    const Quiz *quiz = &study->quiz;
    Pen pen = pen_on_row(canvas, *area, 0);
    if (quiz->is_answered) {
        const char *verdict = quiz->was_right ? "✓ Right." : "✗ No.";
        pen_write(&pen, quiz->was_right ? INK_GOOD : INK_BAD, "%s",
                  quiz->was_revealed ? "Answer:" : verdict);
        buffer_add(out, buffer_string(&quiz->feedback));
    } else {
        pen_write(&pen, INK_WARNING, "Predict:");
        quiz_describe(quiz, &study->scene, &study->histories[0], out);
        if (quiz->question == ASK_H && (inspector_situation(inspector) & SHOWS_DIAGRAM) != 0 &&
            inspector->atlas.plate.style == LABEL_NAME) {
            buffer_add(out, key_phrase(app, KEYS_INSPECTOR, " Press {z} for the table.").text);
        }
        if (question_wants_number(quiz->question)) {
            buffer_printf(out, "\n> %s_", buffer_string(&inspector->answer));
        } else if (quiz->question == ASK_NEXT) {
            buffer_printf(out, "\n> %s", scene_name(&study->scene, study->cursor).text);
        }
    }
    *area = rect_take_right(area, area->width - 9);
}

void inspector_describe_step(const Inspector *inspector, Rect area, Buffer *out)
{
    const Study *study = inspector->study;
    Wording wording = WORDING_FULL;
    do {
        buffer_truncate(out, 0);
        explain_step(&study->scene, &study->histories[0], wording, out);
    } while (++wording < WORDING_COUNT &&
             paragraph_rows(area.width, buffer_string(out)) > area.height);
}

void inspector_draw_words(const Inspector *inspector, const App *app, Canvas *canvas)
{
    Rect area = inspector->layout.words;
    const Study *study = inspector->study;
    Buffer text = {0};
    if (app->notice.length > 0) {
        buffer_add(&text, buffer_string(&app->notice));
    } else if (study->quiz.question != ASK_NOTHING) {
        describe_quiz(inspector, app, canvas, &area, &text);
    } else if (inspector->is_pointing) {
        describe_cursor(inspector, &text);
    } else if (study->sides > 1) {
        describe_sides(study, &text);
    } else {
        inspector_describe_step(inspector, area, &text);
    }
    canvas_paragraph(canvas, area, app->notice.length > 0 ? INK_WARNING : INK_PLAIN,
                     buffer_string(&text));
    buffer_free(&text);
}

void inspector_about(Buffer *out)
{
    buffer_add(out,
               "G is the cost of the best route found so far from the start, H is the guess "
               "at the cost left, "
               "and F = G + H. Of all that is open, A* always takes the lowest F.\n\n"
               "(F)  o   open: seen, and waiting its turn\n"
               "[F]  ·   closed: already taken\n"
               ">F<  @   current: being expanded in this step\n"
               "*F*  *   on the path, traced back from the goal\n"
               "S, X     the start and the goal\n"
               "L        a landmark, whose true costs make H larger\n"
               "+        a corner of a wall: on the corner graph, only these are searched\n"
               "──╮      a join between corners, which this step has tried\n"
               ".. %%    a band of equal F; the line under the map says which\n"
               "~5       terrain that costs 5 to enter\n"
               ":  ?     on a frozen game's board: closed, and the goal\n\n"
               "G+H stands under F at the largest zoom. Each arrow points at the "
               "parent. In the open "
               "list, ▸ marks the next to be taken.\n\n"
               "On a graph, the number in a line is its cost, and ► ends a line that runs one "
               "way. Lines that cross do not join. A place that has not been seen shows its H.\n");
    for (const Algorithm *const *algorithm = algorithms; *algorithm != NULL; algorithm++) {
        buffer_printf(out, "\n%s %s.", (*algorithm)->title, (*algorithm)->idea);
    }
}
