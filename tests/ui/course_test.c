/* Takes the whole course from the menu at 80x24, with keys alone, as a learner would. */
#include "support/learner.h"
#include "ui/lesson/lesson_screen.h"
#include "ui/menu.h"

enum { CHECKS_TO_TAKE = 5, MOST_KEYS = 70, FEWEST_ANSWERS = 5, MOST_ANSWERS = 10 };

static App *app;

static void open_builtin(const Builtin *builtin)
{
    Source source;
    Error error;
    app = stage_open();
    source_open_builtin(&source, builtin);
    if (!lesson_screen_open(app, &source, &error)) {
        fail_msg("%s", error.message);
    }
    refresh_stage();
    learner_sit(app);
}

static void take_pages(void)
{
    for (int pages = lesson_screen()->lesson.pages; pages > 0; pages--) {
        take_page();
    }
}

static const Builtin *lesson_under_test;

static int enter_lesson(void **state)
{
    lesson_under_test = *state;
    return sandbox_enter(state);
}

/* Its check is taken several times, since any map that it draws must fit. */
TEST(a_lesson_is_passed_by_its_check_and_not_before)
{
    open_builtin(lesson_under_test);
    assert_true(lesson_screen()->lesson.questions > 0);
    take_pages();
    assert_in_range(lesson_screen()->check.length, FEWEST_ANSWERS, MOST_ANSWERS);
    answer_exercise(false);
    assert_int_equal(profile_lesson_state(&app->profile, lesson_under_test->name), LESSON_SEEN);
    press("\n");
    int keys = 0;
    for (int i = 0; i < CHECKS_TO_TAKE; i++) {
        keys += pass_check();
        assert_contains(words(), "You have passed");
        press("<Esc>[]");
    }
    assert_in_range(keys / CHECKS_TO_TAKE, FEWEST_ANSWERS, MOST_KEYS);
    assert_int_equal(profile_lesson_state(&app->profile, lesson_under_test->name), LESSON_PASSED);
}

TEST(the_whole_course_can_be_finished_from_the_menu_and_is_remembered)
{
    app = stage_open();
    menu_open(app);
    press("<Down><Down>\n\n");
    learner_sit(app);
    for (int lesson = 0; lesson < builtin_lessons.count; lesson++) {
        while (!lesson_state_is_check(lesson_screen())) {
            press("]");
        }
        pass_check();
        assert_contains(words(),
                        lesson + 1 < builtin_lessons.count ? "next lesson" : "That is the");
        press("\n");
    }
    menu_open(stage_open());
    resize(80, 24);
    assert_contains(
        screen(), text_of("%d of %d lessons passed", builtin_lessons.count, builtin_lessons.count));
}

static void open_lesson(const char *name)
{
    open_builtin(builtin_named(&builtin_lessons, name));
}

TEST(a_challenge_is_failed_by_a_wrong_attempt_and_by_too_many_walls)
{
    open_lesson("challenges");
    press("<Down><Down><Left><Left>#");
    assert_contains(words(), "Hint: Block row 1");
    assert_contains(screen(), "u undo");
    press("<Left>#<Up><Up><Right><Right><Right>#<Down><Right>#");
    const Study *study = lesson_screen()->inspector.study;
    assert_true(study->histories[1].path.cost > study->histories[0].path.cost);
    assert_lacks(screen(), "Done.");
    press("u#<Up><Left>#");
    assert_contains(screen(), "Done.");
}

TEST(being_shown_answers_does_not_score_and_the_quiz_goes_round_again)
{
    open_lesson("second-thoughts");
    press("]]");
    const char *first = screen();
    press("!");
    assert_contains(words(), "Answer: It was closed. Reopened Cross");
    press("\n!\n");
    assert_string_equal(screen(), first);
    press("p");
    assert_contains(screen(), "p predict");
    press("<End>p");
    assert_string_equal(screen(), first);
}

TEST(words_that_no_longer_hold_are_marked)
{
    open_lesson("ties");
    press("]e");
    assert_contains(screen(), "\n Only 21 tiles");
    press("e");
    assert_contains(screen(), "\n Earlier: Only 21 tiles");
    for (int i = 1; !tie_rules[i]->goes_by_name; i++) {
        press("e");
    }
    assert_lacks(screen(), "Earlier:");
}

TEST(the_end_of_a_lesson_leads_to_its_puzzle)
{
    app = stage_open();
    menu_open_course(app);
    press("<Down>\n");
    learner_sit(app);
    take_pages();
    pass_check();
    assert_contains(words(), "puzzle 9, Dry Feet.");
    press("p");
    assert_contains(screen(), "9. Dry Feet");
    press("q");
    assert_contains(words(), "Heavy Going ✓ passed");
}

TEST(arrows_follow_the_picture_on_a_road_map)
{
    open_lesson("when-to-stop");
    press("<Right>");
    assert_contains(screen(), "Ferry: H is 8");
    press("<Down>");
    assert_contains(screen(), "Bridge: H is");
}

TEST(a_page_stays_done_when_it_is_turned_back_to_and_passed_again)
{
    const char *page =
        "page:\nset: step=0\nsay: Go.\ndo: Step.\ngoal: step >= 1\nsolution: step=1\nthen: So.\n";
    stage_learn(text_of("P___X\nlesson: 1\n%s%s", page, page));
    press("n\n[]n\n");
    assert_contains(screen(), "Well done");
}

TEST(only_the_roads_that_the_path_takes_are_drawn_as_path)
{
    stage_learn(
        "lesson: 1\ntown A: 0,0 h=0\ntown B: 5,9 h=0\ntown C: 10,0\nroad A B: 2\nroad B C: 2\n"
        "road A C: 77\npage:\nset: step=end\nsay: Round by B.\n");
    assert_contains(screen(), "─ 77 ─");
    assert_contains(screen(), "═");
}

/* An argument names the only lesson or test to run. */
int main(int count, char *arguments[])
{
    cmocka_set_test_filter(count > 1 ? arguments[1] : NULL);
    const struct CMUnitTest tests[] = {
        STAGED(the_whole_course_can_be_finished_from_the_menu_and_is_remembered),
        STAGED(a_challenge_is_failed_by_a_wrong_attempt_and_by_too_many_walls),
        STAGED(being_shown_answers_does_not_score_and_the_quiz_goes_round_again),
        STAGED(words_that_no_longer_hold_are_marked),
        STAGED(the_end_of_a_lesson_leads_to_its_puzzle),
        STAGED(arrows_follow_the_picture_on_a_road_map),
        STAGED(a_page_stays_done_when_it_is_turned_back_to_and_passed_again),
        STAGED(only_the_roads_that_the_path_takes_are_drawn_as_path),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    for (int i = 0; i < builtin_lessons.count; i++) {
        const struct CMUnitTest lesson[] = {
            {builtin_lessons.items[i].name, a_lesson_is_passed_by_its_check_and_not_before,
             enter_lesson, stage_leave, (void *)&builtin_lessons.items[i]}};
        if (count == 1 || strcmp(arguments[1], lesson[0].name) == 0) {
            failures += cmocka_run_group_tests(lesson, NULL, NULL);
        }
    }
    return failures;
}
