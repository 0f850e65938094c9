/* No page of the course gives way to one answer, repeated, unless its task is to press a key. */
#include "support/stage.h"
#include "ui/lesson/state.h"

enum { PRESSES = 24, ANSWERS = 60, HIGHEST_NUMBER = 200 };

static App *app;

static void try_blindly(LessonScreen *screen, int page, const char *once, const char *again,
                        int times)
{
    lesson_state_turn_to(screen, app, page);
    refresh_stage();
    press(once);
    for (int i = 0; i < times; i++) {
        press(again);
        if (screen->tutorial.is_done || screen->tutorial.page != page) {
            fail_msg("%s, page %d, gives way to '%s' and then '%s'", source_title(&screen->source),
                     page + 1, once, again);
        }
    }
}

static const char *const arrows[] = {"<Up>", "<Down>", "<Left>", "<Right>"};

static void try_task(LessonScreen *screen, int page)
{
    for (size_t i = 0; i < COUNT_OF(arrows); i++) {
        try_blindly(screen, page, "", arrows[i], PRESSES);
    }
    for (const char *key = "#19sxahwer"; *key != '\0'; key++) {
        try_blindly(screen, page, "", text_of("%c", *key), 7);
    }
}

static bool is_often_right(const History *history, Cost number)
{
    int times = 0;
    for (size_t i = 0; i < history->count; i++) {
        const Record *record = &history->records[i];
        times += record->kind == EVENT_OPEN && (record->g == number || record->h == number ||
                                                history_f(history, record) == number);
    }
    return times > 1;
}

static void try_quiz(LessonScreen *screen, int page, unsigned topics)
{
    for (size_t i = 0; i < COUNT_OF(arrows) && (topics & TOPIC_NEXT) != 0; i++) {
        try_blindly(screen, page, arrows[i], "\n", ANSWERS);
    }
    for (const char *key = "oirs"; *key != '\0' && (topics & TOPIC_FATE) != 0; key++) {
        try_blindly(screen, page, "", text_of("%c\n", *key), ANSWERS);
    }
    for (int number = 0; number <= HIGHEST_NUMBER && (topics & TOPIC_VALUES) != 0; number++) {
        if (is_often_right(&screen->tutorial.study.histories[0], number)) {
            try_blindly(screen, page, "", text_of("%d\n\n", number), ANSWERS);
        }
    }
}

TEST(no_page_that_takes_thought_is_passed_by_one_answer_repeated)
{
    int tried = 0;
    for (int i = 0; i < builtin_lessons.count; i++) {
        app = stage_learn(builtin_text(builtin_lessons.items[i].name));
        LessonScreen *screen = app_top(app)->state;
        for (int page = 0; page < screen->lesson.pages; page++) {
            lesson_state_turn_to(screen, app, page);
            const Tutorial *tutorial = &screen->tutorial;
            if (lesson_asks(&screen->lesson, page) || tutorial->is_done ||
                span_starts_with(span_of(buffer_string(&tutorial->task)), "Press ")) {
                continue;
            }
            if (tutorial->topics != 0) {
                try_quiz(screen, page, tutorial->topics);
            } else {
                try_task(screen, page);
            }
            tried++;
        }
    }
    assert_true(tried >= 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(no_page_that_takes_thought_is_passed_by_one_answer_repeated),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
