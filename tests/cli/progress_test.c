#include "profile/course.h"
#include "support/test.h"

static const char progress[] = ".local/state/hauntpath/progress";

static const char *run(const char *options)
{
    const Outcome outcome = shell("hauntpath progress %s", options);
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

static void store(const char *lines)
{
    write_text(progress, text_of("format: 1\n%s", lines));
}

/* A line of progress for each built-in, such as "lesson NAME: 1". */
static const char *lines_for(const char *kind, const BuiltinList *list)
{
    const char *lines = "";
    for (int i = 0; i < list->count; i++) {
        lines = text_of("%s%s %s: 1\n", lines, kind, list->items[i].name);
    }
    return lines;
}

TEST(a_newcomer_is_shown_every_lesson_in_order_and_no_file_is_made)
{
    const char *words = run("");
    const char *json = run("--json");
    const int core = course_core().count;
    assert_contains(words, text_of("The core path (about 30 minutes): 0 of %d passed\n", core));
    assert_contains(words, " (optional): 0 of ");
    assert_contains(words, "\nNext: hauntpath learn ripples\n");
    assert_lacks(words, "Your own files");
    assert_lacks(words, "Endless");
    assert_contains(json, "{\"lessons\":[{\"name\":\"ripples\",\"state\":\"new\",\"page\":null,"
                          "\"title\":\"Ripples\",\"chapter\":\"The core path\",\"core\":true},{");
    for (int i = 0; i < builtin_lessons.count; i++) {
        const char *name = builtin_lessons.items[i].name;
        assert_contains(words, text_of(" %s", name));
        json = strstr(json, text_of("{\"name\":\"%s\",\"state\":\"new\"", name));
        assert_non_null(json);
        json = strstr(json, "\"core\":") + strlen("\"core\":");
        assert_int_equal(json[0], i < core ? 't' : 'f');
    }
    assert_string_equal(shell("find . -path '*hauntpath*'").out, "");
}

TEST(states_pages_and_the_judge_are_shown_and_the_file_is_left_alone)
{
    const char *sample = read_text(project_path("tests/samples/progress-1-course"));
    write_text(progress, sample);
    const char *words = run("");
    assert_contains(words, "  passed  ripples\n  seen    heavy-going\n"
                           "  new     a-good-guess (at page 3), ");
    assert_contains(words, "Your own A*: passed on grids, not yet passed on graphs\n");
    const char *json = run("--json");
    assert_contains(json, "{\"name\":\"ripples\",\"state\":\"passed\",\"page\":null,");
    assert_contains(json, "{\"name\":\"heavy-going\",\"state\":\"seen\",\"page\":null,");
    assert_contains(json, "{\"name\":\"a-good-guess\",\"state\":\"new\",\"page\":3,");
    assert_contains(json, "],\"endless\":{\"records\":[]},"
                          "\"own\":{\"lessons\":[],\"puzzles\":[],\"levels\":[]},"
                          "\"judge\":{\"grids\":true,\"graphs\":false},"
                          "\"next_lesson\":\"a-good-guess\"}\n");
    assert_string_equal(read_text(progress), sample);
    assert_string_equal(shell("ls .local/state/hauntpath").out, "progress\n");
}

TEST(medals_are_the_best_at_any_difficulty)
{
    store("easy first-night: 900\nhard turn-based first-night: 2850\n"
          "medal hard turn-based first-night: 3\nleast ms hard turn-based first-night: 30000\n"
          "medal puzzle feint: 2\nleast moves puzzle feint: 14\neasy endless: 9000\n");
    const char *words = run("");
    assert_contains(words, text_of("Puzzles: 1 of %d solved\n  silver  feint\nLevels: 1 of %d won\n"
                                   "  gold    first-night\nEndless: best 9000 on easy\n",
                                   builtin_puzzles.count, builtin_levels.count));
    const char *json = run("--json");
    assert_contains(json, "\"puzzles\":[{\"name\":\"feint\",\"medal\":\"silver\",\"moves\":14,"
                          "\"title\":\"Feint\",\"chapter\":\"Stale Plans\","
                          "\"lesson\":\"mind-of-a-ghost\"},{");
    assert_contains(json, "\"levels\":[{\"name\":\"first-night\",\"medal\":\"gold\",\"records\":["
                          "{\"difficulty\":\"easy\",\"turn_based\":false,\"score\":900,"
                          "\"medal\":\"bronze\",\"milliseconds\":null},"
                          "{\"difficulty\":\"hard\",\"turn_based\":true,\"score\":2850,"
                          "\"medal\":\"gold\",\"milliseconds\":30000}],");
    assert_contains(json, "\"endless\":{\"records\":[{\"difficulty\":\"easy\",\"turn_based\":false,"
                          "\"score\":9000}]}");
}

TEST(the_next_step_goes_from_lessons_to_the_judge_to_games_and_lines_fit)
{
    const char *const steps[][2] = {
        {lines_for("lesson", &builtin_lessons), "judge --starter python > astar.py\n"},
        {"judge grids: 1\n", "hauntpath judge --graphs\n"},
        {"judge graphs: 1\n", "Next: hauntpath play feint\n"},
        {lines_for("medal puzzle", &builtin_puzzles), "Next: hauntpath play first-night\n"},
        {lines_for("hard", &builtin_levels), "hauntpath edit\n"}};
    const char *lines = "";
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        lines = text_of("%s%s", lines, steps[i][0]);
        store(lines);
        assert_contains(run(""), steps[i][1]);
        assert_string_equal(run("| awk 'length > 80'"), "");
    }
    assert_contains(run("--json"), "\"next_lesson\":null}");
}

TEST(own_files_are_listed_by_kind_and_their_names_stay_text)
{
    store("hard file-my%20maze.level: 700\n");
    Profile profile;
    profile_load(&profile);
    profile_record_lesson_state(&profile, "/a/\"é\\\033[2J\xFF.lesson", LESSON_SEEN);
    profile_record_lesson_page(&profile, "/a/half.lesson", 1);
    profile_record_lesson_page(&profile, "/a/opened.lesson", 0);
    profile_record_puzzle_feat(&profile, "/a/p.level", (Feat){MEDAL_GOLD, 7});
    profile_record_puzzle_feat(&profile, "/b/p.level", (Feat){MEDAL_GOLD, 8});
    profile_free(&profile);
    assert_contains(run(""), "Your own files:\n  seen    \"é\\\uFFFD[2J\uFFFD.lesson\n"
                             "  new     half.lesson (at page 2)\n  gold    p.level, p.level\n"
                             "  bronze  my maze.level\n\n");
    assert_contains(run("--json"),
                    "\"own\":{\"lessons\":[{\"name\":\"\\\"é\\\\\\u001b[2J\\ufffd.lesson\","
                    "\"state\":\"seen\",\"page\":null},"
                    "{\"name\":\"half.lesson\",\"state\":\"new\",\"page\":2}],"
                    "\"puzzles\":[{\"name\":\"p.level\",\"medal\":\"gold\",\"moves\":7},"
                    "{\"name\":\"p.level\",\"medal\":\"gold\",\"moves\":8}],"
                    "\"levels\":[{\"name\":\"my maze.level\",\"medal\":\"bronze\",");
}

TEST(a_name_that_is_too_long_for_its_keys_is_still_one_file)
{
    static const char path[] = "/a/Урок-по-поиску-пути-часть-1.lesson";
    Profile profile;
    profile_load(&profile);
    profile_record_lesson_page(&profile, path, 3);
    profile_record_lesson_state(&profile, path, LESSON_SEEN);
    profile_free(&profile);
    const char *own = strstr(run("--json"), "\"own\":");
    assert_contains(own, "{\"lessons\":[{\"name\":\"Урок-по-поиску");
    assert_contains(own, "\"state\":\"seen\",\"page\":4}],");
    assert_lacks(own, "},{");
}

TEST(damaged_progress_is_reported_and_not_shown_as_none)
{
    write_text(".config/hauntpath/settings", "nonsense");
    assert_contains(run(""), "Next:");
    store("lesson ripples: yes\n");
    const Outcome outcome = shell("hauntpath progress --json");
    assert_int_equal(outcome.status, 2);
    assert_string_equal(outcome.out, "");
    assert_contains(outcome.err, "Your progress file cannot be used: it is damaged at line 2");
    assert_string_equal(read_text(progress), "format: 1\nlesson ripples: yes\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_newcomer_is_shown_every_lesson_in_order_and_no_file_is_made),
        CASE(states_pages_and_the_judge_are_shown_and_the_file_is_left_alone),
        CASE(medals_are_the_best_at_any_difficulty),
        CASE(the_next_step_goes_from_lessons_to_the_judge_to_games_and_lines_fit),
        CASE(own_files_are_listed_by_kind_and_their_names_stay_text),
        CASE(a_name_that_is_too_long_for_its_keys_is_still_one_file),
        CASE(damaged_progress_is_reported_and_not_shown_as_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
