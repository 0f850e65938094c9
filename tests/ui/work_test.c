/* No keystroke loses work, and no record is taken for another's. */
#include "support/stage.h"
#include "ui/editor/editor.h"
#include "ui/menu.h"

static const char room[] = "name: Room\n\n#######\n#P    #\n#     #\n#    X#\n#######\n";
static const char copies[] = ".local/state/hauntpath/recovery/*.level";

static App *edit_room(void)
{
    write_text("room.level", room);
    return stage_edit("room.level");
}

static void open_latest_discarded(void)
{
    menu_open(stage_open());
    press("<Down><Down><Down>\n<Down>");
    assert_contains(words(), "▸ Discarded work");
    press("\n\n");
}

TEST(discarded_work_can_be_found_again_and_saved_where_it_belongs)
{
    const App *app = edit_room();
    press("7qd");
    assert_int_equal(app->depth, 0);
    assert_string_equal(read_text("room.level"), room);
    open_latest_discarded();
    press("s");
    assert_contains(read_text("room.level"), "#  7  #");
}

TEST(the_shelf_keeps_the_latest_fifty)
{
    for (int i = 0; i <= MOST_DISCARDED; i++) {
        edit_room();
        press(text_of("e\nTry %d.\nqd", i));
    }
    const char *names = shell("grep -h '^name' .local/state/hauntpath/discarded/*").out;
    assert_lacks(names, "Try 0.");
    assert_contains(names, "Try 1.");
    open_latest_discarded();
    assert_contains(screen(), "Try 50.");
}

TEST(work_that_cannot_be_shelved_takes_a_second_answer)
{
    write_text(".local/state/hauntpath/discarded", "");
    const App *app = edit_room();
    press("7qd");
    assert_contains(screen(), "No copy can be kept");
    press("d\n");
    assert_contains(screen(), "not saved");
    press("qdy");
    assert_int_equal(app->depth, 0);
}

TEST(a_level_that_was_started_afresh_asks_for_a_name)
{
    edit_room();
    press("n<End>\ns");
    assert_contains(screen(), "Save as");
    press("\n");
    assert_string_equal(read_text("room.level"), room);
    assert_contains(read_text("new.level"), "name: ");
}

TEST(and_still_does_when_it_is_recovered)
{
    edit_room();
    press("n<Down>\n");
    send((UiEvent){.kind = UI_QUIT});
    editor_offer_recovery(stage_open(), keep(path_absolute("room.level")));
    press("\ns");
    assert_contains(screen(), "Save as");
    assert_string_equal(read_text("room.level"), room);
}

TEST(later_leaves_a_recovery_copy_as_it_was)
{
    edit_room();
    press("7");
    send((UiEvent){.kind = UI_QUIT});
    assert_int_equal(shell("touch -t 200102030405 %s", copies).status, 0);
    for (int i = 0; i < 2; i++) {
        editor_offer_recovery(stage_open(), NULL);
        refresh_stage();
        assert_contains(words(), "2001-02-03 at 04:05");
        press("l");
    }
}

TEST(the_samples_of_recovery_format_2_open_whole)
{
    static const struct {
        const char *file;
        const char *name;
        bool is_own_file;
        uint64_t fingerprint;
    } samples[] = {{"recovery-2-own", "/home/author/my cellar.level", true, 7111928448747909377U},
                   {"recovery-2-from", "first-night", false, 0}};
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        Document document;
        Error error;
        assert_true(document_open_copy(
            &document, project_path(text_of("tests/samples/%s", samples[i].file)), &error));
        assert_string_equal(document.origin.name, samples[i].name);
        assert_int_equal(document.origin.is_own_file, samples[i].is_own_file);
        assert_int_equal(document.origin.fingerprint, samples[i].fingerprint);
        assert_string_equal(canonical(&document.edit.level),
                            "format: 1\nname: Cellar\n\n#####\n#P7X#\n#####\n");
        document_close(&document);
    }
}

TEST(a_form_is_applied_whole_or_not_at_all)
{
    edit_room();
    press(text_of("e\nHall\t%0600d\n", 0));
    assert_contains(screen(), "▸ Intro");
    press("<Esc><Esc>");
    assert_lacks(screen(), "Hall");
    assert_lacks(screen(), "not saved");
}

TEST(a_map_changed_in_the_inspector_can_be_saved_as_a_level)
{
    write_text("room.level", "mine");
    const App *app = stage_learn(room);
    press("<Right>#<Right>5qsroom\n");
    assert_contains(words(), "room.level already exists");
    assert_string_equal(read_text("room.level"), "mine");
    press("2\n");
    assert_int_equal(app->depth, 0);
    assert_contains(shell("cat room2*").out, "#P#5  #\n");
}

TEST(or_be_found_again_when_it_is_discarded_or_interrupted)
{
    stage_learn(room);
    press("<Right>#qd");
    open_latest_discarded();
    press("sone\n");
    assert_contains(read_text("one.level"), "#P#   #\n");
    stage_learn(room);
    press("<Right>8");
    send((UiEvent){.kind = UI_QUIT});
    open_latest_discarded();
    press("stwo\n");
    assert_contains(read_text("two.level"), "#P8   #\n");
}

TEST(undoing_all_in_the_inspector_can_itself_be_undone)
{
    const App *app = stage_learn(room);
    press("<Right>7uuq");
    assert_contains(screen(), "Save it as a level?");
    press("kuq");
    assert_int_equal(app->depth, 0);
}

TEST(numbers_in_names_are_sorted_as_numbers)
{
    shell("for name in level10 level2 level1; do echo P. >$name.level; done");
    menu_open(stage_open());
    press("<Down><Down><Down><Down>\n<End>");
    assert_int_equal(cell_of("level2.").y, cell_of("level1.").y + 1);
    assert_int_equal(cell_of("level10.").y, cell_of("level2.").y + 1);
}

TEST(a_turn_based_win_is_no_real_time_best)
{
    const App *app = stage_play("#P.#");
    press("<Right>");
    Buffer shown = {0};
    profile_describe_scores(&app->profile, keep(path_absolute("test")), DIFFICULTY_NORMAL, &shown);
    assert_string_equal(keep(buffer_take(&shown)), "turn-based 1510");
}

TEST(a_copy_with_other_line_ends_still_knows_its_file)
{
    static const char *const filters[] = {"awk '{ printf \"%s\\r\\n\", $0 }'", "tr '\\n' '\\r'"};
    for (size_t i = 0; i < COUNT_OF(filters); i++) {
        shell("%s <%s >copy", filters[i], project_path("tests/samples/recovery-2-own"));
        Document document;
        Error error;
        assert_true(document_open_copy(&document, "copy", &error));
        assert_string_equal(document.origin.name, "/home/author/my cellar.level");
        document_close(&document);
    }
}

static const char *discarded_count(void)
{
    return shell("ls .local/state/hauntpath/discarded | awk 'END { printf NR }'").out;
}

TEST(starting_afresh_shelves_what_was_drawn_but_not_what_was_only_looked_at)
{
    edit_room();
    press("n<Down>\nu7n<Down>\nn<Down>\nn\n");
    assert_string_equal(discarded_count(), "1");
    open_latest_discarded();
    press("s");
    assert_contains(read_text("room.level"), "#  7  #");
}

TEST(a_file_that_is_overwritten_is_shelved_and_only_the_key_shown_does_it)
{
    write_text("old.level", "\xEF\xBB\xBF#P9X#\r\n");
    edit_room();
    press("aold\ny");
    assert_contains(screen(), "Overwrite?");
    press("o");
    assert_string_equal(read_text("old.level"), room);
    open_latest_discarded();
    press("sback\n");
    assert_string_equal(read_text("back.level"), "#P9X#\n");
}

TEST(a_map_that_is_undone_in_the_inspector_is_shelved_once)
{
    stage_learn(builtin_text("challenges"));
    press("<Down><Down><Left><Left>#u");
    assert_string_equal(discarded_count(), "0");
    stage_learn(room);
    press("<Right>7uuuuuq");
    assert_string_equal(discarded_count(), "1");
    open_latest_discarded();
    press("sone\n");
    assert_contains(read_text("one.level"), "#P7   #\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(discarded_work_can_be_found_again_and_saved_where_it_belongs),
        STAGED(the_shelf_keeps_the_latest_fifty),
        STAGED(work_that_cannot_be_shelved_takes_a_second_answer),
        STAGED(a_level_that_was_started_afresh_asks_for_a_name),
        STAGED(and_still_does_when_it_is_recovered),
        STAGED(later_leaves_a_recovery_copy_as_it_was),
        STAGED(the_samples_of_recovery_format_2_open_whole),
        STAGED(a_form_is_applied_whole_or_not_at_all),
        STAGED(a_map_changed_in_the_inspector_can_be_saved_as_a_level),
        STAGED(or_be_found_again_when_it_is_discarded_or_interrupted),
        STAGED(undoing_all_in_the_inspector_can_itself_be_undone),
        STAGED(numbers_in_names_are_sorted_as_numbers),
        STAGED(a_turn_based_win_is_no_real_time_best),
        STAGED(a_copy_with_other_line_ends_still_knows_its_file),
        STAGED(starting_afresh_shelves_what_was_drawn_but_not_what_was_only_looked_at),
        STAGED(a_file_that_is_overwritten_is_shelved_and_only_the_key_shown_does_it),
        STAGED(a_map_that_is_undone_in_the_inspector_is_shelved_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
