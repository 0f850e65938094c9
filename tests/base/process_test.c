/* Running other people's programs. Every one here ends by itself within half a minute. */
#include "base/process/quote.h"
#include "base/process/run.h"
#include "support/test.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MS = 20000, BRIEFLY_MS = 200, MEGABYTE = 1 << 20 };

static Run run;
static Buffer lines;

static void note_line(void *context, Span line)
{
    buffer_add_bytes(context, line.start, line.length);
    buffer_add_char(context, '|');
}

/* Fills in what the request leaves out, and sets `run` and `lines`. */
static void run_command(char *const command[], RunRequest request)
{
    run_free(&run);
    buffer_free(&lines);
    request.command = command;
    request.most_ms = request.most_ms > 0 ? request.most_ms : PATIENCE_MS;
    request.most_output = request.most_output > 0 ? request.most_output : 64 * MEGABYTE;
    request.on_line = request.on_line != NULL ? request.on_line : note_line;
    request.context = &lines;
    run = run_program(&request);
}

static void run_script(const char *script, RunRequest request)
{
    run_command((char *[]){"sh", "-c", (char *)script, NULL}, request);
}

static Span a_megabyte(void)
{
    return span_of(text_of("%*s", MEGABYTE, ""));
}

static bool is_running(const char *id_file)
{
    const int id = (int)strtol(read_text(id_file), NULL, 10);
    assert_true(id > 1);
    return kill(id, 0) == 0;
}

TEST(a_program_gets_its_input_and_is_heard_line_by_line)
{
    run_script("cat; echo oops >&2; exit 3", (RunRequest){.input = span_of("a b\r\n\nlast")});
    assert_int_equal(run.ending, RUN_EXITED);
    assert_int_equal(run.code, 3);
    assert_string_equal(buffer_string(&lines), "a b||last|");
    assert_string_equal(buffer_string(&run.err.tail), "oops\n");
    assert_int_equal(run.input_read, 10);
    assert_false(run.left_children);
}

TEST(no_shell_reads_the_arguments_or_the_file)
{
    run_command((char *[]){"echo", "$HOME; *", NULL}, (RunRequest){0});
    assert_string_equal(buffer_string(&lines), "$HOME; *|");

    shell("echo 'touch ran' >astar.py; chmod +x astar.py");
    run_command((char *[]){"./astar.py", NULL}, (RunRequest){0});
    assert_int_equal(run.ending, RUN_NOT_STARTED);
    assert_int_not_equal(access("ran", F_OK), 0);
}

TEST(a_failure_to_start_names_its_cause)
{
    static char *const cases[][2] = {
        {"no-such-thing", "no such command"}, {"./absent", "no such file"},
        {"astar.c", "put ./ before"},         {"./astar.c", "compile it"},
        {"./script", "interpreter that it"},  {"", "no such command"},
    };
    shell("touch astar.c; echo '#!/no/such/python' >script; chmod +x script");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        run_command((char *[]){cases[i][0], NULL}, (RunRequest){0});
        assert_int_equal(run.ending, RUN_NOT_STARTED);
        assert_contains(run.error.message, cases[i][1]);
    }
}

TEST(a_large_input_never_deadlocks)
{
    const RunRequest large = {.input = a_megabyte()};
    run_script("cat", large);
    assert_int_equal(run.out.length, MEGABYTE);
    assert_int_equal(run.input_read, MEGABYTE);

    run_script("exec <&-; sleep 0.1; echo deaf", large);
    assert_int_equal(run.ending, RUN_EXITED);
    assert_string_equal(buffer_string(&lines), "deaf|");
    assert_int_equal(run.input_read, 0);
}

TEST(a_crash_gives_its_signal_and_can_leave_no_core)
{
    run_script("ulimit -H -c; kill -SEGV $$", (RunRequest){0});
    assert_int_equal(run.ending, RUN_SIGNALLED);
    assert_int_equal(run.code, SIGSEGV);
    assert_string_equal(buffer_string(&lines), "0|");
}

TEST(time_runs_out_whatever_the_program_does_meanwhile)
{
    static const char *const scripts[] = {"exec sleep 30", "exec <&- >&- 2>&-; exec sleep 30",
                                          "trap '' TERM INT HUP; sleep 30"};
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        run_script(scripts[i], (RunRequest){.input = a_megabyte(), .most_ms = BRIEFLY_MS});
        assert_int_equal(run.ending, RUN_TIMED_OUT);
        assert_true(run.wall_ms >= BRIEFLY_MS);
    }
}

TEST(work_is_counted_and_sleep_is_not)
{
    run_script("ulimit -t 1; while :; do :; done", (RunRequest){0});
    const int working = run.cpu_ms;
    run_script("sleep 0.2", (RunRequest){0});
    assert_true(working > 500 && run.cpu_ms < run.wall_ms);
}

TEST(a_flood_is_stopped_and_only_its_tail_is_kept)
{
    static const char *const scripts[] = {"yes | head -c 200000000", "yes | head -c 200000000 >&2",
                                          "head -c 200000000 /dev/zero"};
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        run_script(scripts[i], (RunRequest){.most_output = MEGABYTE});
        assert_int_equal(run.ending, RUN_FLOODED);
        assert_true(run.out.length + run.err.length < 8 * MEGABYTE);
        assert_int_equal(run.out.tail.length + run.err.tail.length, RUN_TAIL);
    }
    run_script("head -c 20000000 /dev/zero; echo; echo end", (RunRequest){0});
    assert_int_equal(lines.length, RUN_LONGEST_LINE + strlen("|end|"));
    assert_string_equal(run.out.tail.bytes + RUN_TAIL - 4, "end\n");
}

TEST(there_is_no_terminal_to_open)
{
    run_script("[ $(ps -o pgid= -p $$) = $$ ] && ! (: </dev/tty)", (RunRequest){0});
    assert_int_equal(run.ending, RUN_EXITED);
    assert_int_equal(run.code, 0);
}

#ifdef __linux__
TEST(children_are_ended_even_if_they_leave_the_group)
{
    run_script("sleep 30 & echo $! >child; echo done", (RunRequest){0});
    assert_int_equal(run.ending, RUN_EXITED);
    assert_string_equal(buffer_string(&lines), "done|");
    assert_true(run.left_children);
    assert_false(is_running("child"));

    run_script("setsid sh -c 'setsid sleep 30 & echo $! >grandchild; wait' >/dev/null 2>&1 & "
               "for i in $(seq 2000); do [ -s grandchild ] || sleep 0.01; done",
               (RunRequest){0});
    assert_true(run.left_children);
    assert_false(is_running("grandchild"));
}

TEST(the_memory_of_children_counts_too)
{
    run_script("(hoard=$(head -c 40000000 /dev/zero | tr '\\0' x); sleep 30; :); :",
               (RunRequest){.most_memory = 30 * MEGABYTE});
    assert_int_equal(run.ending, RUN_OUT_OF_MEMORY);
}
#endif

TEST(our_other_children_are_left_alone)
{
    const pid_t bystander = fork();
    if (bystander == 0) {
        sleep(30);
        _exit(0);
    }
    run_script("sleep 30 & kill -TERM 0", (RunRequest){0});
    const pid_t ended = waitpid(bystander, NULL, WNOHANG);
    assert_int_equal(ended, 0);
    kill(bystander, SIGKILL);
    waitpid(bystander, NULL, 0);
    assert_int_equal(run.code, SIGTERM);
}

/* As a terminal does with Ctrl-C, this signals the caller's whole group. */
static void signal_own_group(void *context, Span line)
{
    (void)context;
    kill(0, (int)strtol(line.start, NULL, 10));
}

TEST(the_program_ends_when_the_caller_is_killed)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGKILL};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        const pid_t caller = fork();
        if (caller == 0) {
            signal(SIGINT, SIG_DFL);
            if (setpgid(0, 0) == 0) {
                run_script(text_of("echo $$ >program; echo %d; exec sleep 30", numbers[i]),
                           (RunRequest){.on_line = signal_own_group});
            }
            _exit(0);
        }
        int status;
        waitpid(caller, &status, 0);
        assert_true(WIFSIGNALED(status) && WTERMSIG(status) == numbers[i]);
        for (int tries = 0; tries < 500 && is_running("program"); tries++) {
            shell("sleep 0.02");
        }
        assert_false(is_running("program"));
    }
}

TEST(quoted_text_cannot_command_a_terminal)
{
    static const char raw[] = "é\tb\r\n\033[2J\0\r\a\xc2\x9b\x9b\xe2\x80\x8f\xe2\x80\xa8\xe2\x80";
    Buffer safe = {0};
    quote_safely(&safe, (Span){raw, sizeof raw - 1});
    assert_string_equal(keep(buffer_take(&safe)), "é b\n\\x1b[2J\\x00\\x0d\\x07\\xc2\\x9b\\x9b"
                                                  "\\xe2\\x80\\x8f\\xe2\\x80\\xa8\\xe2\\x80");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_program_gets_its_input_and_is_heard_line_by_line),
        CASE(no_shell_reads_the_arguments_or_the_file),
        CASE(a_failure_to_start_names_its_cause),
        CASE(a_large_input_never_deadlocks),
        CASE(a_crash_gives_its_signal_and_can_leave_no_core),
        CASE(time_runs_out_whatever_the_program_does_meanwhile),
        CASE(work_is_counted_and_sleep_is_not),
        CASE(a_flood_is_stopped_and_only_its_tail_is_kept),
        CASE(there_is_no_terminal_to_open),
#ifdef __linux__
        CASE(children_are_ended_even_if_they_leave_the_group),
        CASE(the_memory_of_children_counts_too),
#endif
        CASE(our_other_children_are_left_alone),
        CASE(the_program_ends_when_the_caller_is_killed),
        CASE(quoted_text_cannot_command_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
