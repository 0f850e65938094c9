#include "ui/lesson/state.h"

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
    while (steps-- > 0 && !screen->tutorial.is_done && study_move(inspector->study, 1)) {
        lesson_state_judge(screen);
    }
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
    inspector->allowed = screen->tutorial.allowed;
    inspector->is_pointing = inspector->study->cursor != screen->lesson.scene.start;
    inspector->is_running = false;
}

void lesson_state_begin(LessonScreen *screen, const App *app, Source *source, const Lesson *lesson)
{
    *screen = (LessonScreen){.inspector = inspector_new(), .source = *source, .lesson = *lesson};
    *source = (Source){0};
    for (int key = 0; key < LEGEND_COUNT; key++) {
        screen->key_legends.game[key] = key_legend(app, KEYS_GAME, (char)key);
        screen->key_legends.inspector[key] = key_legend(app, KEYS_INSPECTOR, (char)key);
    }
    tutorial_init(&screen->tutorial, &screen->lesson, &screen->key_legends, NULL);
    show_page(screen);
}

void lesson_state_end(LessonScreen *screen)
{
    inspector_free(&screen->inspector);
    tutorial_free(&screen->tutorial);
    lesson_free(&screen->lesson);
    source_free(&screen->source);
}

void lesson_state_open_page(LessonScreen *screen, int page)
{
    tutorial_open_page(&screen->tutorial, page);
    show_page(screen);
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
