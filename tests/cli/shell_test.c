/* What a shell makes of the project: completion, and the build's messages. */
#include "support/test.h"

/* The words are as bash splits them. It prints "files" if a folder's name would get a slash. */
static const char *completed(const char *words)
{
    write_text("try", "compopt() { printf 'files '; }; . \"$1\"; shift; COMP_WORDS=(\"$@\"); "
                      "COMP_CWORD=$(($# - 1))\n"
                      "_hauntpath \"$1\" \"${@: -1}\"; printf '%s' \"${COMPREPLY[*]}\"\n");
    const Outcome outcome = shell("bash try %s %s", project_path("src/cli/completion.bash"), words);
    assert_string_equal(outcome.err, "");
    return outcome.out;
}

TEST(completion_works_however_the_line_is_typed)
{
    if (shell("command -v bash").status != 0) {
        skip();
    }
    shell("mkdir bin play && ln -s \"$(command -v hauntpath)\" bin/hauntpath");
    assert_string_equal(completed("'~/bin/hauntpath' sol"), "solve");
    assert_string_equal(completed("'$HOME/bin/hauntpath' sol"), "solve");
    assert_string_equal(completed("hauntpath play --difficulty = ha"), "hard");
    assert_string_equal(completed("hauntpath generate --style pu"), "puzzle");
    assert_string_equal(completed("hauntpath check --s"), "--search --solution --start");
    assert_contains(completed("hauntpath check ''"), builtin_puzzles.items[0].name);
    assert_string_equal(completed("hauntpath pla"), "play");
    assert_string_equal(completed("hauntpath solve play"), "files play");
    assert_string_equal(completed("hauntpath play bi"), "files bin");
}

TEST(make_expands_a_tilde_that_the_shell_left)
{
    const Outcome plan =
        shell("MAKEFLAGS= make -n -C %s uninstall 'PREFIX=~/.local'", project_path("."));
    assert_contains(plan.out, text_of("\"%s/.local/bin/hauntpath\"", getenv("HOME")));
    assert_lacks(plan.out, "~");
}

/* Nothing is on the path but what the test puts there, so nothing can be installed. */
static Outcome ask_for_packages(void)
{
    return shell("CC=cc PATH=$HOME/bin /bin/sh %s build", project_path(".ci/packages"));
}

TEST(a_build_needs_a_compiler_but_not_pkg_config)
{
    assert_contains(ask_for_packages().err, "no C compiler called 'cc'");
    assert_lacks(ask_for_packages().err, "ncurses");
    write_text("bin/cc", "#!/bin/sh\nexit 0\n");
    shell("chmod +x bin/cc");
    assert_int_equal(ask_for_packages().status, 0);
    write_text("bin/cc", "#!/bin/sh\nexit 1\n");
    assert_contains(ask_for_packages().err, "libncurses-dev");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(completion_works_however_the_line_is_typed),
        CASE(make_expands_a_tilde_that_the_shell_left),
        CASE(a_build_needs_a_compiler_but_not_pkg_config),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
