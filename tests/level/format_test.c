#include "support/mazes.h"
#include "support/test.h"

static const Symbol *symbol_at(const Level *level, int x, int y)
{
    return level_symbol(level, (NodeId)(y * level->width + x));
}

/* By its name, so that it is never taken for a loose grid. */
static const char *problems_as_level(const char *text)
{
    Source source;
    source_open_bytes(&source, "test.level", text, strlen(text));
    const char *problems = problems_of(&source);
    source_free(&source);
    return problems;
}

TEST(the_sample_of_format_1_opens_whole)
{
    const Source *source = source_of(read_text(project_path("tests/samples/format-1.level")));
    const Level *level = &source->level;
    assert_string_equal(problems_of(source), "");
    assert_string_equal(level->header.name, "Café Crème");
    assert_string_equal(level->header.intro, "One of everything; and a semicolon.");
    assert_true(level->header.wraps && level_is_game(level));
    assert_int_equal(level_size(level), 9 * 5);
    assert_memory_equal(level->tiles, "####_#####P..~~.A#_.##-##._#o.3G9.X#####_####", 45);
    assert_int_equal(symbol_at(level, 4, 1)->cost, 12);
    assert_string_equal(symbol_at(level, 4, 1)->name, "deep water");
    const GhostSpec wanted = {GHOST_KIND_ambusher,
                              rules_of("heuristic=euclidean").heuristic,
                              1500,
                              70,
                              2500,
                              1000,
                              UNSET,
                              NULL};
    const GhostSpec *read = &symbol_at(level, 7, 1)->ghost;
    assert_true(read->kind == wanted.kind && read->heuristic == wanted.heuristic &&
                read->weight == wanted.weight);
    assert_true(read->speed == wanted.speed && read->release_ms == wanted.release_ms &&
                read->replan_ms == wanted.replan_ms);
    assert_int_equal(symbol_at(level, 4, 3)->ghost.kind, GHOST_KIND_phantom);
}

TEST(saving_gives_back_what_the_author_typed)
{
    const char *texts[] = {read_text(project_path("tests/samples/format-1.level")),
                           read_text(project_path("tests/samples/format-1.lesson")),
                           read_text(project_path("tests/samples/format-2.level")),
                           read_text(project_path("tests/samples/format-2-puzzle.level")),
                           "WRAP:   Yes\n\n; why\nauthor: me\nName: b\n#p.x#\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_string_equal(as_authored(level_of(texts[i])), texts[i]);
    }
}

TEST(the_canonical_form_shows_its_edges_and_is_stable)
{
    const char *once = canonical(level_of("WRAP: Yes\n## #\n p O\n#x\n"));
    assert_string_equal(once, "format: 1\nwrap: yes\n\n##_#\n_P o\n#X__\n");
    assert_string_equal(canonical(level_of(once)), once);
}

TEST(each_mistake_is_placed_and_named)
{
    static const char *const mistakes[][2] = {
        {"", "level:1:1: error: the file is empty"},
        {"name: x\n", "error: there is no grid"},
        {"#P?X#\n", "level:1:3: error: unknown tile '?'"},
        {"#éP?\n", "level:1:4: error: unknown tile '?'"},
        {"█████\n█P.X█\n", "level:1:1: error: unknown tile '█'; use #"},
        {"ghost a: kind=hunter\n#PA#\n",
         "level:2:3: error: unknown tile 'A'; a declared letter keeps its case"},
        {"#P.# ; where it all starts\n", "level:1:6: error: a comment cannot follow a row"},
        {"// my level\n#P.#\n", "level:1:1: error: this looks like a comment, but // means"},
        {"ghost C kind=hunter\n#P.#\n",
         "level:1:8: error: a header line needs a colon, like ghost"},
        {"P   _\n     \n    X\n", "level:2:1: warning: a line of spaces alone is ignored"},
        {"# 1\n####\n#P.#\n####\n", "level:1:1: warning: this is read as a row of tiles"},
        {"####\n#P.#\n####\n---\n", "level:4:1: warning: this is read as a row of tiles"},
        {"Title: x\n#P.#\n", "did you mean 'name'?"},
        {"#P\t.#\n", "level:1:3: error: a tab inside the grid"},
        {"My First Maze\n#P.#\n", "level:1:1: error: this looks like a title"},
        {"# a comment\n#P.#\n", "level:1:1: error: this looks like a comment"},

        {"name My Maze\n#P.#\n", "level:1:5: error: a header line needs a colon"},
        {"#P.#\nwrap: yes\n", "level:2:1: error: header lines go above the grid"},
        {"format: 3\n#P.#\n", "level:1:9: error: format 3 is newer"},
        {"wrap: maybe\n#P.#\n", "level:1:7: error: wrap is yes or no"},
        {"wrap: no\nwrap: no\n#P.#\n", "level:2:1: error: 'wrap' is given twice"},
        {"warp: yes\n#P.#\n",
         "level:1:1: warning: unknown header key 'warp'; did you mean 'wrap'?"},
        {"tile ~: cost=0\n#P.#\n", "level:1:14: error: cost is a whole number from 1 to 1000"},
        {"tile ~: cost=1001\n#P.#\n", "level:1:14: error: cost is"},
        {"tile ~: cots=3\n#P.#\n", "warning: unknown setting 'cots'; did you mean 'cost'?"},
        {"tile #: cost=3\n#P.#\n", "level:1:6: error: '#' already means wall"},
        {"ghost A: kind=huntr\n#P.#\n",
         "level:1:15: error: unknown kind of ghost 'huntr'; did you mean 'hunter'?"},
        {"ghost A: speed=0\n#P.#\n", "level:1:16: error: speed is"},
        {"ghost A: hunter\n#P.#\n", "level:1:10: error: 'hunter' needs the form setting=value"},
    };
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        assert_contains(problems_as_level(mistakes[i][0]), mistakes[i][1]);
    }
}

TEST(a_problem_shows_its_line_and_a_caret)
{
    assert_contains(problems_of(source_of("\n#P.?#\n")), "\n    2 | #P.?#\n      |    ^\n");
}

TEST(an_unknown_character_is_told_once_however_often_it_occurs)
{
    const char *const texts[] = {"name: a\n*****\n*P.X*\n*****\n",
                                 "type octile\nheight 3\nwidth 5\nmap\n*****\n*...*\n*****\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const Source *source = source_of(texts[i]);
        assert_int_equal(source->report.errors, 1);
        assert_contains(problems_of(source), "give --wall '*' (it occurs 12 times)");
    }
}

TEST(limits_are_exact)
{
    const char *row = text_of("%0*d", GRID_MAX_SIDE - 1, 1);
    Buffer text = {0};
    for (int i = 0; i < MAX_GHOSTS; i++) {
        buffer_add(&text, "G");
    }
    const char *ghosts = keep(buffer_take(&text));
    assert_int_equal(level_count(level_of(ghosts), TILE_GHOST), MAX_GHOSTS);
    assert_contains(problems_of(source_of(text_of("%sG", ghosts))), "1:65: error: too many ghosts");
    assert_int_equal(level_of(text_of("tile 0: cost=1\nP%s", row))->width, GRID_MAX_SIDE);
    assert_contains(problems_of(source_of(text_of("tile 0: cost=1\nPX%s", row))),
                    "2:2049: error: the grid is too wide");
}

TEST(control_codes_never_get_through)
{
    const Source *source = source_of("name: a\033[2Jb\xC2\x9B\n#P\033.#\n");
    assert_null(strpbrk(source->level.header.name, "\033\x9B"));
    assert_null(strchr(problems_of(source), '\033'));
    assert_contains(problems_of(source), "2:3: error: a control code");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_sample_of_format_1_opens_whole),
        CASE(saving_gives_back_what_the_author_typed),
        CASE(the_canonical_form_shows_its_edges_and_is_stable),
        CASE(each_mistake_is_placed_and_named),
        CASE(a_problem_shows_its_line_and_a_caret),
        CASE(an_unknown_character_is_told_once_however_often_it_occurs),
        CASE(limits_are_exact),
        CASE(control_codes_never_get_through),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
