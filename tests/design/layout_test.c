/* The shape of src/, as docs/code.md describes it. */
#include "support/test.h"

enum { MOST_FILES = 24 };

/* A folder may include only those that come after it. search/fast is a private part of search. */
static const char *const layers[] = {"cli",
                                     "cli/commands",
                                     "ui",
                                     "ui/editor",
                                     "ui/drawing",
                                     "ui/own",
                                     "ui/play",
                                     "ui/lesson",
                                     "ui/course",
                                     "ui/inspector",
                                     "ui/roads",
                                     "ui/map",
                                     "ui/terminal",
                                     "ui/widgets",
                                     "profile",
                                     "tutor/judge",
                                     "tutor/verdict",
                                     "tutor/trial",
                                     "tutor/starters",
                                     "tutor/checks",
                                     "tutor/lessons",
                                     "tutor/figure",
                                     "tutor/paper",
                                     "tutor/layout",
                                     "tutor",
                                     "tutor/faulty",
                                     "game/puzzles",
                                     "game/bots",
                                     "game",
                                     "game/ghosts",
                                     "level/edit",
                                     "level/draft",
                                     "level/formats",
                                     "level/loose",
                                     "level/graphs",
                                     "level/graph_lines",
                                     "level",
                                     "search/roads",
                                     "search/prepared",
                                     "search",
                                     "base/process",
                                     "base/files",
                                     "base",
                                     NULL};

/* A line for each include: the module, and the module that it includes. */
static const char *includes(void)
{
    const Outcome found = shell("cd %s && grep '^#include \"' */*.[ch] */*/*.[ch] | "
                                "sed 's/[.][ch]:#include \"/ /; s/[.]h\"$//'",
                                project_path("src"));
    assert_contains(found.out, "search/search search/fast/lane\n");
    return found.out;
}

static int layer_of(Span module)
{
    const char *path = text_of("%.*s", (int)module.length, module.start);
    const char *folder = text_of("%.*s", (int)(strrchr(path, '/') - path), path);
    const int layer =
        keyword_find(layers, span_of(strcmp(folder, "search/fast") == 0 ? "search" : folder));
    if (layer < 0) {
        fail_msg("%s is a new folder: give it a place in this list, and in docs/code.md", folder);
    }
    return layer;
}

TEST(includes_point_one_way)
{
    for (Span rest = span_of(includes()), line, from, to;
         span_split(rest, '\n', &line, &rest) || line.length > 0;) {
        span_split(line, ' ', &from, &to);
        const bool joins_equals = span_starts_with(from, "tutor/") && span_starts_with(to, "game/");
        const bool is_private =
            span_starts_with(to, "search/fast/") && !span_starts_with(from, "search/");
        if (layer_of(from) > layer_of(to) || joins_equals || is_private) {
            fail_msg("%.*s must not include %.*s", SPAN_SHOWN(from), SPAN_SHOWN(to));
        }
    }
}

TEST(no_modules_include_each_other_in_a_circle)
{
    write_text("includes", includes());
    const Outcome sorted = shell("tsort includes");
    assert_string_equal(sorted.err, "");
    assert_int_equal(sorted.status, 0);
}

static const char *files_that_say(const char *pattern)
{
    return shell("cd %s && grep -lE '%s' */*.[ch] */*/*.[ch] | sed 's|/[^/]*$||' | sort -u",
                 project_path("src"), pattern)
        .out;
}

TEST(curses_and_the_fast_lane_stay_in_their_folders)
{
    assert_string_equal(files_that_say("include <(n?curses|term)[.]h>"), "ui/terminal\n");
    assert_string_equal(files_that_say("_lane|lane_|FastLane|[.>]lane"), "search\nsearch/fast\n");
}

TEST(no_error_is_thrown_away)
{
    assert_string_equal(files_that_say("&[(]Error[)]"), "");
}

TEST(no_folder_is_crowded)
{
    const Outcome crowded =
        shell("cd %s && find . -type f | sed 's|/[^/]*$||' | sort | uniq -c | awk '$1 > %d'",
              project_path("src"), MOST_FILES);
    assert_string_equal(crowded.out, "");
    assert_string_equal(crowded.err, "");
}

/* In Turkish, the small form of I is not i. */
TEST(case_never_depends_on_the_locale)
{
    assert_string_equal(files_that_say("include <(ctype|strings)[.]h>"), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(includes_point_one_way),
        CASE(no_modules_include_each_other_in_a_circle),
        CASE(curses_and_the_fast_lane_stay_in_their_folders),
        CASE(no_error_is_thrown_away),
        CASE(no_folder_is_crowded),
        CASE(case_never_depends_on_the_locale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
