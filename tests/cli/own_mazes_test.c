/* Bare mazes and packs, from the command line. */
#include "support/test.h"

static const char maze[] = "#########\n#       #\n# ## ## #\n#       #\n#########\n";

static void assert_is_refused(const char *arguments, const char *message)
{
    const Outcome outcome = shell("hauntpath %s", arguments);
    assert_int_equal(outcome.status, 2);
    assert_string_equal(outcome.out, "");
    assert_contains(outcome.err, message);
    assert_string_equal(strchr(outcome.err, '\n'), "\n");
}

TEST(convert_prints_a_game_that_the_seed_decides)
{
    write_text("maze.txt", maze);
    const Outcome first = shell("hauntpath convert --populate maze.txt | tee game.level");
    assert_string_equal(first.err, "");
    assert_string_equal(shell("hauntpath check game.level").out, "game.level: ok as a game\n");
    assert_contains(shell("hauntpath simulate game.level --bot | tail -n 1").out, "\"won\"");
    assert_string_equal(shell("hauntpath convert --populate - <maze.txt").out, first.out);
    assert_string_not_equal(shell("hauntpath convert --populate --seed 2 maze.txt").out, first.out);
    assert_string_equal(read_text("maze.txt"), maze);
}

TEST(convert_says_what_it_removed)
{
    write_text("shut.level", "#P________#X#\n");
    const Outcome outcome = shell("hauntpath convert --populate shut.level");
    assert_int_equal(outcome.status, 0);
    assert_string_equal(outcome.err, "shut.level: removed 1 exit out of reach\n");
}

TEST(with_no_screen_to_ask_on_one_line_names_convert)
{
    write_text("maze.txt", maze);
    assert_is_refused("simulate maze.txt", "(no player); 'hauntpath convert --populate'");
    assert_is_refused("play maze.txt", "convert --populate");
}

TEST(a_level_of_ours_is_told_its_mistakes_as_well)
{
    write_text("a.level", "#  ..G#\n");
    assert_contains(shell("hauntpath simulate a.level").err, "a.level:1:1: error: no player");
    assert_contains(shell("hauntpath simulate a.level").err, "convert --populate");
    write_text("b.level", "#P....#.#\n");
    assert_contains(shell("hauntpath simulate b.level").err, "unreachable pellet");
    assert_lacks(shell("hauntpath simulate b.level").err, "--populate");
}

TEST(a_maze_with_both_ends_is_still_simulated_as_it_is)
{
    write_text("walk.txt", "#P    X#\n");
    assert_contains(shell("hauntpath simulate walk.txt --input rrrrr").out, "\"won\"");
}

TEST(a_maze_that_is_too_small_gets_one_message)
{
    write_text("cell.txt", "###\n# #\n###\n");
    assert_is_refused("convert --populate cell.txt", "too small for a game");
    assert_is_refused("simulate cell.txt", "too small for a game");
}

TEST(a_folder_with_nothing_to_play_is_refused)
{
    shell("mkdir pack");
    assert_is_refused("play pack", "the folder pack has no levels");
    write_text("pack/README", "Levels will follow.\n");
    assert_is_refused("play pack/", "has no levels");
    write_text("pack/\033[2J.level", "#P?.#\n");
    assert_is_refused("play pack/", "[2J.level:1:3: unknown tile");
    assert_lacks(shell("hauntpath play pack").err, "\033");
}

TEST(a_built_in_keeps_its_name_beside_a_folder)
{
    shell("mkdir first-night");
    assert_is_refused("play first-night", "this needs a terminal");
    assert_is_refused("play ./first-night", "has no levels");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(convert_prints_a_game_that_the_seed_decides),
        CASE(convert_says_what_it_removed),
        CASE(with_no_screen_to_ask_on_one_line_names_convert),
        CASE(a_level_of_ours_is_told_its_mistakes_as_well),
        CASE(a_maze_with_both_ends_is_still_simulated_as_it_is),
        CASE(a_maze_that_is_too_small_gets_one_message),
        CASE(a_folder_with_nothing_to_play_is_refused),
        CASE(a_built_in_keeps_its_name_beside_a_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
