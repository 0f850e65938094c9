/* Mazes as people write them. */
#include "base/files/path.h"
#include "level/formats/native.h"
#include "support/test.h"

typedef struct {
    const char *text;
    const char *options;
    const char *wanted;
} Example;

static Outcome run(const char *command, Example example)
{
    write_text("maze", example.text);
    return shell("hauntpath %s maze %s", command, example.options);
}

static const char *grid_in(const char *level)
{
    const char *gap = strstr(level, "\n\n");
    return gap != NULL ? gap + 2 : level;
}

static void assert_grids(const Example *examples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Outcome outcome = run("convert", examples[i]);
        assert_lacks(outcome.err, "error");
        assert_lacks(outcome.err, "warning");
        assert_string_equal(grid_in(outcome.out), examples[i].wanted);
    }
}

TEST(one_maze_in_every_form)
{
    PathList samples = {0};
    path_list_add(&samples, project_path("tests/samples/loose"), "");
    assert_true(samples.count > 15);
    for (size_t i = 0; i < samples.count; i++) {
        Source source;
        assert_true(source_open(&source, samples.paths[i], &(Error){{0}}));
        assert_lacks(problems_of(&source), "error");
        assert_lacks(problems_of(&source), "warning");
        assert_contains(problems_of(&source), ": read as 9 x 5 tiles ");
        assert_string_equal(grid_in(canonical(&source.level)),
                            "#########\n#P  #   #\n### # # #\n#     #X#\n#########\n");
        assert_ptr_not_equal(source.format, &format_native);
        source_free(&source);
    }
    path_list_free(&samples);
}

TEST(each_shape_gives_its_tiles)
{
    static const Example examples[] = {
        {" ___\n| | |\n|___|\n", "", "#####\n# # #\n# # #\n#   #\n#####\n"},
        {"┌───┐\n├─╴ │\n└───┘\n", "", "#####\n#   #\n### #\n#   #\n#####\n"},
        {"█▀▀▀█\n█▀▀ █\n▀▀▀▀▀\n", "", "#####\n#   #\n### #\n#   #\n#####\n"},
        {" _______\n|__ |   |\n|_______|\n", "",
         "#########\n#   #   #\n### # # #\n#       #\n#########\n"},
        {"[[5, 7],  # was [9, 9]\n [2, 3]]\n", "", "57\n23\n"},
        {"(define m '((5 7)\n (2 3)))\n", "", "57\n23\n"},
        {"Ann's: [[5, 7],\n [2, 3]]\n", "", "57\n23\n"},
        {"m.append([5, 7])\nm.append([2, 3])\n", "", "57\n23\n"},
        {"m[0] = [5, 7];\nm[1] = [2, 3];\n", "", "57\n23\n"},
        {"> S.#\n> ..G\n", "", "P_#\n__X\n"},
        {"S.#,,\n..G,,\n", "", "P_#\n__X\n"},
        {"Ghost house\nS.#\n..G\n", "", "P_#\n__X\n"},
        {"+,-,+,-,+\n|,S,|,G,|\n+,,+,,+\n", "", "#####\n#P#X#\n#_#_#\n"},
        {"[S][#][ ]\n[ ][ ][G]\n", "", "P#_\n__X\n"},
        {"S.##\n..##\n##.E\n", "", "P_##\n_ ##\n##_X\n"},
        {"SFFF\nFHFH\nHFFG\n", "", "P___\n_# #\n#__X\n"},
        {"S.#  <- begin here\n..G\n", "", "P_#\n__X\n"},
        {"#####\n    #S.G#\n    #####\n", "", "#####\n#P X#\n#####\n"},
        {"m = \"\"\"S.#\n..G\"\"\"\n", "", "P_#\n__X\n"},
        {"#S.E#\n#..E#\n", "", "#P_X#\n#__X#\n"},
        {"S\n #  #\n#   #\n    G\n", "", "P____\n_#  #\n#   #\n____X\n"},
        {"My game\n#P.oG#\n", "", "#P.oG#\n"},
    };
    assert_grids(examples, COUNT_OF(examples));
}

TEST(what_our_format_would_misread_is_loose)
{
    static const Example examples[] = {
        {"1 5 1\n1 9 1\n", "", "_5_\n_9_\n"},
        {"0,1,2,3\n3,5,1,1\n1,9,9,1\n", "", "35__\n_99_\n"},
        {"S,,,\n#,#,#,\n,,,\nG,#,#,#\n", "", "P___\n###_\n_  _\nX###\n"},
        {"  151\n  191\n", "", "_5_\n_9_\n"},
        {"1 2 3\n2 3 4\n3 4 5\n", "--read-as grid", "_23\n234\n345\n"},
        {"2 3\nP.#\n..X\n", "", "P.#\n..X\n"},
        {"PXX\n..X\n", "", "P##\n__#\n"},
        {"P.1\n.1X\n", "", "P_#\n_#X\n"},
        {"P . #\n. . X\n", "", "P.#\n..X\n"},
    };
    assert_grids(examples, COUNT_OF(examples));
}

TEST(what_our_format_reads_rightly_stays_ours)
{
    static const char *const texts[] = {
        "  #####\n  #P.X#\n  #####\n", "151\n191\n",    "X__P_X\n",
        "P..X\n....\nX...\n",          "#P..G#\n",      "~~~\nPX\n~~~\n",
        "Author: me\n#P.X#\n",         " P  #\n #  X\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_ptr_equal(source_of(texts[i])->format, &format_native);
    }
    assert_int_equal(level_of(texts[0])->width, 7);
    assert_contains(problems_of(source_of("name: a\n#S.E#\n")), "unknown tile 'S'");
    assert_contains(problems_of(source_of("P#X\nwrap: yes\n")), "header lines go above");
}

TEST(costs_are_kept_exactly)
{
    static const Example examples[] = {
        {"1,250,1\n1000,12,7\n", "--from 0,0 --to 2,1", "cost 258,"},
        {"1.0e+00 2.50e+01\n3.0e+01 4.\n", "--from 0,0 --to 1,1", "cost 29,"},
        {"1 0 1\n2 3 4\n", "--from 0,0 --to 2,0", "cost 10,"},
        {"1 -1 1\n2 3 4\n", "--from 0,0 --to 2,0", "cost 10,"},
        {"1 inf 1\n2 3 4\n", "--from 0,0 --to 2,0", "cost 10,"},
        {"0 0 1 0\n1 0 0 0\n", "--from 0,0 --to 3,0", "cost 5,"},
        {"1 1 0 1\n0 1 1 1\n", "--from 0,0 --to 3,0", "cost 5,"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        assert_contains(run("solve", examples[i]).out, examples[i].wanted);
    }
}

static const char *row_of_costs(int first, int last)
{
    return shell("seq -s, %d %d", first, last).out;
}

TEST(every_spare_character_can_hold_a_cost)
{
    const char *row = row_of_costs(10, 78);
    const Level *level = level_of(canonical(level_of(text_of("%s%s", row, row))));
    for (NodeId node = 0; node < 69; node++) {
        assert_int_equal(level_symbol(level, node)->cost, 10 + node);
    }
    row = row_of_costs(10, 79);
    assert_contains(problems_of(source_of(text_of("%s%s", row, row))), "69 different costs");
}

TEST(a_matrix_as_wide_as_pacman4consoles_is_not_one)
{
    const char *rows =
        shell("yes '%s' | head -n 29", "1 1 1 1 1 1 1 1 1 1 1 1 1 1 9 9 9 9 9 9 9 9 9 9 9 9 9 9")
            .out;
    assert_int_equal(level_count(level_of(rows), TILE_FLOOR), 28 * 29);
}

TEST(options_overrule_every_guess)
{
    static const Example examples[] = {
        {"0 0 1\n1 0 1\n", "--wall 0", "##_\n_#_\n"},
        {"#S*~#\n#.*E#\n", "--wall '*'", "#P#_#\n#_#X#\n"},
        {"S.#\n.#E\n", "--wall . --start E --goal s", "X#_\n#_P\n"},
        {"1 99 1\n2 -5 3\n", "--wall=99,-5", "_#_\n2#3\n"},
        {"name: a\nWWWW\nWPaW\nWXbW\n", "--wall W --start a --goal b", "####\n# P#\n#_X#\n"},
    };
    assert_grids(examples, COUNT_OF(examples));
}

TEST(one_cause_gives_one_message)
{
    static const Example examples[] = {
        {"0 0 1 0\n1 0 1 0\n1 0 0 0\n", "", "give --wall 0 or --wall 1"},
        {"0 0 0 0 0\n0 0 0 0 0\n0 0 1 0 0\n0 0 0 0 0\n0 0 0 0 0\n", "", "give --wall 0 or"},
        {"#S**#\n#.*E#\n", "", "1:3: error: unknown tile '*' (3 times); give --wall '*'"},
        {"1 1.5\n2.5 1\n", "", "1:3: error: a tile's cost is a whole number, not 1.5"},
        {"1 9999\n9999 1\n", "", "give --wall=9999"},
        {"0 2 0\n1 0 3\n2 0 0\n", "", "a step cannot cost 0"},
        {"1,2,3\n4,5,6,7\n1,2,3\n", "", "2:1: error: this row has 4 cells"},
        {"[[1 1 ... 1 1]\n [1 0 ... 0 1]]\n", "", "was left out"},
        {"+--+--+--+\n|S  |    |\n+  +--+  +\n|       G|\n+--+--+--+\n", "", "not evenly spaced"},
        {"#S.G#\n", "--start Q", "--start names 'Q', which is not in the grid"},
        {"#S\033.G#\n", "", "a control code"},
        {"Dear Ann,\n\nThe maze is in the post.\n---\nYours, Bob\n", "", "this is not a maze"},
        {"int main(void)\n{\n    if (true) {\n        return 0;\n    }\n}\n", "", "not a maze"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const Outcome outcome = run("convert", examples[i]);
        assert_contains(outcome.err, examples[i].wanted);
        assert_int_equal(outcome.status, 2);
        assert_int_equal(source_of(examples[i].text)->report.errors,
                         examples[i].options[0] == '\0');
    }
}

TEST(nothing_is_left_out_or_doubted_in_silence)
{
    static const Example examples[] = {
        {"S.#\n..G\nSolved\nS*#\n.*G\n", "", "4:1: warning: this looks like a maze too"},
        {"5,,7\n2,3,4\n", "", "1:1: warning: the cell at 1,0 is empty"},
        {"9 4\nS..#\n...G\n", "", "1:1: warning: these numbers are left out"},
        {"S..#\n.#\n...G\n", "", "2:1: warning: this row has 2 cells"},
        {"1 2\n3 4\n5 7\n\n1 2\n3 4\n5 7\n", "", "4:1: warning: this blank line is ignored"},
        {"0 2 3 4\n2 0 5 6\n3 5 0 7\n4 6 7 0\n", "", "adjacency matrix"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        assert_contains(run("convert", examples[i]).err, examples[i].wanted);
    }
}

TEST(marked_ends_tell_which_number_is_the_floor)
{
    assert_contains(problems_of(source_of("S 0 0 1\n1 1 0 1\n1 0 0 G\n")), "wall '1', by the ends");
    assert_contains(problems_of(source_of("S 1 1 0\n0 0 1 0\n0 1 1 G\n")), "wall '0', by the ends");
    assert_contains(problems_of(source_of("S * * 0\n0 0 * 0\n0 * * G\n")), "wall '0', by the ends");
}

TEST(walls_that_were_drawn_under_dos_keep_their_shapes)
{
    const char *dos = read_text(project_path("tests/samples/loose/dos.txt"));
    assert_contains(problems_of(source_of(dos)), "wall '▓'");
}

TEST(a_level_with_renamed_marks_is_not_ours_to_write_back)
{
    Hints hints = no_hints;
    hints.wall = "9";
    write_text("a.level", "P9X\n");
    Source source;
    assert_true(source_open_hinted(&source, "a.level", &hints, &(Error){{0}}));
    assert_memory_equal(source.level.tiles, "P#X", 3);
    assert_ptr_not_equal(source.format, &format_native);
    source_free(&source);
}

TEST(a_blank_line_is_a_row_only_in_an_open_field)
{
    assert_int_equal(level_of("S #\n #\n\n# G\n")->height, 4);
    assert_int_equal(level_of("####\n#S #\n\n# G#\n####\n")->height, 4);
}

TEST(ends_that_fall_in_the_indentation_are_counted_without_it)
{
    const char *maze = "    #####\n    #   #\n    #####\n";
    assert_contains(run("solve", (Example){maze, "--from 1,1 --to 3,1", ""}).out, "cost 2,");
    assert_contains(run("solve", (Example){maze, "--from 1,1 --to 3,1", ""}).err, "5 x 3 tiles");
    assert_contains(run("solve", (Example){maze, "--from 5,1 --to 7,1", ""}).out, "cost 2,");
}

TEST(the_limit_counts_tiles_not_characters)
{
    const char *row = shell("yes 5 | head -n %d | paste -s -d, -", GRID_MAX_SIDE).out;
    assert_int_equal(level_of(text_of("%s%s", row, row))->width, GRID_MAX_SIDE);
    assert_contains(problems_of(source_of(text_of("5,%s5,%s", row, row))), "too wide");
    assert_contains(problems_of(source_of(text_of("S%0*d\n", 70 * GRID_MAX_SIDE, 0))), "too wide");
    const char *rows = shell("yes 5,7 | head -n %d", GRID_MAX_SIDE).out;
    assert_int_equal(level_of(rows)->height, GRID_MAX_SIDE);
    assert_contains(problems_of(source_of(text_of("%s5,7\n", rows))),
                    "2049:1: error: the grid is too tall");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(one_maze_in_every_form),
        CASE(each_shape_gives_its_tiles),
        CASE(what_our_format_would_misread_is_loose),
        CASE(what_our_format_reads_rightly_stays_ours),
        CASE(costs_are_kept_exactly),
        CASE(every_spare_character_can_hold_a_cost),
        CASE(a_matrix_as_wide_as_pacman4consoles_is_not_one),
        CASE(options_overrule_every_guess),
        CASE(one_cause_gives_one_message),
        CASE(nothing_is_left_out_or_doubted_in_silence),
        CASE(marked_ends_tell_which_number_is_the_floor),
        CASE(walls_that_were_drawn_under_dos_keep_their_shapes),
        CASE(a_level_with_renamed_marks_is_not_ours_to_write_back),
        CASE(a_blank_line_is_a_row_only_in_an_open_field),
        CASE(ends_that_fall_in_the_indentation_are_counted_without_it),
        CASE(the_limit_counts_tiles_not_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
