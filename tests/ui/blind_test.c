/*
 * Players who cannot see the screen sit at each lesson, and must not pass it. A try is a run at the
 * check, from a count of 0 to a miss. An argument multiplies the time that they sit.
 */
#include "support/learner.h"
#include "ui/lesson/lesson_screen.h"

#include <stdio.h>

enum { KEYS_AT_A_SITTING = 90, FEWEST_TRIES = 3000 };

/* Each round is pressed again and again. With none, the keys are random. */
static const char *const rounds[] = {"\n", "1", "1\n", "1\n\n", "2\n\n", "\ns1", "!\n", NULL, NULL};

static App *app;
static Random chance;
static int patience = 1;

static Key key_of(const char *round, int count)
{
    static const Key keys[] = {'0',         '1',         '2',         '3',         '4',
                               '5',         '6',         '7',         '8',         '9',
                               '\t',        PRESS_UP,    PRESS_DOWN,  PRESS_LEFT,  PRESS_RIGHT,
                               PRESS_ENTER, PRESS_ENTER, PRESS_ENTER, PRESS_ENTER, PRESS_ENTER,
                               PRESS_ENTER, PRESS_ENTER, PRESS_ENTER, PRESS_ENTER, PRESS_ENTER};
    return round != NULL ? (Key)round[count % (int)strlen(round)]
                         : keys[random_between(&chance, 0, COUNT_OF(keys) - 1)];
}

/* Nothing is drawn, since nobody looks. */
static void tap(Key key)
{
    driver_handle(app, (UiEvent){.kind = UI_KEY, .key = key});
}

typedef struct {
    int tries;
    int passes;
} Tally;

static void sit(const char *round, Tally *tally)
{
    LessonScreen *screen = lesson_screen();
    const Check *check = &screen->check;
    lesson_state_turn_to(screen, app, screen->lesson.pages);
    refresh_stage();
    for (int i = 0; i < KEYS_AT_A_SITTING * patience && !check_is_passed(check); i++) {
        const bool was_waiting = check->exercise.marking == MARK_WAITING;
        tap(key_of(round, i));
        tally->tries += was_waiting && check->exercise.marking != MARK_WAITING &&
                        (check->run == 0 || check_is_passed(check));
    }
    tally->passes += check_is_passed(check);
}

static void open_text(const char *text)
{
    app = stage_learn(text);
    app->seeds = (Random){random_next(&chance)};
    learner_sit(app);
}

TEST(fewer_than_one_blind_try_in_a_thousand_passes_a_check)
{
    Tally all = {0};
    for (int i = 0; i < builtin_lessons.count; i++) {
        Tally tally = {0};
        open_text(builtin_text(builtin_lessons.items[i].name));
        for (size_t player = 0; player < COUNT_OF(rounds); player++) {
            sit(rounds[player], &tally);
        }
        if (tally.passes * 1000 >= tally.tries) {
            fail_msg("%s: %d of %d tries passed", builtin_lessons.items[i].name, tally.passes,
                     tally.tries);
        }
        all = (Tally){all.tries + tally.tries, all.passes + tally.passes};
    }
    printf("%d of %d blind tries passed.\n", all.passes, all.tries);
    assert_true(all.tries >= FEWEST_TRIES);
}

TEST(the_same_players_do_pass_a_check_that_is_weak)
{
    static const char *const choosers[] = {"1\n\n", "2\n\n", NULL};
    for (size_t i = 0; i < COUNT_OF(choosers); i++) {
        Tally tally = {0};
        open_text("PX\nlesson: 2\npage:\nsay: Look.\ncheck: 2\nask: Well?\nright: Yes\nchoice: No\n"
                  "why: So.\n");
        sit(choosers[i], &tally);
        assert_int_equal(tally.passes, 1);
    }
}

TEST(being_shown_every_page_and_every_answer_leaves_each_lesson_seen)
{
    for (int i = 0; i < builtin_lessons.count; i++) {
        Source source;
        source_open_builtin(&source, &builtin_lessons.items[i]);
        app = stage_open();
        assert_true(lesson_screen_open(app, &source, &(Error){{0}}));
        refresh_stage();
        learner_sit(app);
        const LessonScreen *screen = lesson_screen();
        while (!lesson_state_is_check(screen)) {
            tap('!');
            tap(']');
        }
        for (int answer = 0; answer < 2 * screen->check.length; answer++) {
            tap('!');
            tap(PRESS_ENTER);
        }
        press("]");
        assert_contains(words(), "seen, but not passed");
        assert_int_equal(profile_lesson_state(&app->profile, screen->record_name), LESSON_SEEN);
    }
}

int main(int count, char *arguments[])
{
    if (count > 1 && !span_to_int(span_of(arguments[1]), 1, 1000, &patience)) {
        fputs("Usage: blind_test [TIMES]\n", stderr);
        return 2;
    }
    const struct CMUnitTest tests[] = {
        STAGED(fewer_than_one_blind_try_in_a_thousand_passes_a_check),
        STAGED(the_same_players_do_pass_a_check_that_is_weak),
        STAGED(being_shown_every_page_and_every_answer_leaves_each_lesson_seen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
