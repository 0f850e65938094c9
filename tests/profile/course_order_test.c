/* Which lesson is next, and which puzzle goes with a lesson. */
#include "profile/course.h"
#include "support/test.h"

static const Builtin *lesson(int index)
{
    return &builtin_lessons.items[index];
}

static void record_all(Profile *profile, int end, LessonState reached)
{
    for (int i = 0; i < end; i++) {
        profile_record_lesson_state(profile, lesson(i)->name, reached);
    }
}

TEST(the_core_path_is_the_lessons_whose_files_say_so)
{
    const Chapter core = course_core();
    assert_true(core.first == 0 && core.count > 1 && core.count < builtin_lessons.count);
    for (int i = 0; i < builtin_lessons.count; i++) {
        const bool says_so =
            strstr(builtin_text(lesson(i)->name), "chapter: The core path\n") != NULL;
        assert_int_equal(says_so, i < core.count);
    }
}

TEST(a_seen_lesson_waits_for_the_rest_of_the_core_path_but_not_for_what_is_optional)
{
    const int core = course_core().count;
    Profile profile;
    profile_load(&profile);
    assert_ptr_equal(course_next_lesson(&profile), lesson(0));
    record_all(&profile, 1, LESSON_PASSED);
    record_all(&profile, 3, LESSON_SEEN);
    assert_ptr_equal(course_next_lesson(&profile), lesson(3));
    record_all(&profile, core, LESSON_SEEN);
    assert_ptr_equal(course_next_lesson(&profile), lesson(1));
    assert_int_equal(course_passed(&profile, course_whole()), 1);
    record_all(&profile, core, LESSON_PASSED);
    assert_ptr_equal(course_next_lesson(&profile), lesson(core));
    record_all(&profile, builtin_lessons.count, LESSON_PASSED);
    assert_null(course_next_lesson(&profile));
    profile_free(&profile);
}

TEST(a_lesson_that_was_left_part_way_is_next_until_it_is_passed)
{
    Profile profile;
    profile_load(&profile);
    record_all(&profile, 1, LESSON_SEEN);
    profile_record_lesson_page(&profile, lesson(0)->name, 2);
    assert_ptr_equal(course_next_lesson(&profile), lesson(0));
    record_all(&profile, 1, LESSON_PASSED);
    assert_ptr_equal(course_next_lesson(&profile), lesson(1));
    profile_free(&profile);
}

TEST(a_lesson_leads_to_its_first_unsolved_puzzle_and_then_to_its_first)
{
    static const char *const order[] = {"dry-feet", "welcome-mat", "no-way-back", "double-helping",
                                        "dry-feet"};
    Profile profile;
    profile_load(&profile);
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        assert_string_equal(course_puzzle_for(&profile, "heavy-going")->name, order[i]);
        profile_record_puzzle_feat(&profile, order[i], (Feat){MEDAL_BRONZE, 20});
    }
    assert_null(course_puzzle_for(&profile, "heavy"));
    profile_free(&profile);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_core_path_is_the_lessons_whose_files_say_so),
        CASE(a_seen_lesson_waits_for_the_rest_of_the_core_path_but_not_for_what_is_optional),
        CASE(a_lesson_that_was_left_part_way_is_next_until_it_is_passed),
        CASE(a_lesson_leads_to_its_first_unsolved_puzzle_and_then_to_its_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
