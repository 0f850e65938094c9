#include "ui/lesson/state.h"

#include "ui/widgets/dialog.h"
#include "ui/widgets/key_names.h"

void lesson_state_judge(LessonScreen *screen)
{
    if (tutorial_judge(&screen->tutorial)) {
        screen->inspector.is_running = false;
    }
}

/* It halts where the task is done, so that the page's words match the map. */
static void advance(Inspector *inspector, int steps)
{
    LessonScreen *screen = (LessonScreen *)inspector;
    if (screen->tutorial.is_done) {
        inspector_usual_ops.advance(inspector, steps);
        return;
    }
    while (steps-- > 0 && study_move(inspector->study, 1) && !tutorial_is_met(&screen->tutorial)) {
    }
    lesson_state_judge(screen);
}

static void begin_quiz(Inspector *inspector)
{
    Tutorial *tutorial = &((LessonScreen *)inspector)->tutorial;
    if (tutorial->topics != 0) {
        tutorial_repeat_quiz(tutorial);
    } else {
        inspector_usual_ops.begin_quiz(inspector);
    }
}

/* A page's own questions go round again until its task is done. */
static void end_quiz(Inspector *inspector, App *app)
{
    LessonScreen *screen = (LessonScreen *)inspector;
    lesson_state_judge(screen);
    if (screen->tutorial.topics != 0 && !screen->tutorial.is_done) {
        tutorial_repeat_quiz(&screen->tutorial);
    } else {
        inspector_usual_ops.end_quiz(inspector, app);
    }
}

static void show_page(LessonScreen *screen)
{
    static const InspectorOps ops = {advance, begin_quiz, end_quiz};
    Inspector *inspector = &screen->inspector;
    inspector_attach(inspector, &screen->tutorial.study, &ops);
    inspector->is_asking = false;
    inspector->allowed = screen->tutorial.allowed;
    inspector->is_pointing = inspector->study->cursor != screen->lesson.scene.start;
    inspector->is_running = false;
}

void lesson_state_show_exercise(LessonScreen *screen, App *app, bool is_drawn, const Flaw *flaw)
{
    Inspector *inspector = &screen->inspector;
    if (!is_drawn) {
        Error error;
        error_set(&error, "%s:%d: %s", screen->source.name, flaw->part->line.number,
                  flaw->cause.message);
        app_close(app, screen);
        dialog_tell(app, "This lesson has a mistake", error.message);
        return;
    }
    Study *study = &screen->check.exercise.setup.study;
    study_hide(study, study->hidden | 1U << HIDE_GUARANTEE | 1U << HIDE_CODE);
    inspector_attach(inspector, study, &inspector_usual_ops);
    inspector->is_asking = true;
    inspector->allowed = 0;
    inspector->is_pointing = screen->check.exercise.answer.kind == ANSWER_PLACE;
    inspector->is_running = false;
    inspector->unsteady_rows = 0;
    inspector->lists.open.first = inspector->lists.closed.first = 0;
    screen->option = UNSET;
}

static void open_question(LessonScreen *screen, App *app)
{
    Check *check = &screen->check;
    const Order order = {&screen->lesson, screen->page, &screen->key_legends, UNSET, true};
    Flaw flaw;
    const bool is_drawn =
        lesson_state_is_check(screen)
            ? check_begin(check, order.lesson, order.key_legends, random_next(&app->seeds), &flaw)
            : exercise_draw(&check->exercise, &order, &app->seeds, &flaw);
    lesson_state_show_exercise(screen, app, is_drawn, &flaw);
}

static void open_page(LessonScreen *screen, App *app, int page)
{
    const Lesson *lesson = &screen->lesson;
    const Face face = lesson_asks(lesson, page)             ? FACE_QUESTION
                      : lesson_has(lesson, page, PART_CARD) ? FACE_CARD
                                                            : FACE_STUDY;
    for (int i = 0; i < app->depth; i++) {
        app->screens[i].kind =
            app->screens[i].state == screen ? screen->faces[face] : app->screens[i].kind;
    }
    screen->page = page;
    screen->first_row = 0;
    check_free(&screen->check);
    if (face == FACE_QUESTION) {
        open_question(screen, app);
    } else {
        tutorial_open_page(&screen->tutorial, page);
        show_page(screen);
    }
}

static int last_page(const Lesson *lesson)
{
    return lesson->pages - (lesson->questions == 0);
}

static void resume(LessonScreen *screen, App *app)
{
    const int page = profile_lesson_page(&app->profile, screen->record_name);
    const int done = profile_lesson_pages_done(&app->profile, screen->record_name);
    for (int i = 0; i < min_int(done, screen->lesson.pages); i++) {
        screen->records[i] = PAGE_DONE;
    }
    open_page(screen, app, page <= last_page(&screen->lesson) ? page : 0);
    if (screen->page > 0) {
        app_notify(app, "%s",
                   key_phrase(app, KEYS_INSPECTOR,
                              "This is where you stopped. Press {[} to go back a page.")
                       .text);
    }
}

void lesson_state_begin(LessonScreen *screen, App *app, Source *source, const Lesson *lesson)
{
    *screen =
        (LessonScreen){.inspector = inspector_new(),
                       .faces = screen->faces,
                       .source = *source,
                       .record_name = source_record_name(source->name, source->builtin != NULL),
                       .lesson = *lesson};
    *source = (Source){0};
    for (int key = 0; key < LEGEND_COUNT; key++) {
        screen->key_legends.game[key] = key_legend(app, KEYS_GAME, (char)key);
        screen->key_legends.inspector[key] = key_legend(app, KEYS_INSPECTOR, (char)key);
    }
    tutorial_init(&screen->tutorial, &screen->lesson, &screen->key_legends, NULL);
    resume(screen, app);
}

void lesson_state_end(LessonScreen *screen)
{
    inspector_free(&screen->inspector);
    check_free(&screen->check);
    tutorial_free(&screen->tutorial);
    lesson_free(&screen->lesson);
    source_free(&screen->source);
    free(screen->record_name);
}

void lesson_state_turn_to(LessonScreen *screen, App *app, int page)
{
    profile_record_lesson_state(&app->profile, screen->record_name, LESSON_SEEN);
    profile_record_lesson_page(&app->profile, screen->record_name, page);
    open_page(screen, app, page);
}

Situation lesson_state_whereabouts(const LessonScreen *screen)
{
    return bit_if(screen->page > 0, HAS_PAGE_BEFORE) |
           (screen->page < last_page(&screen->lesson) ? HAS_PAGE_AFTER : IS_LAST_PAGE);
}

void lesson_state_record(LessonScreen *screen, App *app, PageRecord record)
{
    profile_record_lesson_state(&app->profile, screen->record_name, LESSON_SEEN);
    if (lesson_state_is_check(screen) || screen->records[screen->page] != PAGE_UNDONE) {
        return;
    }
    screen->records[screen->page] = record;
    /* With no check, it is the pages that pass a lesson, so they must outlast a break. */
    if (screen->lesson.questions == 0) {
        int done = 0;
        while (done < screen->lesson.pages && screen->records[done] == PAGE_DONE) {
            done++;
        }
        profile_record_lesson_pages_done(&app->profile, screen->record_name, done);
    }
}

void lesson_state_show_how(LessonScreen *screen)
{
    Study *study = &screen->tutorial.study;
    screen->inspector.is_pointing = false;
    if (quiz_is_waiting(&study->quiz)) {
        quiz_reveal(&study->quiz, &study->scene, &study->histories[0]);
        buffer_truncate(&screen->inspector.answer, 0);
    } else if (screen->tutorial.topics != 0) {
        tutorial_repeat_quiz(&screen->tutorial);
    } else {
        tutorial_solve(&screen->tutorial);
        show_page(screen);
    }
}
