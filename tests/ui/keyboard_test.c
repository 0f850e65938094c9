/* Any keyboard: the number pad, Caps Lock, pastes, other layouts, and keys of the user's own. */
#include "base/ascii.h"
#include "support/stage.h"
#include "ui/drawing/mending.h"
#include "ui/drawing/placing.h"
#include "ui/drawing/resizing.h"
#include "ui/drawing/selecting.h"
#include "ui/drawing/tools.h"
#include "ui/editor/commands.h"
#include "ui/inspector/keys.h"
#include "ui/menu.h"
#include "ui/play/keys.h"
#include "ui/settings.h"

static const char settings[] = ".config/hauntpath/settings";
static const char cross[] = "###.###\n###.###\n#..P..#\n###.###\n###.#G#\n";

static void set_up(const char *lines)
{
    write_text(settings, text_of("format: 1\n%s\n", lines));
}

static void press_pad(const char *digits)
{
    for (; *digits != '\0'; digits++) {
        send((UiEvent){.kind = UI_KEY, .key = (Key)*digits, .is_keypad = true});
    }
}

static Point player_after(const char *keys)
{
    stage_play(cross);
    press(keys);
    return cell_of("@");
}

static void check_moves_as(const char *keys, const char *arrows)
{
    const Point wanted = player_after(arrows);
    assert_true(point_equal(player_after(keys), wanted));
}

TEST(the_number_pad_moves_on_a_map_and_in_a_list_and_types_in_a_field)
{
    const Point wanted = player_after("<Up><Down><Down><Up><Left><Right><Right>");
    stage_play(cross);
    press_pad("822846650");
    assert_true(point_equal(cell_of("@"), wanted));

    menu_open(stage_open());
    press_pad("18");
    assert_contains(words(), "▸ Settings");

    stage_edit("new.level");
    press_pad("66.");
    assert_contains(screen(), "12,6");
    assert_lacks(screen(), "not saved");
    press("a");
    press_pad("46");
    press("\n");
    assert_contains(screen(), "Saved 46.level");
}

TEST(the_number_pad_types_an_answer)
{
    stage_learn("P__X\nlesson: 1\npage:\nset: predict=values\nsay: Work it out.\n");
    press_pad("47");
    assert_contains(screen(), "47");
}

TEST(caps_lock_makes_no_difference_where_a_capital_means_nothing)
{
    check_moves_as("DDAHW", "ddahw");
    const App *app = stage_play(cross);
    press("DP");
    assert_contains(screen(), "Paused");
    press("QN");
    assert_int_equal(app->depth, 1);
    press("QY");
    assert_int_equal(app->depth, 0);

    stage_edit("new.level");
    press("GAMine\n");
    assert_contains(read_text("Mine.level"), " G ");
}

static void check_paste_changes_nothing(App *app)
{
    refresh_stage();
    const char *before = screen();
    const int depth = app->depth;
    paste("exit now, and say yes\nq d y\n");
    assert_int_equal(app->depth, depth);
    buffer_truncate(&app->notice, 0);
    refresh_stage();
    assert_string_equal(screen(), before);
}

TEST(a_paste_is_never_run)
{
    check_paste_changes_nothing(stage_play(cross));
    check_paste_changes_nothing(stage_learn(cross));
    check_paste_changes_nothing(stage_learn(builtin_text("ripples")));
    App *app = stage_edit("new.level");
    static const char *const ways_in[] = {"#", "q", "<Esc>?", "<Esc>n"};
    for (size_t i = 0; i < COUNT_OF(ways_in); i++) {
        press(ways_in[i]);
        check_paste_changes_nothing(app);
    }
    press("<Esc>");
    paste("s");
    assert_contains(screen(), "Nothing was pasted");
    assert_string_equal(shell("ls").out, "");
}

TEST(a_form_takes_a_paste_as_one_line_of_text)
{
    stage_edit("new.level");
    press("e\n");
    paste("\nGrand\r\n\tHall\a é\n");
    paste(text_of("%2000d", 1));
    assert_contains(words(), "That is too long");
    press("\ns");
    assert_contains(read_text("new.level"), "name: Grand Hall é\n");
}

TEST(azerty_moves_with_zqsd_and_leaves_with_esc)
{
    set_up("keyboard: azerty");
    check_moves_as("z", "<Up>");
    check_moves_as("qQ", "<Left><Left>");
    check_moves_as("wa", "");
    const App *app = stage_play(cross);
    assert_contains(screen(), "Esc quit");
    press("?");
    assert_contains(words(), "also zqsd");
    press("<Esc><Esc>");
    assert_int_equal(app->depth, 0);
}

TEST(other_letters_act_by_their_place_but_are_typed_as_themselves)
{
    set_up("keyboard: greek");
    check_moves_as("δ", "<Right>");
    set_up("keyboard: cyrillic");
    check_moves_as("цЫф", "<Up><Down><Left>");
    check_moves_as("d", "<Right>");
    assert_contains(screen(), "ь mud  ю wait  з pause");
    stage_edit("new.level");
    press("Пфплан\n");
    assert_contains(read_text("план.level"), " G ");
}

/* Goes to the first group of keys, and to its row for mud. */
static App *choose_key_for_mud(void)
{
    App *app = stage_open();
    settings_open(app);
    press("<End>\n\n<Down><Down><Down><Down>");
    assert_contains(screen(), "Choose it to change its key.");
    press("\n");
    assert_contains(screen(), "Press the new key");
    return app;
}

TEST(a_key_is_rebound_in_settings_and_all_that_names_it_follows)
{
    choose_key_for_mud();
    press("X");
    stage_play(cross);
    assert_contains(screen(), "x mud");
    press("m");
    assert_contains(screen(), "Mud 3");
    press("x");
    assert_contains(screen(), "Mud 2");
    press("?");
    assert_contains(words(), " x Drop mud");
}

TEST(a_clash_is_refused_and_a_reset_brings_back_the_usual_keys)
{
    static const char *const refused[][2] = {
        {"p", "taken by \"Pause\""}, {"P", "taken by \"Pause\""}, {"q", "taken by \"Leave\""},
        {"?", "cannot be moved"},    {" ", "Choose a letter"},    {"\n", "Choose a letter"},
        {"<Up>", "Choose a letter"}};
    choose_key_for_mud();
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        press(refused[i][0]);
        assert_contains(words(), refused[i][1]);
    }
    assert_int_not_equal(shell("test -e %s", settings).status, 0);
    press("x<Esc><End>\n\n");
    stage_play(cross);
    assert_contains(screen(), "m mud");
}

TEST(the_sample_of_settings_with_keys_opens_whole)
{
    write_text(settings, read_text(project_path("tests/samples/settings-1-keys")));
    stage_play(cross);
    assert_contains(words(), "é mud . wait o pause t inspect p search");
    settings_open(stage_open());
    press("<End><Up>\n\n\n");
    stage_learn(cross);
    assert_contains(screen(), "; next");
}

TEST(a_clash_in_the_settings_file_is_named_and_the_usual_keys_serve)
{
    set_up("key qwerty game mud: p");
    stage_play(cross);
    assert_contains(words(), "'key qwerty game mud' will not do");
    press("\n");
    assert_contains(screen(), "m mud");
}

TEST(a_newer_action_gives_way_to_a_key_that_was_chosen_before_it_came)
{
    set_up("key qwerty game mud: u");
    stage_play("purpose: puzzle\nmud: 1\n#P  X#");
    assert_contains(words(), "u mud b undo");
    press("u");
    assert_contains(words(), "Mud 0 Moves 1");
    press("b");
    assert_contains(words(), "Mud 1 Moves 0");

    set_up("key qwerty inspector next: l");
    stage_learn("P_X");
    press("l");
    assert_contains(words(), "step 1 of");
}

static void check_keys_can_be_moved(KeyContext context, const Binding *table)
{
    const KeyGroup *group = &key_groups[context];
    for (const Binding *binding = table; binding->label != NULL; binding++) {
        for (size_t i = 0; i < COUNT_OF(binding->keys); i++) {
            const Key key = binding->keys[i];
            bool is_known = key <= ' ' || key > '~' || strchr(group->reserved, (int)key) != NULL;
            for (const KeyAction *action = group->actions; action->name != NULL; action++) {
                is_known |= (Key)action->usual == key;
            }
            if (!is_known) {
                fail_msg("'%c' needs a row among the %s's keys in keymap.c", (char)key,
                         group->name);
            }
        }
    }
}

TEST(every_letter_and_sign_has_its_row_in_the_keymap)
{
    check_keys_can_be_moved(KEYS_GAME, play_keys);
    check_keys_can_be_moved(KEYS_EDITOR, editor_tool_keys);
    check_keys_can_be_moved(KEYS_EDITOR, editor_command_keys);
    check_keys_can_be_moved(KEYS_EDITOR, editor_mending_keys);
    check_keys_can_be_moved(KEYS_EDITOR, editor_placing_keys);
    check_keys_can_be_moved(KEYS_EDITOR, editor_resizing_keys);
    check_keys_can_be_moved(KEYS_EDITOR, editor_selecting_keys);
    check_keys_can_be_moved(KEYS_INSPECTOR, inspector_quiz_keys);
    check_keys_can_be_moved(KEYS_INSPECTOR, inspector_step_keys);
    check_keys_can_be_moved(KEYS_INSPECTOR, inspector_view_keys);
    check_keys_can_be_moved(KEYS_INSPECTOR, inspector_change_keys);
}

static bool begins_word(const char *at)
{
    return ascii_is_letter((uint8_t)at[0]) && ascii_is_letter((uint8_t)at[1]);
}

static bool explains_mark(const char *at)
{
    return span_starts_with(span_of(at), " is ") || span_starts_with(span_of(at), " the exit") ||
           span_starts_with(span_of(at), " power ");
}

/* Among words, a lone small letter other than "a" is a key, a mark on the map or a variable. */
static void check_no_latin_key_is_named(const char *variables)
{
    const char *shown = screen();
    for (const char *at = shown + 3; *at != '\0'; at++) {
        if (at[-1] == ' ' && *at > 'a' && *at <= 'z' && strchr(" .,:;", at[1]) != NULL &&
            (begins_word(at - 3) || begins_word(at + 2)) && !explains_mark(at + 1) &&
            strchr(variables, *at) == NULL) {
            fail_msg("The usual key '%c' is named in: %.60s", *at, at - 3);
        }
    }
}

TEST(every_lesson_names_the_keys_in_force)
{
    set_up("keyboard: cyrillic");
    for (int i = 0; i < builtin_lessons.count; i++) {
        stage_learn(builtin_text(builtin_lessons.items[i].name));
        resize(160, 60);
        const bool shows_code =
            strstr("the-loop mind-the-edges the-judge", builtin_lessons.items[i].name) != NULL;
        const char *variables = shows_code ? "cfgxy" : "";
        for (const char *last = ""; strcmp(last, screen()) != 0; press("]")) {
            check_no_latin_key_is_named(variables);
            press("!");
            check_no_latin_key_is_named(variables);
            last = screen();
        }
    }
}

TEST(so_do_the_other_screens_and_their_help)
{
    set_up("keyboard: cyrillic");
    static const char *const ways_in[] = {"",
                                          "\n",
                                          "\n<Right>p",
                                          "\nt",
                                          "<Down>\n\n",
                                          "<Down>\n\nii",
                                          "<Down>\n\noo",
                                          "<Down>\n\n....................",
                                          "<Down><Down><Down>\n\n",
                                          "<Down><Down><Down>\n\nl",
                                          "<Down><Down><Down>\n\nd",
                                          "<Down><Down><Down>\n\nv",
                                          "<Down><Down><Down>\n\nv<Left>c",
                                          "<Down><Down><Down>\n\nv<Left>\n",
                                          "<Down><Down><Down>\n\nz",
                                          "<Down><Down><Down>\n\nn",
                                          "<Down><Down><Down>\n\n#q",
                                          "<End><Up><Up>\n\n",
                                          "<End><Up><Up>\n\npn"};
    for (size_t i = 0; i < COUNT_OF(ways_in); i++) {
        menu_open(stage_open());
        resize(160, 60);
        press(ways_in[i]);
        check_no_latin_key_is_named("");
        press("?");
        check_no_latin_key_is_named("");
        stage_close();
        shell("rm -rf .local");
    }
}

TEST(keys_that_were_given_away_before_the_editor_needed_them_still_work)
{
    set_up("key qwerty editor save: v\nkey qwerty editor pen: c\nkey qwerty editor line: z\n"
           "key qwerty editor box: k\nkey qwerty editor fill: i\nkey qwerty editor undo: h\n"
           "key qwerty editor redo: j");
    const App *app = stage_edit("new.level");
    assert_int_equal(app->depth, 1);
    press("gv");
    assert_contains(read_text("new.level"), " G ");
    for (const char *usual = "vcihjzk"; *usual != '\0'; usual++) {
        const uint32_t key = keymap_legend(&app->profile.keymap, KEYS_EDITOR, *usual);
        assert_null(strchr("vcihjzkgopx", (int)key));
    }
    press(text_of("%c", (char)keymap_legend(&app->profile.keymap, KEYS_EDITOR, 'v')));
    assert_contains(screen(), "Move to the opposite corner");
}

TEST(with_num_lock_digits_move_where_they_have_no_other_use)
{
    check_moves_as("8224466", "<Up><Down><Down><Left><Left><Right><Right>");
    check_moves_as("6", "<Right>");
    menu_open(stage_open());
    press("222");
    assert_contains(words(), "▸ Edit");
    press("\n\n6");
    assert_contains(screen(), "10,6: ");
    assert_contains(screen(), "not saved");
    set_up("key qwerty game mud: 6");
    stage_play(cross);
    press("6");
    assert_contains(screen(), "Mud 2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(the_number_pad_moves_on_a_map_and_in_a_list_and_types_in_a_field),
        STAGED(the_number_pad_types_an_answer),
        STAGED(caps_lock_makes_no_difference_where_a_capital_means_nothing),
        STAGED(a_paste_is_never_run),
        STAGED(keys_that_were_given_away_before_the_editor_needed_them_still_work),
        STAGED(a_form_takes_a_paste_as_one_line_of_text),
        STAGED(azerty_moves_with_zqsd_and_leaves_with_esc),
        STAGED(other_letters_act_by_their_place_but_are_typed_as_themselves),
        STAGED(a_key_is_rebound_in_settings_and_all_that_names_it_follows),
        STAGED(a_clash_is_refused_and_a_reset_brings_back_the_usual_keys),
        STAGED(the_sample_of_settings_with_keys_opens_whole),
        STAGED(a_clash_in_the_settings_file_is_named_and_the_usual_keys_serve),
        STAGED(a_newer_action_gives_way_to_a_key_that_was_chosen_before_it_came),
        STAGED(every_letter_and_sign_has_its_row_in_the_keymap),
        STAGED(every_lesson_names_the_keys_in_force),
        STAGED(so_do_the_other_screens_and_their_help),
        STAGED(with_num_lock_digits_move_where_they_have_no_other_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
