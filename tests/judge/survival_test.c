/* The judge from outside, on programs that go wrong in ways that have nothing to do with A*. */
#include "support/test.h"

#include <signal.h>

#define PROGRAMS "\"${HAUNTPATH%%/*}\"/tests/judge/programs/"

static Outcome judged(const char *options, const char *how)
{
    return shell("hauntpath judge %s -- " PROGRAMS "unruly %s", options, how);
}

static const char *in_one_line(const char *text)
{
    write_text("text", text);
    return shell("tr -s ' \\n' ' ' <text").out;
}

/* Every process of `unruly` notes its id. */
static void assert_all_ended(void)
{
    int count = 0;
    int id = 0;
    for (Span rest = span_of(read_text("ids")), line; span_split(rest, '\n', &line, &rest);) {
        assert_true(span_to_int(line, 2, INT32_MAX, &id));
        assert_int_equal(kill(id, 0), -1);
        count++;
    }
    assert_true(count > 0);
}

TEST(the_verdict_says_what_went_wrong)
{
    static const char *const cases[][3] = {
        {"crash", "crashed, with signal 11", "Likely mistake: crashes"},
        {"flood", "output seems endless", "Likely mistake: too-slow"},
        {"flood-line", "output seems endless", "Likely mistake: too-slow"},
        {"deaf", "Not yet", "It never reads the problem"},
        {"daemon", "without printing a path line", "It left child processes running"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = judged("", cases[i][0]);
        assert_contains(in_one_line(outcome.out), cases[i][1]);
        assert_contains(in_one_line(outcome.out), cases[i][2]);
        assert_int_equal(outcome.status, 1);
    }
    assert_all_ended();
}

/* They run side by side, since each takes the whole time limit. */
TEST(a_program_that_never_ends_is_stopped)
{
    shell("for how in loop sleep flood-errors; do hauntpath judge --json --save $how.level "
          "-- " PROGRAMS "unruly $how >$how.json & done; wait");
    assert_contains(read_text("loop.json"), "\"mistake\":\"too-slow\"");
    assert_contains(read_text("loop.json"), "endless loop");
    assert_contains(read_text("sleep.json"), "\"mistake\":\"too-slow\"");
    assert_contains(read_text("sleep.json"), "stuck before it reads");
    assert_contains(read_text("sleep.json"), "It had not read the problem");
    assert_contains(read_text("flood-errors.json"), "output seems endless");
    assert_all_ended();
}

TEST(a_right_program_that_leaves_children_passes_and_is_told)
{
    const Outcome outcome =
        shell("hauntpath judge --json -- " PROGRAMS "unruly child " PROGRAMS "learner");
    assert_contains(outcome.out, "\"passed\":true");
    assert_contains(outcome.out, "\"left_children\":true");
    assert_all_ended();
}

TEST(what_a_program_prints_never_commands_the_terminal)
{
    static const char *const runs[][2] = {{"", "controls"}, {"", "crash"}, {"--json", "crash"}};
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        const Outcome outcome = judged(runs[i][0], runs[i][1]);
        for (const char *at = text_of("%s%s", outcome.out, outcome.err); *at != '\0'; at++) {
            assert_true(*at == '\n' || (*at >= ' ' && *at <= '~'));
        }
        assert_true(runs[i][0][0] != '\0' || strstr(outcome.out, "\\x1b[2J") != NULL);
    }
}

TEST(a_command_that_cannot_start_is_trouble_and_not_a_verdict)
{
    const Outcome outcome = shell("hauntpath judge --json -- ./missing");
    assert_string_equal(outcome.out, "");
    assert_contains(outcome.err, "cannot start './missing': there is no such file");
    assert_int_equal(outcome.status, 2);
}

TEST(saving_never_writes_over_a_program)
{
    write_text("astar.c", "int main(void) {}\n");
    const Outcome outcome = judged("--save astar.c", "deaf");
    assert_contains(outcome.err, "--save would write over astar.c");
    assert_int_equal(outcome.status, 2);
    assert_string_equal(read_text("astar.c"), "int main(void) {}\n");

    write_text("empty", "");
    for (int i = 0; i < 2; i++) {
        assert_int_equal(judged("--save empty", "deaf").status, 1);
        assert_contains(read_text("empty"), "PX");
    }
}

TEST(a_pass_is_remembered_and_a_failure_is_not)
{
    judged("", "deaf");
    assert_contains(shell("hauntpath progress --json").out, "\"grids\":false");
    shell("hauntpath judge -- " PROGRAMS "learner");
    assert_contains(shell("hauntpath progress --json").out, "\"grids\":true,\"graphs\":false");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_verdict_says_what_went_wrong),
        CASE(a_program_that_never_ends_is_stopped),
        CASE(a_right_program_that_leaves_children_passes_and_is_told),
        CASE(what_a_program_prints_never_commands_the_terminal),
        CASE(a_command_that_cannot_start_is_trouble_and_not_a_verdict),
        CASE(saving_never_writes_over_a_program),
        CASE(a_pass_is_remembered_and_a_failure_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
