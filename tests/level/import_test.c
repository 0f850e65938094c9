#include "level/formats/scenario.h"
#include "support/test.h"

static const char *sample(const char *name)
{
    return read_text(project_path(text_of("tests/samples/%s", name)));
}

TEST(a_berkeley_maze)
{
    assert_string_equal(canonical(level_of(sample("yard.lay"))),
                        "format: 1\n\n#########\n#P . o G#\n# ### # #\n#.  G  .#\n#########\n");
}

TEST(the_first_row_of_a_berkeley_maze_sets_its_width)
{
    const Source *source = source_of("%%%%\n%P.%\n%%%%%\n");
    assert_int_equal(source->level.width, 4);
    assert_contains(problems_of(source), "3:5: warning: the first row sets the width");
}

TEST(a_moving_ai_map)
{
    assert_string_equal(
        canonical(level_of(sample("yard.map"))),
        "format: 1\npurpose: search\n\n_____#_\n_##  #_\n_##  #_\n_    #_\n_____#_\n");
}

TEST(a_pacman4console_level)
{
    const Level *level = level_of(sample("yard.dat"));
    assert_true(level->header.wraps && level->width == 28 && level->height == 29);
    assert_int_equal(level_find(level, TILE_PLAYER, 0), 20 * 28 + 13);
    assert_int_equal(level_find(level, TILE_DOOR, 0), 9 * 28 + 12);
    assert_int_equal(level_count(level, TILE_GHOST), 4);
    assert_int_equal(level_count(level, TILE_POWER), 1);
}

TEST(a_scenario_opens_as_its_first_problem)
{
    Source source;
    assert_true(source_open(&source, project_path("tests/samples/yard.map.scen"), &(Error){{0}}));
    assert_string_equal(problems_of(&source), "");
    assert_contains(canonical(&source.level), "\nP___X#_\n");
    source_free(&source);
}

TEST(damaged_files_say_what_is_wrong)
{
    const char *const mistakes[][2] = {
        {"type octile\nheight 2000000000\nwidth 5\nmap\n",
         "2:8: error: height is a whole number from 1 to the limit of 2048"},
        {"type octile\nheight 2\nwidth 2\nmap\n..\n", "the map ends after 1 rows"},
        {"type octile\nheight 1\nwidth 2\nmap\n..\n..\n", "6:1: error: the height is 1"},
        {"type octile\nheight 1\nwidth 3\nmap\n..\n", "5:3: error: this row has 2 tiles"},
        {"type octile\nheight 1\nwidth 2\nmap\n.?\n", "5:2: error: unknown tile '?'"},
        {"type hex\nheight 1\nwidth 1\nmap\n.\n", "1:6: error: only maps of type octile"},
        {text_of("Maze: Yard\n%s", sample("yard.map")), "1:1: error: this looks like a title"},
        {text_of("Level: one\n%s", sample("yard.dat")), "1:1: error: this looks like a title"},
        {text_of("%.560s", sample("yard.dat")), "the level ends after 10 rows of 29"},
        {text_of("%.*s", 28 * 56, sample("yard.dat")), "the level ends after 28 rows of 29"},
        {"version 2\n", "1:9: error: only scenarios of version 1"},
        {"version 1\n0 a.map 7 5 9 0 1 1 2\n",
         "2:13: error: the start x is a whole number from 0 to 6"},
        {"version 1\n0 gone.map 7 5 0 0 1 1 2\n", "the map belongs beside its scenario"},
    };
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        assert_contains(problems_of(source_of(mistakes[i][0])), mistakes[i][1]);
    }
}

TEST(a_file_that_is_named_lay_is_held_to_that_format)
{
    write_text("a.lay", "My maze\n%%%\n%P?\n");
    const char *problems = shell("hauntpath convert a.lay").err;
    assert_contains(problems, "1:1: error: this looks like a title");
    assert_contains(problems, "3:3: error: unknown tile '?'");
}

TEST(berkeley_rows_may_be_indented)
{
    assert_string_equal(canonical(level_of("%%%%\n  %P.%\n\t%%%%\n")),
                        "format: 1\n\n####\n#P.#\n####\n");
}

TEST(pacman4console_numbers_may_be_broken_into_lines_anywhere)
{
    write_text("yard.dat", sample("yard.dat"));
    static const int counts[] = {1, 7, 27, 29, 1000};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        assert_string_equal(canonical(level_of(shell("xargs -n %d <yard.dat", counts[i]).out)),
                            canonical(level_of(sample("yard.dat"))));
    }
}

TEST(a_picture_is_called_one_but_a_maze_that_begins_like_one_is_read)
{
    static const char *const pictures[][2] = {{"\x89PNG\r\n\x1A\n", "PNG"},
                                              {"GIF89a\1\1", "GIF"},
                                              {"RIFF\1\1\1\1WEBPVP8L", "WebP"},
                                              {"P2\n# by hand\n2 1\n9\n0 9\n", "PGM"},
                                              {"P5 2 1 255 \1\2", "PGM"}};
    for (size_t i = 0; i < COUNT_OF(pictures); i++) {
        assert_contains(problems_of(source_of(pictures[i][0])),
                        text_of("a %s picture", pictures[i][1]));
    }
    assert_int_equal(level_of("P2\n_X\n")->height, 2);
    static const char *const graphs[] = {"GIF87a -> G: 2\nS -> GIF87a: 1\n",
                                         "GIF89a\tG\t2\r\nS\tGIF89a\t1\r\n",
                                         "Start - WEBPVP8: 1\nWEBPVP8 - G: 2\n"};
    for (size_t i = 0; i < COUNT_OF(graphs); i++) {
        assert_contains(problems_of(source_of(graphs[i])), "read as a graph of 3 places");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_berkeley_maze),
        CASE(the_first_row_of_a_berkeley_maze_sets_its_width),
        CASE(a_moving_ai_map),
        CASE(a_pacman4console_level),
        CASE(a_scenario_opens_as_its_first_problem),
        CASE(damaged_files_say_what_is_wrong),
        CASE(a_file_that_is_named_lay_is_held_to_that_format),
        CASE(berkeley_rows_may_be_indented),
        CASE(pacman4console_numbers_may_be_broken_into_lines_anywhere),
        CASE(a_picture_is_called_one_but_a_maze_that_begins_like_one_is_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
