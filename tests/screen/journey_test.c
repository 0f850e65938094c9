/* The real program in a real terminal, from start to finish. */
#include "support/pane.h"

TEST(play_freeze_step_resume_and_lose)
{
    pane_start(80, 24, "hauntpath");
    wait_for("Learn A*");
    pane_keys("Enter");
    wait_for("Ready?");
    pane_keys("Left");
    wait_for_no("Score 0");
    pane_keys("t n");
    wait_for("step 1 of");
    assert_contains(wait_for("Took "), "(Open)");
    pane_keys("End");
    wait_for("least possible");
    pane_keys("Home");
    wait_for("step 0 of");
    pane_keys("t");
    wait_for("Paused");
    pane_keys("p");
    wait_for("Caught by the hunter!");
    pane_keys("q y q");
    wait_for("ready:");
}

TEST(win_an_imported_maze_turn_by_turn)
{
    write_text("small.lay", "%%%%%%%\n%..P G%\n%%%%%%%\n");
    pane_start(80, 24, "hauntpath play small.lay --turn-based --seed 3");
    wait_for("Ready?");
    pane_keys("Left h");
    wait_for("You win!");
    assert_contains(read_text(".local/state/hauntpath/progress"), "normal turn-based file-");
    assert_contains(read_text(".local/state/hauntpath/progress"), "-small.lay: 1520");
}

TEST(make_a_game_of_a_maze_and_then_resume_a_pack)
{
    write_text("maze.txt", "#########\n#       #\n#########\n");
    write_text("pack/1.level", "#P.#\n");
    write_text("pack/2.level", "name: Second\n#P.#\n");
    pane_start(80, 24,
               "hauntpath play maze.txt --seed 5; hauntpath play pack; hauntpath play pack/");
    wait_for("not a game yet");
    pane_keys("s");
    wait_for("Saved as maze.level");
    assert_string_equal(read_text("maze.level"),
                        shell("hauntpath convert --populate --seed 5 maze.txt").out);
    pane_keys("q");
    wait_for("1/2. 1.level");
    pane_keys("Right");
    wait_for("You win!");
    pane_keys("q");
    wait_for("pack: 1 of 2 won");
    pane_keys("q");
    wait_for("2/2. Second");
}

TEST(draw_with_keys_and_mouse_then_play_and_save)
{
    pane_start(80, 24, "hauntpath edit new.level");
    wait_for("No problems");
    /* Paints a pellet, drags along the top row, and saves with Ctrl-S, which must not freeze. */
    pane_keys(". Escape");
    wait_for("Save before leaving?");
    pane_keys("k");
    tmux("send-keys -l '\033[<0;24;7M\033[<32;30;7M\033[<0;30;7m'");
    wait_for("5,1: pellet");
    pane_keys("y");
    wait_for("Pellets 5");
    pane_keys("q C-s");
    wait_for("Saved new.level");
    assert_contains(read_text("new.level"), "#P....   ");
    assert_int_equal(shell("hauntpath check new.level").status, 0);
}

TEST(work_is_offered_after_a_kill_but_not_while_its_editor_runs)
{
    pane_start(80, 24, "sh -c 'echo $$ >pid; exec hauntpath edit lost.level'");
    wait_for("No problems");
    pane_keys("7");
    wait_for("not saved");
    tmux("new-window 'hauntpath edit lost.level'");
    assert_lacks(wait_for("21x13 · new"), "Unsaved work");
    assert_int_equal(shell("kill -KILL $(cat pid)").status, 0);
    wait_until("! kill -0 $(cat pid)");
    tmux("new-window hauntpath");
    wait_for("Unsaved work");
    pane_keys("Enter s");
    wait_for("Saved ");
    assert_contains(read_text("lost.level"), " 7 ");
}

TEST(a_lesson_with_search_options_is_a_map_at_step_0)
{
    pane_start(80, 24, "hauntpath learn ripples --moves 8 --to 3,3");
    assert_contains(wait_for("H 28 and F 28"), "octile · 8 moves");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(play_freeze_step_resume_and_lose),
        CASE(win_an_imported_maze_turn_by_turn),
        CASE(make_a_game_of_a_maze_and_then_resume_a_pack),
        CASE(draw_with_keys_and_mouse_then_play_and_save),
        CASE(work_is_offered_after_a_kill_but_not_while_its_editor_runs),
        CASE(a_lesson_with_search_options_is_a_map_at_step_0),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
