/* What the editor does for the author of a puzzle. */
#include "game/game.h"
#include "support/stage.h"
#include "ui/drawing/state.h"

static const Prover *prover_of(const App *app)
{
    return &((const Editor *)app->screens[0].state)->prover;
}

static void tick(void)
{
    send((UiEvent){.kind = UI_TICK});
}

static void wait_until_asleep(const App *app)
{
    while (driver_interval(app) > 0) {
        tick();
    }
}

TEST(a_small_puzzle_is_solved_at_each_key_and_then_the_editor_sleeps)
{
    const App *app = stage_edit_text("purpose: puzzle\nG_P__X");
    assert_contains(screen(), "✓ Par 3: rrr · Plain hunters can be beaten too.");
    press("G");
    assert_contains(screen(), "✗ it cannot be won");
    press("#");
    assert_contains(screen(), "✗ unreachable exit");
    press("uu");
    assert_contains(screen(), "✓ Par 3");
    assert_int_equal(driver_interval(app), 0);
}

TEST(it_says_when_a_puzzle_needs_its_idea)
{
    stage_edit_text(read_text(project_path("tests/samples/format-2-puzzle.level")));
    assert_contains(screen(), "✓ Par 14: ");
    assert_contains(screen(), "Plain hunters cannot be beaten.");
}

TEST(a_warning_does_not_hide_the_par)
{
    stage_edit_text("purpose: puzzle\npar: 5\nPX\n##");
    assert_contains(words(), "Par 1: r · Plain hunters can be beaten too. (1 warning: press !)");
    press("!");
    assert_contains(words(), "! line 2 par: 5");
    assert_contains(words(), "par is ignored");
}

TEST(a_larger_puzzle_is_solved_between_keys)
{
    const App *app = stage_edit_text(text_of("purpose: puzzle\ntile 0: cost=1\nP%0*dX", 700, 0));
    assert_contains(screen(), "Solving…");
    assert_int_equal(prover_of(app)->stage, PROVER_SOLVING);
    wait_until_asleep(app);
    assert_contains(screen(), "✓ Par 701: rrrrrrrrrrrrrrrrrrrrrrrrrrrr… · Plain hunters can be");
}

/* This moth never moves, so there are few states until a hunter takes its place. */
TEST(a_quick_par_does_not_wait_for_the_plain_hunters)
{
    const App *app = stage_edit_text(
        text_of("purpose: puzzle\ntile 0: cost=1\nghost G: kind=moth expands=1\nG.%0*dPX%0*d", 58,
                0, 140, 0));
    assert_contains(screen(), "✓ Par 119: ");
    assert_contains(screen(), "Trying plain hunters…");
    wait_until_asleep(app);
    assert_contains(screen(), "Plain hunters cannot be beaten.");
}

/* Every set of pellets is a state, and none leads to a win. */
static const char endless[] = "purpose: puzzle\nghost G: release=3600\n"
                              "P......\n.......\n.......\n######_\n#####XG\n";

TEST(past_the_full_bound_it_says_so)
{
    const App *app = stage_edit_text(endless);
    wait_until_asleep(app);
    assert_contains(words(), "✗ the solver stopped at its bound of 200000 states, with no answer; "
                             "use fewer pellets, ghosts or patches of mud");
}

TEST(a_change_ends_the_work_on_the_old_puzzle)
{
    const App *app = stage_edit_text(endless);
    tick();
    assert_contains(screen(), "Solving…");
    press("o");
    assert_false(prover_is_busy(prover_of(app)));
    assert_lacks(screen(), "Solving…");
}

TEST(the_forms_make_a_puzzle_and_undo_takes_the_format_back)
{
    static const char game[] = "; mine\nName:  Row\n\nG_P__X\n";
    stage_edit_text(game);
    press("e\n\t\t\t<Left>\n#u");
    assert_contains(screen(), "✓ Par 3");
    press("e<Down><Down><Down>\nOne\t<Right>\t7\t\tRun.\tFlee; fast.\tties\n");
    assert_contains(words(), "Mud is a number of patches");
    press("<Up><Up><Up><Up>1\ns");
    assert_string_equal(read_text("a.level"),
                        "; mine\nformat: 2\nName:  Row\npurpose: puzzle\nchapter: One\npalette: "
                        "moss\nmud: 1\nhint: Run.\nidea: Flee; fast.\nsee: ties\n\nG_P__X\n");
    press("uus");
    assert_string_equal(read_text("a.level"), game);
    press("e<Down><Down><Down>\n\n");
    assert_contains(screen(), "· saved");
    assert_contains(screen(), "No problems");
}

TEST(it_says_when_an_ignored_line_becomes_a_comment)
{
    stage_edit_text("mud: 0\nPX\n");
    press("e<Down><Down><Down>\nOne\n");
    assert_contains(words(),
                    "It is now in format 2. What the old format ignored is now a comment.");
    press("e<Down><Down><Down>\nTwo\n");
    assert_contains(screen(), "No problems");
}

TEST(every_form_fits_and_a_ghosts_has_the_new_settings)
{
    stage_edit_text("PXG\n");
    for (int row = 0; row < 5; row++) {
        press("e");
        for (int i = 0; i < row; i++) {
            press("<Down>");
        }
        press("\n");
        for (int field = 0; field < 9; field++) {
            assert_contains(screen(), "Enter OK");
            assert_lacks(screen(), "…");
            press("\t");
        }
        press("<Esc>q");
    }
    press("e<End>\n<Left><Up><Right><Up>7\ns");
    assert_string_equal(read_text("a.level"),
                        "format: 2\nghost G: kind=moth expands=7 ties=low-h\nPXG\n");
}

TEST(it_can_start_from_a_generated_puzzle)
{
    const App *app = stage_edit_text("PX");
    press("n<Down><Down><Down><Down><Down>\n");
    wait_until_asleep(app);
    assert_contains(screen(), "Plain hunters cannot be beaten.");
}

/* The tiles of the route that the ghost has when play begins. */
static const char *first_walk(const Level *level)
{
    char *tiles = memset(malloc(level_size(level) + 1), '-', level_size(level));
    tiles[level_size(level)] = '\0';
    Game game;
    game_init(&game, level, DIFFICULTY_NORMAL, 0);
    const Ghost *ghost = game.now.ghosts;
    NodeId node = ghost->home;
    tiles[node] = '*';
    for (int step = 0; step < ghost->route_length; step++) {
        node = grid_step(&game.ghost_grid, node, (Direction)ghost->route[step]);
        tiles[node] = '*';
    }
    game_free(&game);
    return keep(tiles);
}

TEST(the_route_shown_is_the_first_that_the_ghost_takes_in_play)
{
    static const char *const purposes[] = {"game", "puzzle"};
    for (int i = 0; i < 2 * GHOST_KIND_COUNT; i++) {
        const Level *level = level_of(text_of("format: 2\npurpose: %s\nghost G: kind=%s\n"
                                              "G______\n_______\n___###_\n___#__P\n___#__X\n",
                                              purposes[i % 2], ghost_kind_names[i / 2]));
        const char *walked = first_walk(level);
        assert_true(strchr(walked, '*') != strrchr(walked, '*'));
        Survey survey = {0};
        survey_take(&survey, level);
        for (NodeId node = 0; node < level_size(level); node++) {
            assert_int_equal(survey.routes[node], walked[node] == '*' ? 1 + i / 2 : 0);
        }
        survey_free(&survey);
    }
}

TEST(a_puzzle_that_is_too_large_to_begin_has_no_routes)
{
    Survey survey = {0};
    survey_take(&survey, level_of("purpose: puzzle\nP_GGGGGX"));
    assert_int_equal(survey.routes[1], 0);
    survey_free(&survey);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(a_small_puzzle_is_solved_at_each_key_and_then_the_editor_sleeps),
        STAGED(it_says_when_a_puzzle_needs_its_idea),
        STAGED(a_warning_does_not_hide_the_par),
        STAGED(a_larger_puzzle_is_solved_between_keys),
        STAGED(a_quick_par_does_not_wait_for_the_plain_hunters),
        STAGED(past_the_full_bound_it_says_so),
        STAGED(a_change_ends_the_work_on_the_old_puzzle),
        STAGED(the_forms_make_a_puzzle_and_undo_takes_the_format_back),
        STAGED(it_says_when_an_ignored_line_becomes_a_comment),
        STAGED(every_form_fits_and_a_ghosts_has_the_new_settings),
        STAGED(it_can_start_from_a_generated_puzzle),
        STAGED(the_route_shown_is_the_first_that_the_ghost_takes_in_play),
        STAGED(a_puzzle_that_is_too_large_to_begin_has_no_routes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
