#include "profile/progress.h"
#include "support/test.h"

#include <sys/wait.h>
#include <unistd.h>

static const char progress[] = ".local/state/hauntpath/progress";
static const char settings[] = ".config/hauntpath/settings";

TEST(the_samples_of_format_1_open_whole)
{
    write_text(progress, read_text(project_path("tests/samples/progress-1")));
    write_text(settings, read_text(project_path("tests/samples/settings-1")));
    Profile profile;
    profile_load(&profile);
    assert_string_equal(buffer_string(&profile.trouble), "");
    assert_int_equal(profile_best_score(&profile, "first-night", DIFFICULTY_NORMAL, PACE_REAL_TIME),
                     2650);
    assert_int_equal(profile_best_score(&profile, "first-night", DIFFICULTY_HARD, PACE_REAL_TIME),
                     0);
    assert_int_equal(
        profile_best_score(&profile, "/anywhere/my maze.level", DIFFICULTY_HARD, PACE_REAL_TIME),
        700);
    assert_int_equal(profile_best_score(&profile, "endless", DIFFICULTY_EASY, PACE_REAL_TIME),
                     9000);
    assert_int_equal(profile_lesson_state(&profile, "ripples"), LESSON_PASSED);
    assert_int_equal(profile_lesson_state(&profile, "ties"), LESSON_NEW);
    const int wanted[SETTING_COUNT] = {DIFFICULTY_HARD, 1, 1, 0};
    for (Setting setting = 0; setting < SETTING_COUNT; setting++) {
        assert_int_equal(profile_setting(&profile, setting), wanted[setting]);
    }
    profile_free(&profile);
}

TEST(a_damaged_or_newer_file_is_reported_and_kept)
{
    static const char *const files[][2] = {{"format: 2\nnormal a: 5\n", "from a newer hauntpath"},
                                           {"format: 1\nnormal a: lots\n", "damaged at line 2"},
                                           {"", "damaged"}};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_text(progress, files[i][0]);
        Profile profile;
        profile_load(&profile);
        assert_contains(buffer_string(&profile.trouble), files[i][1]);
        profile_record_score(&profile, "b", DIFFICULTY_EASY, PACE_REAL_TIME, 10);
        assert_int_equal(profile_best_score(&profile, "b", DIFFICULTY_EASY, PACE_REAL_TIME), 10);
        assert_string_equal(read_text(progress), files[i][0]);
        profile_free(&profile);
    }
}

TEST(two_running_copies_lose_nothing)
{
    enum { EACH = 25 };
    Profile profile;
    profile_load(&profile);
    const pid_t child = fork();
    for (int i = 0; i < EACH; i++) {
        profile_record_score(&profile, text_of("%d", 2 * i + (child == 0)), DIFFICULTY_EASY,
                             PACE_REAL_TIME, 7);
        profile_record_score(&profile, "shared", DIFFICULTY_EASY, PACE_REAL_TIME,
                             child == 0 ? 900 : i);
    }
    if (child == 0) {
        _exit(0);
    }
    waitpid(child, NULL, 0);
    profile_free(&profile);
    profile_load(&profile);
    for (int i = 0; i < 2 * EACH; i++) {
        assert_int_equal(
            profile_best_score(&profile, text_of("%d", i), DIFFICULTY_EASY, PACE_REAL_TIME), 7);
    }
    assert_int_equal(profile_best_score(&profile, "shared", DIFFICULTY_EASY, PACE_REAL_TIME), 900);
    profile_free(&profile);
}

TEST(a_home_that_cannot_be_written_is_mentioned_once)
{
    /* A file in the folder's place stops even root. */
    write_text(".local", "");
    Profile profile;
    profile_load(&profile);
    profile_record_lesson_state(&profile, "ripples", LESSON_PASSED);
    assert_contains(buffer_string(&profile.trouble), "Could not save your progress");
    buffer_truncate(&profile.trouble, 0);
    profile_record_lesson_state(&profile, "ties", LESSON_PASSED);
    assert_true(profile.trouble.length == 0 &&
                profile_lesson_state(&profile, "ties") == LESSON_PASSED);
    profile_free(&profile);
}

TEST(a_setting_from_a_later_release_is_kept)
{
    write_text(settings, "format: 1\nsound: loud\n");
    Profile profile;
    profile_load(&profile);
    profile_cycle_setting(&profile, SETTING_ASCII);
    assert_contains(read_text(settings), "sound: loud\nascii: yes\n");
    profile_free(&profile);
}

TEST(files_are_told_apart_by_their_whole_paths)
{
    static const char *const pairs[][2] = {
        {"/a/level1.level", "/b/level1.level"},
        {"/a/Урок-по-поиску-пути-часть-1.lesson", "/a/Урок-по-поиску-пути-часть-2.lesson"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        Profile profile;
        profile_load(&profile);
        profile_record_lesson_state(&profile, pairs[i][0], LESSON_PASSED);
        profile_record_score(&profile, pairs[i][0], DIFFICULTY_EASY, PACE_REAL_TIME, 5);
        profile_free(&profile);
        profile_load(&profile);
        for (int j = 0; j < 2; j++) {
            assert_int_equal(profile_lesson_state(&profile, pairs[i][j]),
                             j == 0 ? LESSON_PASSED : LESSON_NEW);
            assert_int_equal(profile_best_of_all(&profile, pairs[i][j], DIFFICULTY_EASY),
                             j == 0 ? 5 : 0);
        }
        profile_free(&profile);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_samples_of_format_1_open_whole),
        CASE(a_damaged_or_newer_file_is_reported_and_kept),
        CASE(two_running_copies_lose_nothing),
        CASE(a_home_that_cannot_be_written_is_mentioned_once),
        CASE(a_setting_from_a_later_release_is_kept),
        CASE(files_are_told_apart_by_their_whole_paths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
