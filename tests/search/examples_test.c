/* Worked examples whose answers are known from outside the project. */
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/history.h"

static Cost cost_of(const char *level, const char *settings)
{
    Scene scene = scene_of(level);
    const SearchRules rules = rules_of(settings);
    History history;
    history_record(&history, &scene, &rules);
    const Cost cost = history.status == SEARCH_FOUND ? history.path.cost : NO_COST;
    history_free(&history);
    scene_free(&scene);
    return cost;
}

static const char *guarantee_of(const char *level, const char *settings)
{
    Scene scene = scene_of(level);
    const SearchRules rules = rules_of(settings);
    const char *doubt = scene_doubt(&scene, &rules);
    scene_free(&scene);
    return doubt != NULL ? doubt : "holds";
}

TEST(a_winding_board)
{
    const char *board =
        "P_##_###\n_##__#_#\n__#_##_#\n__#_____\n__###___\n#___#__#\n__#___X#\n#_______\n";
    assert_int_equal(cost_of(board, ""), 12);
    assert_int_equal(cost_of(board, "moves=8"), 114);
    assert_int_equal(cost_of(board, "moves=8 cut-corners=yes"), 102);
}

/* From Patrick Lester's "A* Pathfinding for Beginners". */
TEST(lesters_wall)
{
    static const struct {
        Point at;
        Cost g;
        Cost h;
    } around[] = {{{3, 2}, 10, 30}, {{3, 1}, 14, 40}, {{3, 3}, 14, 40}, {{2, 1}, 10, 50},
                  {{2, 3}, 10, 50}, {{1, 2}, 10, 50}, {{1, 1}, 14, 60}, {{1, 3}, 14, 60}};
    Scene scene = scene_of("________\n____#___\n__P_#_X_\n____#___\n________\n________\n");
    const SearchRules rules = rules_of("moves=8 heuristic=manhattan");
    History history;
    history_record(&history, &scene, &rules);
    history_seek_step(&history, 1);
    for (size_t i = 0; i < COUNT_OF(around); i++) {
        const Record *record = history_latest(&history, grid_node(&scene.grid, around[i].at));
        assert_int_equal(record->g, around[i].g);
        assert_int_equal(record->h, around[i].h);
        assert_int_equal(history_f(&history, record), around[i].g + around[i].h);
    }
    assert_int_equal(history.path.cost, 68);
    history_free(&history);
    scene_free(&scene);
}

/* From Amit Patel's Red Blob Games. */
TEST(patels_forest)
{
    assert_int_equal(cost_of("__________\n____55____\n____555___\n____5555__\n_P_55555__\n___55555_"
                             "_\n____555___\n_###555___\n_###55_X__\n__________\n",
                             ""),
                     14);
}

/* From the petgraph project. The sample file holds its graph. */
TEST(an_inconsistent_guess_needs_reopening)
{
    const char *roads = project_path("tests/samples/format-1-roads.lesson");
    assert_contains(shell("hauntpath solve %s --json", roads).out,
                    "\"cost\":9,\"path\":[\"A\",\"B\",\"C\",\"D\"]");
    const char *closed = shell("hauntpath solve %s --json --no-reopen", roads).out;
    assert_contains(closed, "\"cost\":10,");
    assert_contains(closed, "\"optimal_guaranteed\":false");
}

TEST(edges_wrap_only_when_asked)
{
    assert_int_equal(cost_of("P#___X\n", ""), NO_COST);
    assert_int_equal(cost_of("wrap: yes\nP#___X\n", ""), 1);
    assert_int_equal(cost_of("wrap: yes\nP__\n___\n__X\n", "moves=8"), 14);
}

TEST(the_guarantee_knows_the_traps)
{
    assert_string_equal(guarantee_of("wrap: yes\nP_X", ""), "holds");
    assert_string_equal(guarantee_of("P_X", "moves=8 heuristic=manhattan"), "H can overestimate");
    assert_string_equal(guarantee_of("P_X", "moves=8 heuristic=manhattan step-cost=10,20"),
                        "holds");
    assert_string_equal(guarantee_of("P_X", "moves=8 heuristic=euclidean"), "H can overestimate");
    assert_string_equal(guarantee_of("P_X", "moves=8 heuristic=euclidean step-cost=10,15"),
                        "holds");
    assert_string_equal(guarantee_of("P_X", "heuristic=squared"), "H can overestimate");
    assert_string_equal(guarantee_of("P_X", "weight=1.001"), "H can overestimate");
    assert_string_equal(guarantee_of("P_X", "heuristic=patchy"), "holds");
    assert_string_equal(guarantee_of("P_X", "heuristic=patchy reopen=no"),
                        "this H needs reopening");
    assert_string_equal(guarantee_of("P_X", "algorithm=bfs"), "holds");
    assert_string_equal(guarantee_of("P5X", "algorithm=bfs"), "breadth-first ignores costs");
    assert_string_equal(guarantee_of("P_X", "algorithm=greedy"), "greedy search ignores G");
}

TEST(the_largest_numbers_do_not_overflow)
{
    const SearchRules rules =
        rules_of("heuristic=squared weight=1000 moves=8 step-cost=10000,10000");
    const Point corner = {GRID_MAX_SIDE - 1, GRID_MAX_SIDE - 1};
    const Cost h =
        rules_weigh(&rules, heuristic_estimate(rules.heuristic, &rules.moves, corner, corner));
    assert_true(h == INT64_C(2) * 2047 * 2047 * MAX_STEP_COST * MAX_WEIGHT);
    const Cost dearest_path = (Cost)GRID_MAX_SIDE * GRID_MAX_SIDE * GRID_MAX_COST * MAX_STEP_COST;
    assert_true(dearest_path < INT64_MAX - h);
    assert_true(cost_of("tile ~: cost=1000\nP~~~~~X", "step-cost=10000") == 50010000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_winding_board),
        CASE(lesters_wall),
        CASE(patels_forest),
        CASE(an_inconsistent_guess_needs_reopening),
        CASE(edges_wrap_only_when_asked),
        CASE(the_guarantee_knows_the_traps),
        CASE(the_largest_numbers_do_not_overflow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
