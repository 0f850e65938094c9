/* The judge from outside, on programs as learners write them. `make verdicts` tries many more. */
#include "level/builtin.h"
#include "support/test.h"
#include "tutor/verdict/cause.h"

/* Built beside the program under test. */
#define LEARNER "\"${HAUNTPATH%%/*}/tests/judge/programs/learner\""

/* The Python that the lesson gives in pieces, as a learner would put it together. */
static const char *python_search(void)
{
    write_text("lesson", builtin_text("the-loop"));
    return shell("sed -n '/^say: In C/q; s/^card:     /    /p' lesson").out;
}

static const char c_search[] =
    "int *g = new_array(node_count, sizeof *g), *parent = new_array(node_count, sizeof *g);\n"
    "int *depth = new_array(node_count, sizeof *g), *open = new_array(node_count, sizeof *g);\n"
    "open[0] = start, depth[start] = 1;\n"
    "for (int count = 1; count > 0;) {\n"
    "    int best = 0;\n"
    "    for (int i = 1; i < count; i++)\n"
    "        if (g[open[i]] + h(open[i]) < g[open[best]] + h(open[best])) best = i;\n"
    "    int node = open[best];\n"
    "    open[best] = open[--count];\n"
    "    expand(node);\n"
    "    if (node == goal) {\n"
    "        for (int i = depth[goal]; i-- > 0; node = parent[node]) path[i] = node;\n"
    "        return depth[goal];\n"
    "    }\n"
    "    const Step *steps;\n"
    "    for (int i = neighbours(node, &steps); i-- > 0;) {\n"
    "        int to = steps[i].node, cost = g[node] + steps[i].cost;\n"
    "        if (depth[to] == 0) open[count++] = to; else if (cost >= g[to]) continue;\n"
    "        g[to] = cost, parent[to] = node, depth[to] = depth[node] + 1;\n"
    "    }\n"
    "}\n";

/* In each, the direct way is dear. */
static const struct {
    const char *option;
    const char *problem;
    const char *path;
} kinds[] = {
    {"", "3 2  0 0  2 0  1 9 1  1 1 1", "\npath 0 0 0 1 1 1 2 1 2 0\n"},
    {"--graphs", "3 3  0 2  2 1 0  0 2 9  0 1 1  1 2 1", "\npath 0 1 2\n"},
};

static void try_starter(const char *language, const char *file, const char *build, const char *run,
                        const char *search)
{
    write_text("search", search);
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        shell("hauntpath judge --starter %s %s >%s", language, kinds[i].option, file);
        const Outcome as_printed = shell("%s && echo %s | %s", build, kinds[i].problem, run);
        assert_string_equal(as_printed.err, "");
        assert_string_equal(as_printed.out, "path none\n");

        write_text(file, shell("sed '/WRITE YOUR SEARCH HERE/r search' %s", file).out);
        assert_contains(shell("%s && echo %s | %s", build, kinds[i].problem, run).out,
                        kinds[i].path);
        assert_contains(shell("hauntpath judge %s -- %s", kinds[i].option, run).out,
                        "could have made every expansion");
    }
}

TEST(the_starters_run_as_printed_and_one_search_serves_grids_and_graphs)
{
    try_starter("c", "astar.c", "cc -Wall -Wextra -o astar astar.c", "./astar", c_search);
    try_starter("python", "astar.py", "true", "python3 astar.py", python_search());
}

static Outcome judged(const char *switches)
{
    return shell("hauntpath judge --json --save smallest.level %s -- " LEARNER " %s",
                 strstr(switches, "graphs") != NULL ? "--graphs" : "", switches);
}

TEST(right_programs_pass)
{
    static const char *const programs[] = {"heap random debug", "high-h no-goal crlf",
                                           "graphs heap newest", "graphs silent"};
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        const Outcome outcome = judged(programs[i]);
        assert_contains(outcome.out, "\"passed\":true");
        assert_int_equal(outcome.status, 0);
    }
}

TEST(each_mistake_is_named_with_a_lesson_and_a_level_that_open)
{
    static const char *const mistakes[][2] = {
        {"unit-costs low-h", "ignores-costs"},
        {"graphs bfs", "ignores-costs"},
        {"heap greedy random", "ignores-g"},
        {"no-update newest", "never-improves"},
        {"graphs heap no-update silent", "never-improves"},
        {"heap squared high-h", "overestimates"},
        {"graphs h-times-10", "overestimates"},
        {"graphs on-sight oldest", "stops-early"},
        {"through-walls", "illegal-step"},
        {"heap backwards", "reversed-path"},
        {"trusts-a-path", "crashes"},
    };
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        shell("rm -f smallest.level");
        const Outcome outcome = judged(mistakes[i][0]);
        assert_contains(outcome.out, text_of("\"mistake\":\"%s\"", mistakes[i][1]));
        assert_int_equal(outcome.status, 1);
        assert_int_equal(shell("hauntpath check smallest.level").status, 0);
        assert_true(strlen(read_text("smallest.level")) < 600);
        const char *lesson = strstr(outcome.out, "\"lesson\":\"");
        assert_non_null(lesson);
        lesson += strlen("\"lesson\":\"");
        assert_non_null(builtin_text(text_of("%.*s", (int)strcspn(lesson, "\""), lesson)));
    }
}

TEST(every_cause_points_to_a_lesson_that_exists)
{
    for (Cause cause = CAUSE_UNKNOWN + 1; cause < CAUSE_COUNT; cause++) {
        assert_non_null(builtin_named(&builtin_lessons, cause_words[cause].lesson));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_starters_run_as_printed_and_one_search_serves_grids_and_graphs),
        CASE(right_programs_pass),
        CASE(each_mistake_is_named_with_a_lesson_and_a_level_that_open),
        CASE(every_cause_points_to_a_lesson_that_exists),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
