/* What real terminals send, through the real program. */
#include "support/pane.h"

static void start_editor(const char *settings)
{
    pane_start(80, 24, text_of("%s hauntpath edit b", settings));
    wait_for("No problems");
}

static void send_bytes(const char *bytes)
{
    write_text(".bytes", bytes);
    tmux("load-buffer .bytes \\; paste-buffer -r");
}

TEST(the_number_pad_plays_and_unknown_keys_do_nothing)
{
    pane_start(80, 24, "TERM=screen-256color hauntpath play first-night --turn-based");
    wait_for("Ready?");
    pane_keys("KPEnter M-x M-q C-Right F5 KP6");
    send_bytes("\033[E\033[I\033[13;2u");
    pane_keys("KP6");
    assert_lacks(wait_for("Score 20"), "Leave");
}

TEST(alt_strange_buttons_and_a_paste_leave_the_editor_alone)
{
    start_editor("");
    pane_keys("7 M-d M-s Right");
    send_bytes("\033[<128;30;11M\033[<128;30;11m\033[<67;30;11M");
    write_text("maze", "#e#x#\n#s#\n");
    tmux("load-buffer maze \\; paste-buffer -p");
    wait_for("Which character is the wall?");
    pane_keys("Escape");
    wait_for("? help");
    assert_int_not_equal(shell("test -e b.level").status, 0);
    pane_keys("s");
    wait_for("Saved b.level");
    assert_string_equal(shell("tail -n 12 b.level | sed '$d; s/^#//; s/#$//' | tr -d ' \\n'").out,
                        "P7X");
}

TEST(a_pasted_maze_becomes_the_level)
{
    start_editor("");
    write_text("maze", "%%%%%\n%P.G%\n%%%%%\n");
    tmux("load-buffer maze \\; paste-buffer -p");
    wait_for("Pasted, and read as");
    pane_keys("s");
    wait_for("Saved b.level");
    assert_contains(read_text("b.level"), "#####\n#P.G#\n#####\n");
}

TEST(a_sequence_may_come_in_parts)
{
    start_editor("");
    /* One command sends both, so that a busy machine cannot hold the second up for long. */
    tmux("send-keys -l '\033[' \\; run-shell 'sleep 0.12' \\; send-keys -l C");
    assert_lacks(wait_for("11,6"), "not saved");
}

TEST(letters_that_the_locale_lacks_are_no_hang_up)
{
    start_editor("LC_ALL=C");
    for (int i = 0; i < 3; i++) {
        send_bytes("жжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжжж");
    }
    pane_keys("Right");
    wait_for("11,6");
}

TEST(work_on_a_built_in_level_is_offered_again)
{
    pane_start(80, 24, "hauntpath edit first-night");
    wait_for("No problems");
    pane_keys("7");
    wait_for("not saved");
    pane_keys("C-c");
    wait_for("is kept");
    pane_run("hauntpath edit first-night");
    wait_for("Unsaved work");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_number_pad_plays_and_unknown_keys_do_nothing),
        CASE(alt_strange_buttons_and_a_paste_leave_the_editor_alone),
        CASE(a_pasted_maze_becomes_the_level),
        CASE(a_sequence_may_come_in_parts),
        CASE(letters_that_the_locale_lacks_are_no_hang_up),
        CASE(work_on_a_built_in_level_is_offered_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
