#include "level/edit/generate.h"
#include "level/lint.h"
#include "level/lint_rules.h"
#include "search/flood.h"
#include "support/test.h"

static const char *linted(const char *text)
{
    Source *source = source_of(text);
    lint_level(&source->level, &source->report);
    return problems_of(source);
}

TEST(each_flaw_is_placed_and_named)
{
    static const char *const flaws[][2] = {
        {"#..#", "1:1: error: no player"},
        {"#P.P#", "1:4: error: more than one player"},
        {"#P G#", "error: nothing to win"},
        {"#P.#.#", "1:5: error: unreachable pellet"},
        {"#P-..o#", "1:4: error: unreachable pellet, and 2 more"},
        {"#P.#X#", "1:5: error: unreachable exit"},
        {"#P.#G#", "1:5: warning: this ghost is walled off"},
        {"#P.G#\n##-##\n#####", "2:3: warning: this door leads nowhere"},
        {"#P.G#\n#--##\n#####", "2:2: warning: this door leads nowhere"},
        {"wrap: yes\n####\n_P.#\n####", "3:1: warning: this tunnel has no other end"},
        {"#####\n#P.\n#####", "2:4: warning: ragged row"},
        {"####\n#P.##\n####", "2:5: warning: ragged row: it has 5 tiles and every other row has 4"},
        {"purpose: search\n#P#X#", "2:4: warning: no path leads"},
        {"purpose: puzzle\n#Po.#", "2:3: error: a puzzle has no clock"},
        {"name: a\npurpose: puzzle\nPXGGGGG", "2:1: error: a puzzle has at most 800 tiles and 4"},
        {"purpose: puzzle\nghost G: release=0.5\nPXG", "3:3: error: in a puzzle, this ghost's"},
        {"purpose: puzzle\nghost G: replan=1.5\nPXG", "3:3: error: in a puzzle, this ghost's"},
        {"purpose: puzzle\npar: 9\nname: a\nPX", "2:1: warning: par is ignored in a puzzle"},
        {"format: 2\nsee: nothing\nname: a\nPX", "2:1: warning: see names no lesson"},
        {"format: 2\nghost G: expands=3\nPXG", "3:3: warning: the hunter always finishes"},
    };
    for (size_t i = 0; i < COUNT_OF(flaws); i++) {
        assert_contains(linted(flaws[i][0]), flaws[i][1]);
    }
}

TEST(sound_levels_get_no_complaint)
{
    static const char *const sound[] = {"#P.-G#",
                                        "#P.--G#",
                                        "#P.#G#\n##---#",
                                        "ghost F: kind=phantom\n#P.#F#",
                                        "wrap: yes\n####\nP#._\n####",
                                        "purpose: search\n___",
                                        "purpose: puzzle\nghost G: release=2 replan=3\nPXGGGG",
                                        "ghost G: kind=moth expands=3 release=0.5\nPXG",
                                        "ghost G: kind=thinker expands=3\npar: 9\nsee: ties\nPXG",
                                        "PX"};
    for (size_t i = 0; i < COUNT_OF(sound); i++) {
        assert_string_equal(linted(sound[i]), "");
    }
}

TEST(the_limit_on_a_puzzles_tiles_is_exact)
{
    const char *most = text_of("purpose: puzzle\ntile 0: cost=1\nPX%0*d", PUZZLE_MAX_TILES - 2, 0);
    assert_string_equal(linted(most), "");
    assert_contains(linted(text_of("%s0", most)), "1:1: error: a puzzle has at most");
}

TEST(whatever_is_generated_passes)
{
    for (int i = 0; i < 1200; i++) {
        const Recipe recipe = {(LevelStyle)(i % STYLE_PUZZLE), GENERATE_MIN_SIDE + i / 4 % 37,
                               GENERATE_MIN_SIDE + i / 4 % 17, (uint64_t)i,
                               i % 5 == 0 ? i % MAX_GHOSTS : UNSET};
        Level level = generate_level(&recipe);
        assert_true(level.width == recipe.width && level.height == recipe.height);
        assert_string_equal(linted(canonical(&level)), "");
        level_free(&level);
    }
}

/* Connected floor with one link fewer than it has tiles is a tree. */
TEST(a_perfect_maze_has_no_loops_and_an_arcade_maze_no_dead_ends)
{
    for (uint64_t seed = 0; seed < 40; seed++) {
        const LevelStyle style = seed % 2 == 0 ? STYLE_MAZE : STYLE_ARCADE;
        Level level = generate_level(&(Recipe){style, 31, 17, seed, UNSET});
        Grid grid = level_grid(&level, WALKER_PLAYER);
        Flood flood = flood_new(&grid);
        const size_t tiles = flood_fill(&flood, level_find(&level, TILE_PLAYER, 0));
        size_t link_ends = 0;
        for (size_t i = 0; i < tiles; i++) {
            size_t ways = 0;
            for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
                const NodeId next = grid_step(&grid, flood.order[i], way);
                ways += next != NO_NODE && flood.reached[next];
            }
            assert_true(style == STYLE_MAZE || ways >= 2);
            link_ends += ways;
        }
        assert_int_equal(link_ends / 2 == tiles - 1, style == STYLE_MAZE);
        flood_free(&flood);
        grid_free(&grid);
        level_free(&level);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(each_flaw_is_placed_and_named),
        CASE(sound_levels_get_no_complaint),
        CASE(the_limit_on_a_puzzles_tiles_is_exact),
        CASE(whatever_is_generated_passes),
        CASE(a_perfect_maze_has_no_loops_and_an_arcade_maze_no_dead_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
