/* Pasting into the editor, working on a region, and resizing. */
#include "support/stage.h"
#include "ui/drawing/state.h"

static const char room[] = "ghost A: kind=stalker\n\n"
                           "#######\n"
                           "#P.A  #\n"
                           "#7    #\n"
                           "#    X#\n"
                           "#######\n";

static const Editor *editor;

static void edit_text(const char *text)
{
    editor = stage_edit_text(text)->screens[0].state;
}

/* The three rows inside the room's border, after some keys; which must undo and redo as one. */
static void check_keys(const char *keys, const char *rows)
{
    edit_text(room);
    press(text_of("<Left><Up>v<Right><Down>%s", keys));
    const char *changed = saved();
    assert_contains(changed, text_of("\n#######\n%s#######\n", rows));
    press("u");
    assert_string_equal(saved(), room);
    press("r");
    assert_string_equal(saved(), changed);
}

static void mouse(UiEventKind kind, int x, int y)
{
    send((UiEvent){.kind = kind, .at = view_middle(&editor->view, (Point){x, y})});
}

static void drag(Point from, Point to)
{
    mouse(UI_CLICK, from.x, from.y);
    mouse(UI_DRAG, to.x, to.y);
    mouse(UI_RELEASE, to.x, to.y);
}

TEST(a_region_is_deleted_filled_flipped_moved_and_copied)
{
    check_keys("\x7F", "#P    #\n#7    #\n#    X#\n");
    check_keys("o", "#Poo  #\n#7oo  #\n#    X#\n");
    check_keys("h<Esc>", "#PA.  #\n#7    #\n#    X#\n");
    check_keys("j<Esc>", "#P    #\n#7.A  #\n#    X#\n");
    check_keys("\n<Right>\n", "#P .A #\n#7    #\n#    X#\n");
    check_keys("m<Down>h\n", "#P    #\n#7A.  #\n#    X#\n");
    check_keys("ci\n", "#P.A  #\n#7 .A #\n#    X#\n");
    check_keys("x", "#P    #\n#7    #\n#    X#\n");
    check_keys("ah<Esc>", "#  A.P#\n#    7#\n#X    #\n");
}

TEST(what_is_cut_can_be_pasted_and_a_move_can_be_given_up)
{
    edit_text(room);
    press("<Up>v<Left>x<Down>i\n");
    assert_contains(saved(), "#P    #\n#7.A  #\n");
    press("v<Right>\n<Down><Esc>");
    assert_lacks(screen(), "not saved");
}

TEST(a_copy_of_the_player_is_floor_but_the_player_can_be_moved)
{
    edit_text(room);
    press("<Left><Left><Up>v<Right>c<Down><Down>i\n");
    assert_contains(saved(), "#P.A  #\n#7    #\n#  . X#\n");
    press("<Up><Up><Left>v\n<Down>\n");
    assert_contains(saved(), "# .A  #\n#P    #\n");
}

TEST(the_mouse_selects_and_moves)
{
    edit_text(room);
    press("v");
    drag((Point){3, 1}, (Point){2, 1});
    assert_contains(screen(), "2x1 selected");
    drag((Point){3, 1}, (Point){4, 2});
    assert_contains(saved(), "#P    #\n#7 .A #\n");
    send((UiEvent){
        .kind = UI_CLICK, .at = view_middle(&editor->view, (Point){1, 1}), .has_modifier = true});
    send((UiEvent){.kind = UI_DRAG, .at = {500, 500}});
    assert_contains(screen(), "6x4 selected");
    assert_lacks(screen(), "not saved");
}

TEST(a_ghosts_settings_follow_it_into_another_level)
{
    edit_text(room);
    paste("ghost A: kind=moth speed=50\nghost B: kind=stalker\nghost G: kind=phantom\n"
          "tile ~: cost=40 name=\"deep bog\"\ntile =: cost=3\n#ABG~\n");
    press("<Left>\n");
    const char *text = saved();
    assert_contains(text, "format: 2\nghost A: kind=stalker\nghost B: kind=moth speed=50\n"
                          "ghost C: kind=phantom\ntile ~: cost=40 name=\"deep bog\"\n\n");
    assert_contains(text, "##BAC~#\n");
    press("u");
    assert_string_equal(saved(), room);
}

TEST(a_piece_cannot_bring_too_many_ghosts)
{
    edit_text(room);
    paste(shell("yes '#GGGGGGGG' | head -n 9").out);
    press("\n");
    assert_contains(words(), "a level can have at most 64 ghosts");
    press("<Esc>");
    assert_string_equal(saved(), room);
}

TEST(a_paste_into_a_fresh_level_becomes_it)
{
    static const char *const pastes[] = {"%%%%\n%P.%\n%%%%\n", "%%%%\r%P.%\r%%%%",
                                         "```\r\n%%%%\r\n%P.%\r\n%%%%\r\n```\r\n"};
    for (size_t i = 0; i < COUNT_OF(pastes); i++) {
        shell(i == 0 ? "rm -f a.level" : ": >a.level");
        stage_edit("a.level");
        paste(pastes[i]);
        assert_contains(words(), "Pasted, and read as a Berkeley maze.");
        assert_contains(saved(), "####\n#P.#\n####\n");
        press("u");
        assert_contains(screen(), "21x13");
    }
}

TEST(what_the_reader_left_out_is_told)
{
    stage_edit("a.level");
    paste("%%%%\n%P.%%%\n%%%%\n");
    assert_contains(words(), "line 2: the first row sets the width at 4");
}

TEST(a_paste_whose_wall_is_in_doubt_is_asked_about)
{
    stage_edit("a.level");
    paste("[[0,1,0,0,0],\n [0,1,0,1,0],\n [0,0,0,1,0],\n [1,1,0,0,0]]\n");
    assert_contains(screen(), "Which character is the wall?");
    press("\n1\n");
    assert_contains(words(), "Pasted, and read as");
    assert_contains(saved(), "_#___\n_# #_\n_  #_\n##___\n");
}

TEST(into_any_other_it_is_placed_or_replaces_it)
{
    edit_text(room);
    paste("#########\n#.......#\n");
    assert_contains(words(), "The level grows to hold it.");
    press("\n");
    assert_contains(saved(), "#P.A    #\n#########\n#.......#\n#########\n");
    press("u");
    paste("name: Other\n#P.#\n");
    press("ns");
    assert_contains(screen(), "Save as");
    press("<Esc>u");
    assert_string_equal(saved(), room);
}

TEST(a_paste_with_a_slip_in_it_is_taken_and_marked)
{
    stage_edit("a.level");
    paste("#######\n#P.?.X#\n#######\n");
    assert_int_equal(count_of("?!"), 1);
}

TEST(a_paste_that_is_no_maze_or_is_cut_short_changes_nothing)
{
    const UiEvent pastes[] = {
        {.text = ""},
        {.text = "42"},
        {.text = "Dear all,\nsee you soon.\n"},
        {.text = "name: Only a header\n"},
        {.text = "#include <stdio.h>\nint main(void)\n{\n}\n"},
        {.text = read_text(project_path("tests/samples/format-1-roads.lesson"))},
        {.text = shell("yes '#P#' | head -n 3000").out},
        {.text = "#####\n#P.X#\n", .is_cut_short = true}};
    for (size_t i = 0; i < COUNT_OF(pastes); i++) {
        const App *app = stage_edit("a.level");
        UiEvent event = pastes[i];
        event.kind = UI_PASTE;
        send(event);
        assert_int_equal(count_of("Nothing was pasted"), 1);
        assert_int_equal(app->depth, 1);
        assert_contains(screen(), "21x13 · new");
    }
}

TEST(any_side_moves_and_nothing_is_cut_until_enter)
{
    edit_text(room);
    press("z<Left><Left><Left>");
    assert_contains(words(), "Now 4x5, from 7x5. This cuts off 1 exit, 1 ghost.");
    press("<End><Esc>");
    assert_lacks(screen(), "not saved");
    press("z<Home><Right><Right><Right><Right><Right>\t<Up>\n");
    assert_contains(saved(), "\n########\n#      #\n#P.A   #\n#7     #\n#    X #\n########\n");
    assert_contains(screen(), "3,3: ");
    press("u");
    assert_string_equal(saved(), room);
}

TEST(a_side_that_is_dragged_stays_under_the_mouse)
{
    edit_text(room);
    press("z");
    const Point target = view_middle(&editor->view, (Point){-2, 2});
    mouse(UI_CLICK, 0, 2);
    send((UiEvent){.kind = UI_DRAG, .at = target});
    assert_true(point_equal(view_middle(&editor->view, (Point){0, 2}), target));
    send((UiEvent){.kind = UI_RELEASE, .at = target});
    press("\n");
    assert_contains(saved(), "\n#########\n#  P.A  #\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(a_region_is_deleted_filled_flipped_moved_and_copied),
        STAGED(what_is_cut_can_be_pasted_and_a_move_can_be_given_up),
        STAGED(a_copy_of_the_player_is_floor_but_the_player_can_be_moved),
        STAGED(the_mouse_selects_and_moves),
        STAGED(a_ghosts_settings_follow_it_into_another_level),
        STAGED(a_piece_cannot_bring_too_many_ghosts),
        STAGED(a_paste_into_a_fresh_level_becomes_it),
        STAGED(what_the_reader_left_out_is_told),
        STAGED(a_paste_whose_wall_is_in_doubt_is_asked_about),
        STAGED(into_any_other_it_is_placed_or_replaces_it),
        STAGED(a_paste_with_a_slip_in_it_is_taken_and_marked),
        STAGED(a_paste_that_is_no_maze_or_is_cut_short_changes_nothing),
        STAGED(any_side_moves_and_nothing_is_cut_until_enter),
        STAGED(a_side_that_is_dragged_stays_under_the_mouse),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
