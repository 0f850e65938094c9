/* What players hold against terminal games: each is tried on the real program. */
#include "support/pane.h"

static void start_game(const char *settings)
{
    pane_start(80, 24,
               text_of("stty -g >before; %s sh -c 'echo $$ >pid; exec hauntpath play first-night'",
                       settings));
    wait_for("Ready?");
}

static void check_terminal_is_sound(int status)
{
    wait_for_no("Lives");
    pane_run("echo status $?; stty -g >after; echo checked $((1 + 1))");
    assert_contains(wait_for("checked 2"), text_of("status %d\n", status));
    assert_string_equal(read_text("after"), read_text("before"));
    assert_string_equal(
        tmux("display -p '#{cursor_flag} #{alternate_on} #{mouse_any_flag} #{keypad_cursor_flag}'"),
        "1 0 0 0\n");
    /* A shell that did not ask for pastes to be marked would take the marks for commands. */
    write_text("text", "echo pasted $((1 + 2))\n");
    tmux("load-buffer text \\; paste-buffer -p");
    wait_for("pasted 3");
}

TEST(quitting_restores_the_terminal)
{
    start_game(WITH_LEAK_CHECK);
    pane_keys("q");
    check_terminal_is_sound(0);
}

TEST(so_does_ctrl_c)
{
    start_game("");
    pane_keys("C-c");
    check_terminal_is_sound(130);
}

TEST(so_does_sigterm)
{
    start_game("");
    shell("kill -TERM $(cat pid)");
    check_terminal_is_sound(143);
}

TEST(ctrl_z_hands_the_terminal_back_and_the_game_returns_paused)
{
    start_game("");
    pane_keys("Left");
    wait_for_no("Ready?");
    pane_keys("C-z");
    wait_for("Stopped");
    assert_string_equal(tmux("display -p '#{cursor_flag} #{mouse_any_flag}'"), "1 0\n");
    pane_run("fg");
    wait_for("Paused");
    pane_keys("t");
    wait_for("(Open)");
}

TEST(a_hang_up_ends_it_and_keeps_the_editors_work)
{
    pane_start(80, 24, "sh -c 'trap \"\" HUP; hauntpath edit; touch ended'");
    wait_for("No problems");
    pane_keys("7");
    wait_for("not saved");
    tmux("new-window \\; kill-window -t 0");
    wait_until("test -e ended");
    assert_contains(shell("cat .local/state/hauntpath/recovery/*.level").out, " 7 ");
}

TEST(any_resize_lays_out_again)
{
    start_game("");
    const char *usual = wait_for("q quit");
    tmux("resize-window -x 30 -y 8");
    wait_for("needs 44x12");
    tmux("resize-window -x 1 -y 1");
    wait_for_no("needs");
    tmux("resize-window -x 150 -y 50");
    wait_for("█  ●     ·     ·");
    tmux("resize-window -x 80 -y 24");
    wait_for(usual);
}

TEST(a_terminal_that_cannot_draw_gets_one_line_and_status_2)
{
    pane_start(120, 24,
               WITH_LEAK_CHECK
               "TERM=dumb hauntpath; echo a $?; TERM=nonsense hauntpath; echo b $?; hauntpath "
               ">out; echo c $?");
    const char *shown = wait_for("c 2");
    assert_contains(shown, "'dumb' cannot draw a screen; set TERM, say to xterm\na 2\n");
    assert_contains(shown, "'nonsense' is unknown; set TERM, say to xterm\nb 2\n");
    assert_string_equal(read_text("out"), "");
}

TEST(walls_show_with_no_colour_and_no_unicode)
{
    start_game("NO_COLOR=1 LC_ALL=C");
    wait_for("#### O   .   .   .   .   .   .   .  #### .");
    const char *styled = tmux("capture-pane -p -e");
    assert_lacks(styled, "[38;");
    assert_lacks(styled, "[34m");
    assert_contains(styled, "7m");
}

TEST(with_no_colour_walls_are_duller_than_actors)
{
    start_game("NO_COLOR=1");
    assert_lacks(wait_for("▒▒▒▒"), "█");
}

TEST(eight_colours_are_enough)
{
    start_game("TERM=screen");
    wait_for("████");
    assert_contains(tmux("capture-pane -p -e"), "[34m");
    assert_lacks(tmux("capture-pane -p -e"), "[38;");
}

/* Idle keys, one step and a pause; a whole screen would be thousands of bytes. */
TEST(only_changes_are_sent)
{
    pane_start(80, 24, "hauntpath play first-night --turn-based");
    wait_for("Ready?");
    pane_keys("Left");
    wait_for("Score 10");
    tmux("pipe-pane 'cat >\"$HOME/sent\"'");
    pane_keys("x x Up x Left p");
    wait_for("Score 20");
    wait_until("grep -q resume sent");
    assert_in_range(strlen(read_text("sent")), 1, 700);
}

TEST(running_out_of_memory_restores_the_terminal_and_says_so)
{
    /* A sanitized program reserves far more address space than any limit allows. */
    if (shell("ulimit -v 150000 && hauntpath --version").status != 0) {
        skip();
    }
    shell("hauntpath generate --size 2048x2048 --style terrain --seed 1 >huge.level");
    pane_start(80, 24,
               "stty -g >before; (ulimit -v 250000; exec hauntpath learn huge.level --from 1,1 "
               "--to 2046,2046)");
    wait_for("step 0");
    pane_keys("v");
    wait_for("out of memory");
    check_terminal_is_sound(2);
}

/* The shell waits only for make, so it takes the terminal back while the game is still stopping. */
TEST(ctrl_z_works_under_make)
{
    write_text("Makefile", "run:\n\t@hauntpath play first-night\n");
    pane_start(80, 24, "MAKEFLAGS= make");
    for (int i = 0; i < 12; i++) {
        wait_for("Lives");
        pane_keys("C-z");
        wait_for_no("Lives");
        pane_run("fg");
    }
    wait_for("Lives");
    pane_keys("t");
    wait_for("(Open)");
}

static const char *bytes_sent_by(const char *command, const char *last_words)
{
    pane_start(80, 24, "");
    tmux("pipe-pane 'cat >\"$HOME/sent\"'");
    pane_run(command);
    wait_until(text_of("grep -q '%s' sent", last_words));
    return read_text("sent");
}

TEST(without_colour_the_terminal_keeps_its_own)
{
    const char *sent = bytes_sent_by("TERM=xterm-256color hauntpath play --no-color", "quit");
    assert_lacks(sent, "[40m");
    assert_lacks(sent, "[37m");
}

TEST(a_newer_terminal_with_no_description_is_taken_for_xterm)
{
    start_game("TERM=xterm-of-tomorrow");
    assert_contains(tmux("capture-pane -p -e"), "[38;5;");
}

TEST(the_linux_console_gets_glyphs_that_it_has)
{
    start_game("TERM=linux");
    assert_lacks(wait_for("████"), "●");
}

TEST(a_playtest_shows_its_progress_and_then_clears_it)
{
    const char *command =
        WITH_LEAK_CHECK "hauntpath check --playtest first-night >out; echo end $?";
    assert_contains(bytes_sent_by(command, "end 0"), "game 25 of 50");
    assert_lacks(wait_for("end 0"), "into game");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(quitting_restores_the_terminal),
        CASE(so_does_ctrl_c),
        CASE(so_does_sigterm),
        CASE(ctrl_z_hands_the_terminal_back_and_the_game_returns_paused),
        CASE(a_hang_up_ends_it_and_keeps_the_editors_work),
        CASE(any_resize_lays_out_again),
        CASE(a_terminal_that_cannot_draw_gets_one_line_and_status_2),
        CASE(walls_show_with_no_colour_and_no_unicode),
        CASE(with_no_colour_walls_are_duller_than_actors),
        CASE(eight_colours_are_enough),
        CASE(only_changes_are_sent),
        CASE(running_out_of_memory_restores_the_terminal_and_says_so),
        CASE(ctrl_z_works_under_make),
        CASE(without_colour_the_terminal_keeps_its_own),
        CASE(a_newer_terminal_with_no_description_is_taken_for_xterm),
        CASE(the_linux_console_gets_glyphs_that_it_has),
        CASE(a_playtest_shows_its_progress_and_then_clears_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
