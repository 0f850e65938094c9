#include "tutor/checks/load.h"

#include "tutor/checks/exercise.h"
#include "tutor/lessons/tutorial.h"

static bool try_exercise(const Order *order, Flaw *flaw)
{
    Random random = {(uint64_t)order->page};
    Exercise exercise = {0};
    const bool is_good =
        exercise_draw(&exercise, order, &random, flaw) && exercise_give_away(&exercise, flaw);
    exercise_free(&exercise);
    return is_good;
}

/* Every choice that can be right must be so on some map. */
static bool try_question(const Lesson *lesson, int page, Flaw *flaw)
{
    const Choices choices = choices_of(lesson, page);
    for (int i = 0; i < choices.count; i++) {
        if (choice_can_be_right(lesson, choices.at[i]) &&
            !try_exercise(&(Order){lesson, page, NULL, i, false}, flaw)) {
            return false;
        }
    }
    return choices.count > 0 || try_exercise(&(Order){lesson, page, NULL, UNSET, false}, flaw);
}

bool lesson_load(Lesson *lesson, Source *source)
{
    bool is_good = tutorial_load(lesson, source);
    /* Finding that no map will do takes a while, so one such question is enough. */
    for (int page = 0; is_good && page < lesson->pages + lesson->questions; page++) {
        Flaw flaw;
        is_good = !lesson_asks(lesson, page) || try_question(lesson, page, &flaw);
        if (!is_good) {
            report_error(&source->report, flaw.part->line, flaw.part->value.start, "%s",
                         flaw.cause.message);
        }
    }
    return is_good;
}
