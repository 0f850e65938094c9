/* Playing a folder of levels. Each level here is won by one step to the right. */
#include "support/stage.h"
#include "ui/own/pack_screen.h"

static const char win_and_go_on[] = "l\n";

static void write_level(const char *path, const char *name)
{
    write_text(path, text_of("name: %s\n#P.#\n", name));
}

static void write_pack(const char *folder)
{
    write_level(text_of("%s/10.level", folder), "Ten");
    write_text(text_of("%s/2.level", folder), "name: Two\npurpose: puzzle\n#PX#\n");
    write_level(text_of("%s/1.level", folder), "One");
}

/* Each call is a new run of the program. */
static void play_on(const char *folder, Difficulty difficulty)
{
    Pack pack;
    Error error;
    assert_true(pack_open(&pack, folder, &no_hints, &error));
    pack_screen_open(stage_open(), pack, (PlayOptions){1, difficulty, true});
    refresh_stage();
}

static void play(const char *folder)
{
    play_on(folder, DIFFICULTY_NORMAL);
}

TEST(levels_and_puzzles_come_in_the_order_of_their_numbers)
{
    write_pack("pack");
    play("pack");
    assert_contains(screen(), "1/3. One");
    press("l");
    assert_contains(screen(), "Enter for the next level");
    press("\n");
    assert_contains(screen(), "2/3. Two");
    press(win_and_go_on);
    assert_contains(screen(), "3/3. Ten");
    press("l");
    assert_contains(screen(), "Enter to finish");
    press("\n");
    assert_contains(screen(), "You have won 3 of its 3 levels");
    assert_contains(screen(), "pack: 3 of 3 won");
}

TEST(it_resumes_however_the_folder_is_spelt)
{
    write_pack("pack");
    play("pack");
    press("l\nl");
    shell("ln -s pack link");
    const char *const spellings[] = {
        "pack", "pack//", "./pack", "pack/../pack/.", "link", text_of("%s/pack", getenv("HOME"))};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        play(spellings[i]);
        assert_contains(screen(), "3/3. Ten");
    }
    play_on("pack", DIFFICULTY_HARD);
    assert_contains(screen(), "1/3. One");
}

TEST(packs_with_the_same_names_are_kept_apart)
{
    const char *old = "format: 1\nnormal file-1.level: 10\nnormal first-night: 2650\n";
    write_text(".local/state/hauntpath/progress", old);
    write_pack("a/pack");
    write_pack("b/pack");
    play("a/pack");
    assert_contains(screen(), "1/3. One");
    press(win_and_go_on);
    play("b/pack");
    assert_contains(screen(), "1/3. One");
    assert_contains(read_text(".local/state/hauntpath/progress"), old);
}

TEST(a_finished_pack_can_be_played_again_in_full)
{
    write_pack("pack");
    play("pack");
    press("l\nl\nl\n\n\n");
    assert_contains(screen(), "1/3. One");
    play("pack");
    assert_int_equal(count_of("★★★"), 3);
    press("\nl\n");
    assert_contains(screen(), "2/3. Two");
}

TEST(a_level_that_is_added_or_renamed_is_all_that_is_left_to_play)
{
    write_pack("pack");
    play("pack");
    press("l\nl\nl");
    write_level("pack/0.level", "Zero");
    shell("mv pack/10.level pack/11.level");
    play("pack");
    assert_contains(screen(), "1/4. Zero");
    press(win_and_go_on);
    assert_contains(screen(), "4/4. Ten");
}

TEST(a_lost_level_is_played_again)
{
    write_text("pack/1.level", "purpose: puzzle\n#X PG#\n");
    write_level("pack/2.level", "Two");
    play("pack");
    press(".\n");
    assert_contains(screen(), "1/2. 1.level");
    play("pack");
    assert_contains(screen(), "1/2. 1.level");
}

TEST(what_is_not_a_level_is_passed_over)
{
    static const char *const others[][2] = {
        {"README.txt", "#####\n#P..#\n#####\n"},
        {"notes.txt", "These levels were\nmade for the course.\n"},
        {"VERSION", "1.2\n"},
        {"cover.png", "\x89PNG\r\n\x1a\n"},
        {"cover.svg", "<svg width=\"9\" height=\"9\">\n<rect width=\"5\"/>\n</svg>\n"},
        {"empty", ""},
        {"1.level~", "#P.#\n"},
        {"talk.lesson", "#P.X#\n"},
        {"talk.txt", "#P.X#\nlesson:\npage: One\n"}};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        write_text(text_of("pack/%s", others[i][0]), others[i][1]);
    }
    write_level("pack/.hidden.level", "Hidden");
    write_level("pack/inner/1.level", "Inner");
    write_level("pack/only", "Only");
    play("pack");
    assert_contains(screen(), "1/1. Only");
    press("q");
    assert_contains(screen(), "and 9 other files");
    press("j\n");
    assert_contains(screen(), "notes.txt");
}

TEST(a_broken_level_is_named_and_can_be_skipped)
{
    write_text("pack/1.level", "#  ..G#\n");
    write_text("pack/2.txt", "#######\n#P?!&.#\n#{^}<X#\n#######\n");
    write_text("pack/3.level", "");
    write_text("pack/4.txt", "format: 1\nname: Badly\nwrap: perhaps\n#P.#\n");
    write_level("pack/5.level", "Five");
    play("pack");
    assert_contains(words(), "pack/1.level:1:1: no player");
    press("\n");
    assert_contains(screen(), "Level 2 cannot be played");
    press("\n");
    assert_contains(words(), "pack/3.level:1:1: the file is empty");
    press("\n\nl\n");
    assert_contains(words(), "won 1 of its 5 levels. 4 cannot be played.");
    play("pack");
    assert_int_equal(count_of("cannot be played"), 4);
    assert_lacks(screen(), "skip it");
}

TEST(a_level_is_read_when_its_turn_comes)
{
    write_pack("pack");
    write_text("pack/10.level", "");
    play("pack");
    shell("rm pack/2.level");
    write_level("pack/10.level", "Mended");
    press(win_and_go_on);
    assert_contains(words(), "cannot read pack/2.level");
    press("\n");
    assert_contains(screen(), "3/3. Mended");
}

TEST(a_bare_maze_in_a_pack_is_offered_and_leads_on)
{
    write_text("pack/1.txt", "#####\n#P  #\n#####\n");
    write_level("pack/2.level", "Two");
    play("pack");
    assert_contains(screen(), "1/2. 1.txt");
    assert_contains(screen(), "not a game yet");
    press("\nl\n");
    assert_contains(screen(), "2/2. Two");
    press("q");
    assert_contains(screen(), "pack: 1 of 2 won");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(levels_and_puzzles_come_in_the_order_of_their_numbers),
        STAGED(it_resumes_however_the_folder_is_spelt),
        STAGED(packs_with_the_same_names_are_kept_apart),
        STAGED(a_finished_pack_can_be_played_again_in_full),
        STAGED(a_level_that_is_added_or_renamed_is_all_that_is_left_to_play),
        STAGED(a_lost_level_is_played_again),
        STAGED(what_is_not_a_level_is_passed_over),
        STAGED(a_broken_level_is_named_and_can_be_skipped),
        STAGED(a_level_is_read_when_its_turn_comes),
        STAGED(a_bare_maze_in_a_pack_is_offered_and_leads_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
