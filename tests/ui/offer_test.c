/* The offer to make a game of a maze. */
#include "support/stage.h"
#include "ui/menu.h"
#include "ui/own/offer.h"

static const char room[] = "#########\n#       #\n# ## ## #\n#       #\n#########\n";
static const char walk[] = "#P    X#\n";
static const char question[] = "not a game yet";

static App *play_file(const char *path, const char *text, const char *account)
{
    write_text(path, text);
    Source source;
    Error error;
    assert_true(source_open(&source, path, &error));
    buffer_truncate(&source.account, 0);
    buffer_add(&source.account, account);
    const Fitness fitness = fitness_of(&source, &error);
    assert_int_not_equal(fitness, FITNESS_NONE);
    App *app = stage_open();
    offer_or_play(app, &source, fitness, (PlayOptions){1, DIFFICULTY_NORMAL, true}, (PackPlace){0});
    source_free(&source);
    refresh_stage();
    return app;
}

TEST(a_maze_is_shown_as_a_game_and_then_played)
{
    play_file("room.txt", room, "");
    assert_contains(screen(), question);
    assert_contains(screen(), "@");
    assert_lacks(screen(), "bare maze");
    press("b");
    assert_contains(screen(), question);
    press("\n");
    assert_contains(screen(), "Ready?");
    assert_lacks(screen(), "Pellets 0");
    press("q");
    assert_contains(screen(), "press s to keep it");
    assert_string_equal(read_text("room.txt"), room);
}

TEST(a_maze_with_both_ends_can_be_played_bare)
{
    play_file("walk.txt", walk, "");
    press("b");
    assert_contains(screen(), "Pellets 0");
    press("lllll");
    assert_contains(screen(), "You win!");
}

TEST(a_level_of_ours_is_offered_only_if_it_lacks_an_end)
{
    play_file("walk.level", walk, "");
    assert_contains(screen(), "Ready?");
    play_file("walk.txt", text_of("format: 1\n%s", walk), "");
    assert_contains(screen(), "Ready?");
    play_file("walk.level", text_of("purpose: search\n%s", walk), "");
    assert_contains(screen(), question);
    play_file("room.level", room, "");
    assert_contains(screen(), question);
}

TEST(a_game_with_no_room_for_ghosts_is_played_as_it_is)
{
    play_file("step.txt", "#PX#\n", "");
    assert_contains(screen(), "Ready?");
}

TEST(saving_never_replaces_a_file)
{
    play_file("room.level", room, "");
    press("s");
    assert_contains(screen(), "Saved as room-2.level");
    press("rs");
    assert_string_equal(read_text("room.level"), room);
    assert_string_not_equal(read_text("room-2.level"), read_text("room-3.level"));
    assert_int_equal(shell("hauntpath check room-2.level room-3.level").status, 0);
}

TEST(a_save_that_fails_says_so)
{
    play_file("room.txt", room, "");
    shell("ln -s missing/folder room.level");
    press("s");
    assert_lacks(screen(), "Saved as");
    assert_contains(screen(), "room.level");
}

TEST(how_the_file_was_read_and_what_was_removed_are_on_the_screen)
{
    play_file("shut.txt", "#P________#X#\n", "read with * as wall");
    assert_contains(screen(), "Read with * as wall.");
    assert_contains(screen(), "Removed 1 exit out of reach.");

    play_file("game.txt", "#P..  G#\n", "read with * as wall");
    assert_contains(screen(), "Read with * as wall.");
    assert_contains(screen(), "Ready?");
    press("l");
    assert_lacks(screen(), "Read with");

    play_file("game.txt", "#P..  G#\n", text_of("read %070d with a long account", 0));
    assert_contains(words(), "with a long account.");
}

TEST(the_menu_makes_the_same_offer)
{
    write_text("room.lay", "%%%%%%%%\n%      %\n%%%%%%%%\n");
    menu_open(stage_open());
    refresh_stage();
    press("jjjj\n<End>\n");
    assert_contains(screen(), question);
    press("sq");
    assert_contains(screen(), "room.level");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(a_maze_is_shown_as_a_game_and_then_played),
        STAGED(a_maze_with_both_ends_can_be_played_bare),
        STAGED(a_level_of_ours_is_offered_only_if_it_lacks_an_end),
        STAGED(a_game_with_no_room_for_ghosts_is_played_as_it_is),
        STAGED(saving_never_replaces_a_file),
        STAGED(a_save_that_fails_says_so),
        STAGED(how_the_file_was_read_and_what_was_removed_are_on_the_screen),
        STAGED(the_menu_makes_the_same_offer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
