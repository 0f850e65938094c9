#include "support/test.h"
#include "tutor/checks/load.h"
#include "tutor/lessons/tutorial.h"

static const char *loaded(const char *text)
{
    Source *source = source_of(text);
    Lesson lesson;
    lesson_load(&lesson, source);
    lesson_free(&lesson);
    return problems_of(source);
}

/* Loading checks every claim, and that each task begins unmet and is met by its solution. */
TEST(every_lesson_is_true_of_its_own_map_and_has_no_idle_page)
{
    assert_true(builtin_lessons.count >= 12);
    for (int i = 0; i < builtin_lessons.count; i++) {
        Source source;
        Lesson lesson;
        source_open_builtin(&source, &builtin_lessons.items[i]);
        lesson_load(&lesson, &source);
        assert_string_equal(problems_of(&source), "");
        for (int page = 0; page < lesson.pages; page++) {
            assert_true(lesson_has(&lesson, page, PART_GOAL) || lesson_asks(&lesson, page) ||
                        lesson_has(&lesson, page, PART_CARD));
        }
        lesson_free(&lesson);
        source_free(&source);
    }
}

TEST(the_samples_of_format_1_open_whole)
{
    assert_string_equal(loaded(read_text(project_path("tests/samples/format-1-roads.lesson"))), "");
    Lesson lesson;
    Tutorial tutorial;
    assert_true(tutorial_load(&lesson,
                              source_of(read_text(project_path("tests/samples/format-1.lesson")))));
    tutorial_init(&tutorial, &lesson, NULL, NULL);
    tutorial_open_page(&tutorial, 0);
    assert_int_equal(lesson.pages, 3);
    assert_string_equal(buffer_string(&tutorial.text), "From 0,0 to 4,0, at a cost of 10.");
    tutorial_solve(&tutorial);
    assert_string_equal(buffer_string(&tutorial.text), "Now it costs 4.");
    tutorial_free(&tutorial);
    lesson_free(&lesson);
}

TEST(a_teachers_mistakes_are_placed_and_named)
{
    static const char *const mistakes[][2] = {
        {"claim: cost = 3", "5:8: error: this claim is false: cost = 3 comes to 2 = 3"},
        {"claim: cost=2", "write comparisons with spaces"},
        {"say: {cots}", "did you mean 'cost'?"},
        {"say: {cost", "a { is never closed"},
        {"say: {g@9,9}", "'9,9' is not a tile"},
        {"say: {versus.cost}", "needs a second search"},
        {"set: stpe=1", "did you mean 'step'?"},
        {"set: wall=0,0", "a wall cannot go on the start"},
        {"sya: hello", "did you mean 'say'?"},
        {"do: x", "this page has no goal: line"},
        {"do: x\ngoal: cost = 2\nsolution: step=1\nthen: y", "this goal is met as the page opens"},
        {"do: x\ngoal: step = 2\nsolution: step=1\nthen: y",
         "the solution does not meet this goal"},
        {"do: x\ngoal: found = no\nsolution: wall=1,0\nthen: y",
         "add 'walls' to this page's allow line"},
        {"town A: 1,1", "'town' lines go above the first page"},
    };
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        assert_contains(loaded(text_of("P_X\nlesson: 1\npage:\nsay: Hello.\n%s\n", mistakes[i][0])),
                        mistakes[i][1]);
    }
    assert_contains(loaded("P_X\nlesson: 3\n"), "lesson format 3 is newer");
    assert_contains(loaded("lesson: 1\npage:\nsay: x\n"), "there is no grid and no graph");
    assert_contains(loaded("lesson: 1\ntown A: 0,0\nroad A B: 3\n"), "no town above is called 'B'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(every_lesson_is_true_of_its_own_map_and_has_no_idle_page),
        CASE(the_samples_of_format_1_open_whole),
        CASE(a_teachers_mistakes_are_placed_and_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
