/* What release 1 did and stored, held against every later release. See record.sh. */
#include "level/edit/document.h"
#include "profile/progress.h"
#include "support/test.h"
#include "tutor/lessons/tutorial.h"

static const char *pinned(const char *name)
{
    return project_path(text_of("tests/release-1/%s", name));
}

static void assert_as_recorded(const char *part, const char *transcript)
{
    write_text("now.txt", transcript);
    const Outcome differences = shell("diff %s.txt now.txt", pinned(part));
    assert_string_equal(differences.out, "");
    assert_int_equal(differences.status, 0);
}

static void replay(const char *part)
{
    const Outcome outcome = shell("sh %s %s", pinned("record.sh"), part);
    assert_string_equal(outcome.err, "");
    assert_as_recorded(part, outcome.out);
}

TEST(searches_take_the_same_tiles_in_the_same_order)
{
    replay("searches");
}

TEST(games_play_tick_for_tick)
{
    replay("games");
}

TEST(files_are_read_and_generated_alike)
{
    replay("files");
}

/* A page's words are its author's, but every number in them comes from the search. */
static void take_lesson(const char *path, Buffer *out)
{
    Source *source = source_of(read_text(path));
    Lesson lesson;
    Tutorial tutorial;
    assert_true(tutorial_load(&lesson, source));
    tutorial_init(&tutorial, &lesson, NULL, NULL);
    for (int page = 0; page < lesson.pages; page++) {
        tutorial_open_page(&tutorial, page);
        buffer_printf(out, "%s %d => %016" PRIx64, path_base(path), page + 1,
                      buffer_fingerprint(&tutorial.text));
        tutorial_solve(&tutorial);
        assert_true(tutorial.is_done);
        buffer_printf(out, ", solved at step %d: %016" PRIx64 "\n", study_step(&tutorial.study),
                      buffer_fingerprint(&tutorial.text));
    }
    tutorial_free(&tutorial);
    lesson_free(&lesson);
}

TEST(lessons_say_the_same_before_and_after_each_task)
{
    PathList lessons = {0};
    Buffer transcript = {0};
    path_list_add(&lessons, pinned("lessons"), ".lesson");
    for (size_t i = 0; i < lessons.count; i++) {
        take_lesson(lessons.paths[i], &transcript);
    }
    path_list_free(&lessons);
    assert_as_recorded("lessons", keep(buffer_take(&transcript)));
}

TEST(progress_and_settings_open_whole)
{
    write_text(".local/state/hauntpath/progress", read_text(pinned("stored/progress")));
    write_text(".config/hauntpath/settings", read_text(pinned("stored/settings")));
    Profile profile;
    profile_load(&profile);
    assert_string_equal(buffer_string(&profile.trouble), "");
    assert_int_equal(profile_best_score(&profile, "/home/author/my maze.level", DIFFICULTY_NORMAL,
                                        PACE_REAL_TIME),
                     1510);
    assert_int_equal(profile_setting(&profile, SETTING_DIFFICULTY), DIFFICULTY_HARD);
    assert_int_equal(profile_setting(&profile, SETTING_TURN_BASED), 1);
    assert_int_equal(profile_setting(&profile, SETTING_ASCII), 1);
    profile_free(&profile);
}

/* Returns the document, which holds all that is below the copy's first line. */
static Document recover(const char *sample, const char *wanted)
{
    const char *copy = read_text(pinned(sample));
    write_text(".local/state/hauntpath/recovery/4242-0.level", copy);
    Document document;
    Buffer trouble = {0};
    assert_true(document_recover(&document, wanted, &trouble));
    assert_int_equal(trouble.length, 0);
    assert_true(document_is_modified(&document));
    assert_string_equal(canonical(&document.edit.level),
                        canonical(level_of(strchr(copy, '\n') + 1)));
    return document;
}

TEST(recovery_copies_open_whole)
{
    Document document = recover("stored/recovery-of-a-new-level", NULL);
    assert_null(document_path(&document));
    document_close(&document);

    document = recover("stored/recovery-of-a-file", "/home/author/cellar.level");
    assert_string_equal(document_path(&document), "/home/author/cellar.level");
    /* The copy still knows the file that it was made from, so saving asks no question. */
    Source original;
    Error error;
    assert_true(source_open(&original, project_path("tests/samples/format-1.level"), &error));
    assert_true(document.origin.fingerprint == original.fingerprint);
    source_free(&original);
    document_close(&document);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(searches_take_the_same_tiles_in_the_same_order),
        CASE(games_play_tick_for_tick),
        CASE(files_are_read_and_generated_alike),
        CASE(lessons_say_the_same_before_and_after_each_task),
        CASE(progress_and_settings_open_whole),
        CASE(recovery_copies_open_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
