/* What format 2 adds, and that none of it changes a file in format 1. */
#include "support/test.h"

static const char *sample(const char *name)
{
    return read_text(project_path(text_of("tests/samples/%s", name)));
}

/* The file as it is saved after a line is set. It must open again, and mean the same. */
static const char *after_setting(const char *text, const char *line)
{
    Level level = level_copy(level_of(text));
    header_declare(&level.header, line);
    const char *saved = as_authored(&level);
    assert_string_equal(problems_of(source_of(saved)), "");
    assert_string_equal(canonical(level_of(saved)), canonical(&level));
    level_free(&level);
    return saved;
}

TEST(the_sample_game_opens_whole)
{
    const Source *source = source_of(sample("format-2.level"));
    const Header *header = &source->level.header;
    assert_string_equal(problems_of(source), "");
    assert_int_equal(header->format, 2);
    assert_string_equal(header->chapter, "First Thoughts; and second ones");
    assert_string_equal(key_rows[KEY_OF_PALETTE].choices().at[header->palette], "plum");
    assert_int_equal(header->mud, 2);
    assert_int_equal(header->par_seconds, 45);
    assert_string_equal(header->hint, "Stand behind the wall ; wait.");
    assert_string_equal(header->idea, "Expansions are time ; spend them.");
    assert_string_equal(header->see, "g-plus-h");
    const GhostSpec *thinker = &legend_get(&header->legend, 'T')->ghost;
    const GhostSpec *moth = &legend_get(&header->legend, 'M')->ghost;
    assert_true(thinker->kind == GHOST_KIND_thinker && thinker->expands == 3);
    assert_string_equal(thinker->ties->name, "low-h");
    assert_true(moth->kind == GHOST_KIND_moth && moth->expands == 6 && moth->ties == NULL);
    assert_false(level_is_puzzle(&source->level));
}

TEST(the_sample_puzzle_opens_whole)
{
    const Source *source = source_of(sample("format-2-puzzle.level"));
    assert_string_equal(problems_of(source), "");
    assert_true(level_is_puzzle(&source->level) && level_is_game(&source->level));
    assert_int_equal(source->level.header.mud, 1);
    assert_int_equal(source->level.header.par_seconds, UNSET);
}

TEST(each_good_value_is_written_back)
{
    static const char *const lines[][2] = {
        {"Chapter:  One", "chapter: One"},
        {"PALETTE: Sand", "palette: sand"},
        {"mud: 0", "mud: 0"},
        {"mud: 3 ; all", "mud: 3 ; all"},
        {"mud:", "mud:"},
        {"par: 1", "par: 1"},
        {"par: 3600", "par: 3600"},
        {"hint: a ; b", "hint: a ; b"},
        {"idea: F: G + H", "idea: F: G + H"},
        {"see: ties ; why", "see: ties ; why"},
        {"purpose: Puzzle", "purpose: puzzle"},
        {"ghost G: expands=1 kind=MOTH", "ghost G: kind=moth expands=1"},
        {"ghost G: ties=Oldest expands=1000", "ghost G: kind=hunter expands=1000 ties=oldest"}};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        const Source *source = source_of(text_of("format: 2\n%s\nPX", lines[i][0]));
        assert_string_equal(problems_of(source), "");
        assert_string_equal(canonical(&source->level),
                            text_of("format: 2\n%s\n\nPX\n", lines[i][1]));
    }
}

TEST(each_bad_value_is_placed_and_named)
{
    const char *const mistakes[][2] = {
        {"palette: pulm", "2:10: error: unknown palette 'pulm'; did you mean 'plum'?"},
        {"mud: 4", "2:6: error: mud is a number of patches from 0 to 3, not '4'"},
        {"mud: -1", "2:6: error: mud is"},
        {"par: 0", "2:6: error: par is a whole number of seconds from 1 to 3600"},
        {"par: 3601", "2:6: error: par is"},
        {"par: 1:30", "2:6: error: par is"},
        {"purpose: puzle", "did you mean 'puzzle'?"},
        {"mud: 1\nmud: 2", "3:1: error: 'mud' is given twice"},
        {text_of("hint: %0*d", HEADER_TEXT_SIZE, 0), "2:7: error: this hint is too long"},
        {"ghost G: expands=0", "2:18: error: expands is a whole number of tiles from 1 to 1000"},
        {"ghost G: expands=1001", "2:18: error: expands is"},
        {"ghost G: ties=first", "2:15: error: unknown"}};
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        const Source *source = source_of(text_of("format: 2\n%s\nPX", mistakes[i][0]));
        assert_contains(problems_of(source), mistakes[i][1]);
    }
}

static const char *const newer_lines[] = {"chapter: One",
                                          "palette: sand",
                                          "mud: 0",
                                          "mud: lots",
                                          "par: 9",
                                          "hint: Look",
                                          "idea: Think",
                                          "see: ties",
                                          "ghost G: kind=hunter expands=2",
                                          "ghost G: kind=hunter ties=oldest"};

TEST(format_1_warns_of_a_newer_line_and_keeps_it)
{
    for (size_t i = 0; i < 2 * COUNT_OF(newer_lines); i++) {
        const char *body = text_of("%s\n\nPX\n", newer_lines[i / 2]);
        const char *text = text_of("%s%s", i % 2 == 0 ? "" : "format: 1\n", body);
        const Source *source = source_of(text);
        assert_true(source->report.errors == 0 && source->report.warnings == 1);
        assert_contains(problems_of(source), "is ignored in format 1");
        assert_string_equal(as_authored(&source->level), text);
        assert_string_equal(canonical(&source->level), text_of("format: 1\n%s", body));
    }
}

TEST(format_1_plays_as_if_the_newer_lines_were_not_there)
{
    static const char grid[] = "G___\n____\n____\n__P.\n";
    static const char newer[] = "mud: 0\nghost G: ties=oldest\n";
    const char *const texts[] = {grid, text_of("%s%s", newer, grid), text_of("format: 2\n%s", grid),
                                 text_of("format: 2\n%s%s", newer, grid)};
    const char *games[COUNT_OF(texts)];
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        write_text("a.level", texts[i]);
        games[i] = shell("hauntpath simulate a.level --input .m....").out;
    }
    assert_string_equal(games[1], games[0]);
    assert_string_not_equal(games[3], games[2]);
}

TEST(the_line_that_decides_the_format_may_come_anywhere)
{
    static const char *const deciders[] = {"format: 2", "purpose: puzzle", "ghost T: kind=thinker",
                                           "format: 1\nghost M: kind=moth"};
    for (size_t i = 0; i < COUNT_OF(deciders); i++) {
        const Source *source =
            source_of(text_of("mud: 1\n; why\nghost G: ties=oldest\n%s\nPX", deciders[i]));
        assert_string_equal(problems_of(source), "");
        assert_int_equal(source->level.header.mud, 1);
        const char *once = canonical(&source->level);
        assert_contains(once, "format: 2\nmud: 1\n; why\nghost G: kind=hunter ties=oldest\n");
        assert_string_equal(canonical(level_of(once)), once);
    }
}

TEST(setting_a_newer_line_raises_the_format_line)
{
    assert_string_equal(after_setting("; mine\nname: a\n\nPX", "mud: 1"),
                        "; mine\nformat: 2\nname: a\nmud: 1\n\nPX\n");
    assert_string_equal(after_setting("Name: a\nFormat:1 ; old\nPX", "purpose: puzzle"),
                        "Name: a\nformat: 2 ; old\npurpose: puzzle\nPX\n");
    assert_string_equal(after_setting("PX", "ghost G: ties=oldest"),
                        "format: 2\nghost G: ties=oldest\nPX\n");
    assert_string_equal(after_setting("FORMAT:2\nPX", "mud: 1"), "FORMAT:2\nmud: 1\nPX\n");
    assert_string_equal(after_setting("PX", "purpose: search"), "purpose: search\nPX\n");
}

TEST(a_format_that_was_only_implied_outlives_what_implied_it)
{
    assert_string_equal(after_setting("purpose: puzzle\nmud: 1\nPX", "purpose: game"),
                        "format: 2\npurpose: game\nmud: 1\nPX\n");
}

TEST(raising_the_format_wakes_nothing_that_was_ignored)
{
    assert_string_equal(
        after_setting("; mud: a note\n Mud : lots\nghost G: ties=oldest speed=50 ; slow\nPX",
                      "mud: 2"),
        "; mud: a note\n;  Mud : lots\nformat: 2\n"
        "ghost G: kind=hunter speed=50 ; ties=oldest ; slow\nmud: 2\nPX\n");
}

TEST(a_bad_line_does_not_raise_the_format)
{
    Level level = level_copy(level_of("hint: a\nPX\n"));
    Error error;
    assert_false(header_set(&level.header, "mud: 9", &error));
    assert_string_equal(as_authored(&level), "hint: a\nPX\n");
    assert_int_equal(level.header.format, 1);
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_sample_game_opens_whole),
        CASE(the_sample_puzzle_opens_whole),
        CASE(each_good_value_is_written_back),
        CASE(each_bad_value_is_placed_and_named),
        CASE(format_1_warns_of_a_newer_line_and_keeps_it),
        CASE(format_1_plays_as_if_the_newer_lines_were_not_there),
        CASE(the_line_that_decides_the_format_may_come_anywhere),
        CASE(setting_a_newer_line_raises_the_format_line),
        CASE(a_format_that_was_only_implied_outlives_what_implied_it),
        CASE(raising_the_format_wakes_nothing_that_was_ignored),
        CASE(a_bad_line_does_not_raise_the_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
