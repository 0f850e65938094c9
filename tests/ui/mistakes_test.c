/* A file with mistakes opens in the editor, and loses nothing there. */
#include "support/stage.h"
#include "ui/editor/editor.h"
#include "ui/menu.h"

static const char *sample(void)
{
    return read_text(project_path("tests/samples/mistakes"));
}

TEST(each_is_marked_and_visited_in_turn)
{
    static const char *const causes[] = {
        "unknown header key 'nmae'", "'name' is given twice", "unknown kind of ghost 'huntr'",
        "this looks like a title",   "unknown tile '?'",      "unknown tile '█'",
        "a comment cannot follow",   "unknown tile '~'",      "ragged row",
        "header lines go above",     "more than one player"};
    stage_edit_text(sample());
    resize(100, 60);
    assert_int_equal(count_of("! line "), 6);
    assert_contains(words(), "! line 11 ; the hall");
    assert_int_equal(count_of("~!"), 3);
    assert_int_equal(count_of("?!") + count_of("█!") + count_of("P!"), 3);
    for (size_t i = 0; i <= COUNT_OF(causes); i++) {
        press("!");
        const size_t index = i % COUNT_OF(causes);
        assert_contains(words(), text_of("%zu of 11: %s", index + 1, causes[index]));
    }
}

TEST(what_is_not_mended_is_saved_as_it_was)
{
    stage_edit_text(sample());
    assert_string_equal(saved(), sample());
    press("!!!!!.");
    const char *expected =
        shell("sed 's/#o..?/#o.../' %s", project_path("tests/samples/mistakes")).out;
    assert_string_equal(saved(), expected);
    assert_string_equal(shell("ls .local/state/hauntpath/discarded").out, "");
}

TEST(each_can_be_mended_and_all_of_that_undone)
{
    stage_edit_text(sample());
    press("y");
    assert_contains(words(), "It cannot be played until its mistakes are mended.");
    press("!\n\x7F\x7F\x7F\x7F"
          "intro\n");
    press("!\x7F");
    press("!\n<Left>e\n");
    press("!c");
    press("!.!#");
    press("!c");
    press("!5<Right>f");
    press("!#");
    press("!\n\n");
    press("!.");
    assert_string_equal(saved(), "; One of each mistake that the editor must keep.\n"
                                 "intro: My Cellar\nname: One\n"
                                 "ghost A: kind=hunter speed=70 ; fast\nwrap: no\n"
                                 "; A lovely maze\n\n\n"
                                 "#############\n#o....#....X#\n; the hall\n#.###.#.###.#\n\n"
                                 "; a comment between rows\n#....555..A.#\n#.###.#.###.#\n"
                                 "#P....#.....#\n#############\n; and one at the end\n");
    assert_string_equal(shell("hauntpath check a.level").err, "");
    press("uuuuuuuuuuuu");
    assert_string_equal(saved(), sample());
}

TEST(a_heading_that_was_read_as_a_row_can_be_made_a_comment)
{
    stage_edit_text("=====\nghost A: kind=stalker\n#P.A#\n");
    press("!c");
    assert_contains(screen(), "No problems");
    assert_string_equal(saved(), "; =====\nghost A: kind=stalker\n#P.A#\n");
}

TEST(each_comment_after_a_row_is_listed)
{
    stage_edit_text("#P.# ; one\n#..#; two\n");
    assert_contains(words(), "! line 1 ; one ! line 2 ; two");
    press("!c!\x7F");
    assert_string_equal(saved(), "; one\n#P.#\n#..#\n");
}

TEST(a_line_can_be_clicked_and_is_never_painted_on)
{
    stage_edit_text("A title\n#P.X#\n");
    send((UiEvent){.kind = UI_CLICK, .at = cell_of("A title")});
    press("#\n\x15name: Cellar\n");
    assert_string_equal(saved(), "name: Cellar\n#P.X#\n");
}

TEST(a_ghosts_form_does_not_drop_the_setting_that_it_cannot_read)
{
    stage_edit_text("ghost G: speed=999\n#P.G#\n");
    press("e<End>\n");
    assert_contains(words(), "1 of 1: speed is a whole percentage");
    press("\n<Home><End>\x7F\n");
    assert_string_equal(saved(), "ghost G: speed=99\n#P.G#\n");
}

TEST(a_recovery_copy_and_discarded_work_keep_the_mistakes)
{
    stage_edit_text(sample());
    press("7");
    send((UiEvent){.kind = UI_QUIT});
    editor_offer_recovery(stage_open(), NULL);
    press("\nqd");
    menu_open(stage_open());
    press("<Down><Down><Down>\n<Down>\n\n");
    const char *expected = shell("sed 's/~~~/~7~/' a.level").out;
    assert_string_equal(saved(), expected);
}

TEST(the_menu_opens_one_too)
{
    write_text("a.level", sample());
    menu_open(stage_open());
    press("<Down><Down><Down>\n<End>\n");
    assert_contains(screen(), "! line 2");
}

TEST(too_many_ghosts_are_kept_and_can_only_become_fewer)
{
    const char *text =
        shell("awk 'BEGIN { printf \"P_\"; for (; n < 70; n++) printf \"G\"; print \".\" }'").out;
    stage_edit_text(text);
    assert_contains(words(), "too many ghosts: there are 70");
    press("<Home><Right>G");
    assert_string_equal(saved(), text);
    press("!v<End>.");
    assert_contains(screen(), "No problems");
}

TEST(a_file_with_no_grid_gets_a_room_below_its_text)
{
    stage_edit_text("; plans\nname: Soon\n");
    assert_contains(saved(), "; plans\nname: Soon\n#####################\n#P ");
    stage_edit_text("");
    assert_contains(saved(), "format: 1\n\n#####################\n#P ");
}

TEST(a_file_with_what_no_draft_holds_is_shelved_before_it_is_saved_over)
{
    stage_edit_text("```\n; \033[1m\n#P.X#\n```\n");
    assert_lacks(saved(), "\033");
    assert_contains(shell("cat .local/state/hauntpath/discarded/*").out,
                    "\n```\n; \033[1m\n#P.X#\n```\n");
}

TEST(another_format_opens_with_its_unknown_tiles_marked)
{
    write_text("a.lay", "%%%%%%\n%PZZ.%\n%Z...%\n%%%%%%\n");
    stage_edit("a.lay");
    assert_int_equal(count_of("Z!"), 3);
    press("s\n");
    assert_contains(read_text("a.level"), "######\n#PZZ.#\n#Z...#\n######\n");
}

TEST(what_cannot_be_held_is_refused)
{
    static const struct {
        const char *name;
        const char *maker;
        const char *cause;
    } files[] = {
        {"new.level", "printf 'format: 99\\n#P#\\n'", "format 99 is newer"},
        {"tall.level", "yes '#P#' | head -n 3000", "too tall"},
        {"binary.level", "printf '#P#\\0\\0\\0'", "binary"},
        {"roads.level", "printf 'name: R\\ntown Alpha\\nroad to nowhere\\n'", "roads.level:"},
        {"notes.txt", "echo 'Buy milk, and then some bread.'", "notes.txt:1"}};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const Outcome outcome =
            shell("%s >%s; hauntpath edit %s", files[i].maker, files[i].name, files[i].name);
        assert_int_equal(outcome.status, 2);
        assert_contains(outcome.err, files[i].cause);
    }
    assert_contains(
        shell("hauntpath edit %s", project_path("tests/samples/format-1-roads.lesson")).err,
        "has no grid");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(each_is_marked_and_visited_in_turn),
        STAGED(what_is_not_mended_is_saved_as_it_was),
        STAGED(each_can_be_mended_and_all_of_that_undone),
        STAGED(a_heading_that_was_read_as_a_row_can_be_made_a_comment),
        STAGED(each_comment_after_a_row_is_listed),
        STAGED(a_line_can_be_clicked_and_is_never_painted_on),
        STAGED(a_ghosts_form_does_not_drop_the_setting_that_it_cannot_read),
        STAGED(a_recovery_copy_and_discarded_work_keep_the_mistakes),
        STAGED(the_menu_opens_one_too),
        STAGED(too_many_ghosts_are_kept_and_can_only_become_fewer),
        STAGED(a_file_with_no_grid_gets_a_room_below_its_text),
        STAGED(a_file_with_what_no_draft_holds_is_shelved_before_it_is_saved_over),
        STAGED(another_format_opens_with_its_unknown_tiles_marked),
        STAGED(what_cannot_be_held_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
