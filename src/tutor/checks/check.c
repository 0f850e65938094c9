#include "tutor/checks/check.h"

static int repeats_of(const Lesson *lesson, int page)
{
    return part_count(lesson_heading(lesson, page));
}

int check_length(const Lesson *lesson)
{
    int length = 0;
    for (int page = lesson->pages; page < lesson->pages + lesson->questions; page++) {
        const Part *run = lesson_find(lesson, page, PART_PREDICT, NULL);
        length += repeats_of(lesson, page) * (run != NULL ? part_count(run) : 1);
    }
    return length;
}

static bool draw(Check *check, Flaw *flaw)
{
    return exercise_draw(&check->exercise, &check->order, &check->random, flaw);
}

bool check_begin(Check *check, const Lesson *lesson, const KeyLegends *key_legends, uint64_t seed,
                 Flaw *flaw)
{
    *check = (Check){.order = {lesson, lesson->pages, key_legends, UNSET, true},
                     .random = {seed},
                     .repeats_left = repeats_of(lesson, lesson->pages) - 1,
                     .length = check_length(lesson)};
    return draw(check, flaw);
}

bool check_reply(Check *check, int64_t reply, Flaw *flaw)
{
    const bool is_good = exercise_reply(&check->exercise, reply, flaw);
    check->run = check->exercise.marking == MARK_RIGHT ? check->run + 1 : 0;
    return is_good;
}

bool check_give_away(Check *check, Flaw *flaw)
{
    check->run = 0;
    return exercise_give_away(&check->exercise, flaw);
}

bool check_go_on(Check *check, Flaw *flaw)
{
    const Lesson *lesson = check->order.lesson;
    if (check->exercise.marking != MARK_RIGHT) {
        return draw(check, flaw);
    }
    if (check->exercise.predictions_left > 0) {
        return exercise_go_on(&check->exercise, flaw);
    }
    if (check->repeats_left-- == 0) {
        const int question = (check->order.page - lesson->pages + 1) % lesson->questions;
        check->order.page = lesson->pages + question;
        check->repeats_left = repeats_of(lesson, check->order.page) - 1;
    }
    return draw(check, flaw);
}

void check_free(Check *check)
{
    exercise_free(&check->exercise);
    *check = (Check){0};
}
