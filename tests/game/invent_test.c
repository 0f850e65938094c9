/* The generator of puzzles. */
#include "game/bots/playtest.h"
#include "game/puzzles/invent.h"
#include "game/puzzles/proof.h"
#include "level/lint.h"
#include "support/games.h"

static Game game;

/* As a user gets it: written out, and read back. */
static const char *invented(uint64_t seed, int width, int height)
{
    Level level;
    Error error;
    assert_true(invent_level(&(Recipe){STYLE_PUZZLE, width, height, seed, UNSET}, &level, &error));
    assert_int_equal(level.width, width != 0 ? width : PUZZLE_WIDTH);
    assert_int_equal(level.height, height != 0 ? height : PUZZLE_HEIGHT);
    const char *text = canonical(&level);
    level_free(&level);
    return text;
}

static int par_of(const Level *level)
{
    Solution solution = solve_level(level, USUAL_STATES);
    assert_int_not_equal(solution.verdict, VERDICT_TOO_BIG);
    const int par = (int)solution.moves.length;
    solution_free(&solution);
    return par;
}

static void check_promises(const char *text)
{
    Source *source = source_of(text);
    Level *level = &source->level;
    lint_game(level, &source->report);
    assert_string_equal(problems_of(source), "");
    const int par = par_of(level);
    assert_in_range(par, 10, 24);
    assert_int_equal(proof_against_plain(level, USUAL_STATES), VERDICT_IMPOSSIBLE);
    const Trial naive = {DIFFICULTY_NORMAL, 1, true};
    assert_int_equal(playtest_run(level, naive, (PlaytestWatcher){0}).wins, 0);
    begin_game(&game, level);
    take_turns(&game, "..............................");
    assert_int_equal(game.now.state, STATE_LOST);

    /* Each theme's idea says that the puzzle is lost without one of these. */
    GhostSpec *ghost = &level->header.legend.symbols['G'].ghost;
    ghost->expands = 1000;
    ghost->replan_ms = MILLI;
    level->header.mud = 0;
    assert_int_equal(par_of(level), 0);

    level->tiles[level_find(level, TILE_GHOST, 0)] = ' ';
    assert_in_range(par_of(level), 1, par - 4);
}

TEST(a_generated_puzzle_keeps_its_promises_in_each_theme_and_at_any_size)
{
    static const Point sizes[] = {{0, 0}, {7, 7}, {15, 11}, {7, 11}};
    Buffer lessons = {0};
    for (uint64_t seed = 0; seed < COUNT_OF(sizes); seed++) {
        const Point size = sizes[seed];
        const char *text = invented(seed, size.x, size.y);
        check_promises(text);
        buffer_printf(&lessons, "%s ", level_of(text)->header.see);
    }
    assert_contains(keep(buffer_take(&lessons)),
                    "heavy-going a-good-guess g-plus-h mind-of-a-ghost");
}

TEST(a_seed_gives_one_puzzle_and_another_seed_another)
{
    const char *text = invented(UINT64_MAX, 0, 0);
    assert_string_equal(invented(UINT64_MAX, 0, 0), text);
    /* This one has the same theme, and so grows from the same board. */
    assert_string_not_equal(strstr(invented(3, 0, 0), "\n#"), strstr(text, "\n#"));
}

TEST(the_generator_refuses_what_does_not_suit_a_puzzle)
{
    static const Point sizes[] = {{6, 7}, {7, 6}, {16, 11}, {15, 12}};
    Level level;
    Error error;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const Recipe recipe = {STYLE_PUZZLE, sizes[i].x, sizes[i].y, 1, UNSET};
        assert_false(invent_level(&recipe, &level, &error));
        assert_string_equal(error.message, "a generated puzzle is from 7x7 to 15x11 tiles");
    }
    assert_false(invent_level(&(Recipe){STYLE_PUZZLE, 0, 0, 1, 2}, &level, &error));
    assert_string_equal(error.message, "a generated puzzle has one ghost");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_generated_puzzle_keeps_its_promises_in_each_theme_and_at_any_size),
        CASE(a_seed_gives_one_puzzle_and_another_seed_another),
        CASE(the_generator_refuses_what_does_not_suit_a_puzzle),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    game_free(&game);
    return failures;
}
