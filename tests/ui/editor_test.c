#include "base/files/file.h"
#include "support/stage.h"
#include "ui/editor/editor.h"

#include <inttypes.h>
#include <unistd.h>

static const char room[] = "; mine\nname: Room\n\n#######\n#P    #\n#     #\n#    X#\n#######\n";

static App *edit_room(void)
{
    write_text("room.level", room);
    return stage_edit("room.level");
}

TEST(drawing_saving_and_undoing)
{
    edit_room();
    press("m<Left><Up>l<Down><Down>.s");
    assert_contains(read_text("room.level"),
                    "; mine\nname: Room\n\n#######\n#P. . #\n# . . #\n# . .X#\n");
    press("us");
    assert_string_equal(read_text("room.level"), room);
    press("r");
    assert_contains(screen(), "not saved");
}

/* Below the palette, which has the same letters. */
static Point letter_on_map(const App *app, uint32_t letter)
{
    const Canvas *canvas = &app->canvas;
    int cell = 3 * canvas->width;
    while (canvas->cells[cell].character != letter) {
        assert_true(++cell < canvas->width * canvas->height);
    }
    return (Point){cell % canvas->width, cell / canvas->width};
}

TEST(a_drag_is_one_stroke_and_the_palette_can_be_clicked)
{
    const App *app = edit_room();
    send((UiEvent){.kind = UI_CLICK, .at = cell_of("pellet")});
    const Point player = letter_on_map(app, 'P');
    const Point from = {letter_on_map(app, 'X').x, player.y};
    const Point to = {player.x + (from.x - player.x) / 4, player.y};
    send((UiEvent){.kind = UI_CLICK, .at = from});
    send((UiEvent){.kind = UI_DRAG, .at = to});
    send((UiEvent){.kind = UI_RELEASE, .at = to});
    press("s");
    assert_contains(read_text("room.level"), "#P....#");
    press("us");
    assert_string_equal(read_text("room.level"), room);
}

TEST(problems_show_while_drawing_and_do_not_stop_a_save)
{
    edit_room();
    press("G<Right><Right>#<Down><Left>#");
    assert_contains(screen(), "✗ unreachable exit");
    press("y");
    assert_contains(screen(), "It cannot be played yet");
    press("s");
    stage_edit("room.level");
    assert_contains(screen(), "✗ unreachable exit");
}

TEST(playing_and_inspecting_return_to_the_same_spot)
{
    edit_room();
    press("<Right>.");
    const char *before = screen();
    press("y");
    assert_contains(screen(), "Trying Room");
    press("q");
    assert_string_equal(screen(), before);
    press("t");
    assert_contains(screen(), "step 0 of");
    press("q");
    assert_string_equal(screen(), before);
}

TEST(the_forms_write_the_header)
{
    edit_room();
    press("e\nGrand Hall\t\t<Right>\t\t9\n");
    press("e<Down>\n<Right>\t\t\t999\n");
    assert_contains(words(), "Speed is a whole percentage");
    press("\x7F\n\ne<Down><Down>\n20\tdeep bog\ns");
    assert_contains(read_text("room.level"),
                    "; mine\nname: Grand Hall\nwrap: yes\nghost A: kind=ambusher speed=99\ntile ~: "
                    "cost=20 name=\"deep bog\"\n\n#########\n");
    assert_contains(read_text("room.level"), "#  A    #");
    press("e\n\t\t\t\t3\n");
    assert_contains(screen(), "What did not fit in 3x5 was cut off");
}

TEST(it_asks_before_losing_work_or_overwriting_a_changed_file)
{
    const App *app = edit_room();
    press(".q");
    assert_contains(screen(), "Save before leaving?");
    write_text("room.level", "#PX#\n");
    press("s");
    assert_contains(words(), "has changed on disk");
    press("<Esc>");
    assert_string_equal(read_text("room.level"), "#PX#\n");
    press("so");
    assert_contains(read_text("room.level"), "#  .  #");
    press("q");
    assert_int_equal(app->depth, 0);
}

TEST(a_failed_save_says_why_and_keeps_the_work)
{
    const App *app = stage_edit("nowhere/new.level");
    press(".qs");
    assert_contains(words(), "Cannot save nowhere/new.level: No such file or directory.");
    press("\nahere\n");
    assert_int_equal(app->depth, 1);
    assert_contains(read_text("here.level"), " . ");
}

TEST(an_imported_file_is_never_overwritten)
{
    const char *maze = read_text(project_path("tests/samples/yard.lay"));
    write_text("yard.lay", maze);
    stage_edit("yard.lay");
    press(".syard.lay\n");
    assert_contains(words(), "yard.lay is not a hauntpath file");
    press("\n");
    assert_string_equal(read_text("yard.lay"), maze);
    assert_contains(read_text("yard.level"), "#P . o G#");
}

TEST(a_bare_maze_is_saved_beside_itself_by_every_route)
{
    static const char maze[] = "#####\n#P  #\n#  X#\n#####\n";
    static const char *const routes[] = {"s\n", "a\n", "qs\n", "amazes/maze.txt\n\n", "alink\n\n"};
    write_text("mazes/maze.txt", maze);
    shell("ln -s mazes/maze.txt link.level");
    for (size_t i = 0; i < COUNT_OF(routes); i++) {
        shell("rm -f mazes/maze.level");
        stage_edit("mazes/maze.txt");
        assert_contains(screen(), "from maze.txt");
        press(text_of("7%s", routes[i]));
        assert_string_equal(read_text("mazes/maze.txt"), maze);
        assert_contains(read_text(i < 4 ? "mazes/maze.level" : "link-2.level"), "# 7X#");
    }
}

TEST(nor_does_an_older_recovery_copy_rewrite_one)
{
    write_text("maze.txt", "#P X#\n");
    Source source;
    assert_true(source_open(&source, "maze.txt", &(Error){{0}}));
    write_text(
        ".local/state/hauntpath/recovery/1-0.level",
        text_of("; hauntpath recovery 2 %" PRIu64 " own maze.txt\n#P7X#\n", source.fingerprint));
    source_free(&source);
    editor_offer_recovery(stage_open(), NULL);
    press("\ns\n");
    assert_string_equal(read_text("maze.txt"), "#P X#\n");
    assert_string_equal(read_text("maze.level"), "#P7X#\n");
}

TEST(our_header_makes_a_file_ours_under_any_name)
{
    write_text("bare.level", "#P X#\n");
    stage_edit("bare.level");
    press("acopy.txt\n7s");
    assert_string_equal(read_text("copy.txt"), "format: 1\n#P7X#\n");
    stage_edit("copy.txt");
    press("8s");
    assert_string_equal(read_text("copy.txt"), "format: 1\n#P8X#\n");
}

TEST(a_form_keeps_the_comment_and_the_unknown_settings_of_a_line)
{
    write_text("a.level", "wrap: no ; for now\nghost G: colour=red ; mine\n#P.G#\n");
    stage_edit("a.level");
    press("e\n\t\t<Right>\ne<End>\n<Right>\ns");
    assert_contains(read_text("a.level"),
                    "wrap: yes ; for now\nghost G: kind=ambusher colour=red ; mine\n");
}

TEST(one_key_makes_a_maze_playable_and_can_be_undone)
{
    static const char maze[] =
        "; mine\nnmae: Maze\n\n #######\n #     #\n # # # #\n #     #\n #######\n";
    write_text("a.level", maze);
    stage_edit("a.level");
    press("y");
    assert_contains(words(), "Press k to make it playable.");
    press("ks");
    assert_int_equal(shell("hauntpath check a.level").status, 0);
    assert_contains(read_text("a.level"), "; mine\nnmae: Maze\n");
    assert_contains(read_text("a.level"), "\n #######\n");
    press("k");
    assert_contains(screen(), "It can be played as it is.");
    press("y");
    assert_contains(screen(), "Trying");
    press("qus");
    assert_string_equal(read_text("a.level"), maze);
}

TEST(it_can_start_from_a_generated_or_built_in_level_and_go_back)
{
    edit_room();
    press("n<Down>\n");
    assert_contains(screen(), "Arcade");
    press("n<End><Up>\n");
    const char *last = builtin_levels.items[builtin_levels.count - 1].name;
    assert_contains(screen(), level_of(builtin_text(last))->header.name);
    press("uus");
    assert_string_equal(read_text("room.level"), room);
}

TEST(a_lessons_pages_outlive_its_map)
{
    const char *lesson = read_text(project_path("tests/samples/format-1.lesson"));
    write_text("my.lesson", lesson);
    stage_edit("my.lesson");
    press("n\nsmy\no");
    assert_contains(read_text("my.lesson"), "#####################");
    assert_contains(read_text("my.lesson"), strstr(lesson, "\nlesson: 1"));
}

TEST(interrupted_work_is_offered_newest_first_until_it_is_dealt_with)
{
    for (int i = 0; i < 2; i++) {
        const App *app = edit_room();
        press(i == 0 ? "2" : "9");
        send((UiEvent){.kind = UI_QUIT});
        assert_contains(buffer_string(&app->farewell), "your unsaved level is kept");
    }
    for (int i = 0; i < 2; i++) {
        editor_offer_recovery(stage_edit("room.level"), "room.level");
        press(i == 0 ? "l" : "\ns");
    }
    assert_contains(read_text("room.level"), "#  9  #");
    App *app = stage_open();
    editor_offer_recovery(app, NULL);
    assert_int_equal(app->depth, 2);
    press("d");
    editor_offer_recovery(app, NULL);
    assert_int_equal(app->depth, 0);
}

TEST(a_recovery_copy_that_cannot_be_read_is_mentioned_and_kept)
{
    write_text(".local/state/hauntpath/recovery/1-0.level", "");
    assert_int_equal(truncate(".local/state/hauntpath/recovery/1-0.level", FILE_LIMIT + 1), 0);
    editor_offer_recovery(edit_room(), NULL);
    refresh_stage();
    assert_contains(words(), "A copy of unsaved work cannot be offered:");
    assert_true(file_exists(".local/state/hauntpath/recovery/1-0.level"));
}

TEST(an_interrupted_editor_says_why_its_work_could_not_be_kept)
{
    write_text(".local", "");
    const App *app = edit_room();
    press("2");
    send((UiEvent){.kind = UI_QUIT});
    assert_contains(buffer_string(&app->farewell), "could not be kept: ");
    assert_contains(buffer_string(&app->farewell), ".local");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(drawing_saving_and_undoing),
        STAGED(a_drag_is_one_stroke_and_the_palette_can_be_clicked),
        STAGED(problems_show_while_drawing_and_do_not_stop_a_save),
        STAGED(playing_and_inspecting_return_to_the_same_spot),
        STAGED(the_forms_write_the_header),
        STAGED(it_asks_before_losing_work_or_overwriting_a_changed_file),
        STAGED(a_failed_save_says_why_and_keeps_the_work),
        STAGED(an_imported_file_is_never_overwritten),
        STAGED(a_bare_maze_is_saved_beside_itself_by_every_route),
        STAGED(nor_does_an_older_recovery_copy_rewrite_one),
        STAGED(our_header_makes_a_file_ours_under_any_name),
        STAGED(a_form_keeps_the_comment_and_the_unknown_settings_of_a_line),
        STAGED(one_key_makes_a_maze_playable_and_can_be_undone),
        STAGED(it_can_start_from_a_generated_or_built_in_level_and_go_back),
        STAGED(a_lessons_pages_outlive_its_map),
        STAGED(interrupted_work_is_offered_newest_first_until_it_is_dealt_with),
        STAGED(a_recovery_copy_that_cannot_be_read_is_mentioned_and_kept),
        STAGED(an_interrupted_editor_says_why_its_work_could_not_be_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
