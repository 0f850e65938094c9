#include "profile/progress.h"
#include "support/test.h"

static const char progress[] = ".local/state/hauntpath/progress";

static void reload(Profile *profile)
{
    profile_free(profile);
    profile_load(profile);
    assert_string_equal(buffer_string(&profile->trouble), "");
}

TEST(the_sample_of_a_course_opens_whole)
{
    write_text(progress, read_text(project_path("tests/samples/progress-1-course")));
    Profile profile;
    profile_load(&profile);
    assert_int_equal(profile_lesson_state(&profile, "ripples"), LESSON_PASSED);
    assert_int_equal(profile_lesson_state(&profile, "heavy-going"), LESSON_SEEN);
    assert_int_equal(profile_lesson_state(&profile, "a-good-guess"), LESSON_NEW);
    assert_int_equal(profile_lesson_page(&profile, "a-good-guess"), 2);
    assert_true(profile_was_judged(&profile, false) && !profile_was_judged(&profile, true));
    profile_free(&profile);
}

TEST(what_release_1_finished_is_passed)
{
    write_text(progress, "format: 1\nlesson ripples: 1\nlesson file-mine.lesson: 1\n");
    Profile profile;
    profile_load(&profile);
    assert_int_equal(profile_lesson_state(&profile, "ripples"), LESSON_PASSED);
    assert_int_equal(profile_lesson_state(&profile, "/any/mine.lesson"), LESSON_PASSED);
    assert_int_equal(profile_lesson_state(&profile, "ties"), LESSON_NEW);
    profile_free(&profile);
}

TEST(only_a_pass_writes_the_line_that_release_1_takes_for_finished)
{
    Profile profile;
    profile_load(&profile);
    profile_record_lesson_state(&profile, "ties", LESSON_NEW);
    profile_record_lesson_state(&profile, "ties", LESSON_SEEN);
    profile_record_lesson_page(&profile, "ties", 3);
    profile_record_lesson_state(&profile, "ripples", LESSON_PASSED);
    profile_record_judged(&profile, true);
    assert_string_equal(read_text(progress),
                        "; hauntpath progress\nformat: 1\nseen lesson ties: 1\n"
                        "latest page lesson ties: 3\nlesson ripples: 1\njudge graphs: 1\n");
    profile_free(&profile);
}

TEST(a_state_never_goes_down)
{
    static const LessonState steps[][2] = {
        {LESSON_NEW, LESSON_NEW},       {LESSON_SEEN, LESSON_SEEN},   {LESSON_NEW, LESSON_SEEN},
        {LESSON_PASSED, LESSON_PASSED}, {LESSON_SEEN, LESSON_PASSED}, {LESSON_NEW, LESSON_PASSED}};
    Profile profile;
    profile_load(&profile);
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        profile_record_lesson_state(&profile, "ties", steps[i][0]);
        reload(&profile);
        assert_int_equal(profile_lesson_state(&profile, "ties"), steps[i][1]);
    }
    profile_free(&profile);
}

TEST(the_latest_page_is_kept_whichever_copy_saves_last)
{
    Profile one;
    Profile other;
    profile_load(&one);
    profile_record_lesson_page(&one, "ties", 4);
    profile_load(&other);
    profile_record_lesson_page(&other, "ties", 1);
    profile_record_lesson_page(&one, "ripples", 2);
    reload(&other);
    assert_int_equal(profile_lesson_page(&other, "ties"), 1);
    assert_int_equal(profile_lesson_page(&other, "ripples"), 2);
    profile_record_lesson_page(&one, "ties", 0);
    reload(&other);
    assert_int_equal(profile_lesson_page(&other, "ties"), 0);
    profile_free(&one);
    profile_free(&other);
}

TEST(a_page_that_no_lesson_could_have_is_the_first)
{
    write_text(progress, "format: 1\nlatest page lesson ties: 4294967295\n");
    Profile profile;
    profile_load(&profile);
    assert_int_equal(profile_lesson_page(&profile, "ties"), 0);
    profile_free(&profile);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_sample_of_a_course_opens_whole),
        CASE(what_release_1_finished_is_passed),
        CASE(only_a_pass_writes_the_line_that_release_1_takes_for_finished),
        CASE(a_state_never_goes_down),
        CASE(the_latest_page_is_kept_whichever_copy_saves_last),
        CASE(a_page_that_no_lesson_could_have_is_the_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
