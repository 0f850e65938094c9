/* H from landmarks, against a plain Dijkstra: with terrain, wrapping and walled-off regions. */
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/summary.h"

/* What the landmarks in use allow one to say, by the book. */
static Cost largest_difference(const Scene *scene, const SearchOptions *options,
                               const LandmarkList *list, NodeId tile)
{
    const Grid *grid = &scene->grid;
    Cost largest = 0;
    for (const NodeId *at = list->at; at < list->at + list->count; at++) {
        const Cost to_tile = plain_dijkstra(grid, options, *at, tile);
        const Cost to_goal = plain_dijkstra(grid, options, *at, scene->goal);
        if (to_tile != NO_COST && to_goal != NO_COST) {
            largest = max_cost(largest, to_goal - to_tile);
            largest = max_cost(largest, plain_dijkstra(grid, options, tile, *at) -
                                            plain_dijkstra(grid, options, scene->goal, *at));
        }
    }
    return largest;
}

TEST(h_is_the_largest_difference_or_the_usual_and_is_consistent)
{
    Random random = {1};
    int raised = 0;
    for (int i = 0; i < 300; i++) {
        Scene scene = random_scene(&random, 7);
        SearchOptions options = options_default();
        options.moves = random_options(&random).moves;
        const SearchRules usual = options_resolve(&options);
        const NodeId placed = (NodeId)random_between(&random, 0, (int)scene_size(&scene) - 1);
        scene.landmarks = (LandmarkList){{placed}, i % 3 == 0 && !scene_is_wall(&scene, placed)};
        options.heuristic = &heuristic_landmarks;
        SearchRules rules = options_resolve(&options);
        Prepared *prepared = scene_prepare(&scene, &rules);
        assert_null(scene_doubt(&scene, &rules));
        assert_int_equal(scene_estimate(&scene, &rules, scene.goal), 0);
        for (NodeId from = 0; from < scene_size(&scene); from++) {
            if (scene_is_wall(&scene, from)) {
                continue;
            }
            const Cost h = scene_estimate(&scene, &rules, from);
            const Cost floor = scene_estimate(&scene, &usual, from);
            const LandmarkList *list = &prepared->landmarks.list;
            assert_int_equal(h, max_cost(floor, largest_difference(&scene, &options, list, from)));
            raised += h > floor;
            for (NodeId to = 0; to < scene_size(&scene); to++) {
                const Cost step = plain_step_cost(&scene.grid, &options, from, to);
                assert_true(step == NO_COST || h <= step + scene_estimate(&scene, &rules, to));
            }
        }
        prepared_free(prepared);
        scene_free(&scene);
    }
    assert_true(raised > 1000);
}

static LandmarkList chosen_on(const char *level)
{
    Scene scene = scene_of(level);
    const SearchRules rules = rules_default();
    Landmarks landmarks = landmarks_new(&scene.grid, &rules.moves, &scene.landmarks, scene.start);
    const LandmarkList list = landmarks.list;
    landmarks_free(&landmarks);
    scene_free(&scene);
    return list;
}

TEST(each_is_the_farthest_from_those_before_it_within_the_starts_region)
{
    const LandmarkList wanted = {{3, 19, 11, 7, 15, 5, 9, 13}, 8};
    const LandmarkList list = chosen_on("__#___P________X____\n");
    const LandmarkList moved = chosen_on("__#_X____________P__\n");
    assert_true(landmarks_are_same(&list, &wanted) && landmarks_are_same(&moved, &wanted));
    assert_int_equal(chosen_on("P_X\n").count, 3);
    assert_int_equal(chosen_on("P#X\n").count, 1);
}

TEST(costs_too_large_to_keep_make_h_weaker_and_never_wrong)
{
    Scene scene = {.grid = grid_new(300, 1, false), .start = 0, .goal = 299};
    for (NodeId tile = 0; tile < scene_size(&scene); tile++) {
        scene.grid.costs[tile] = GRID_MAX_COST;
    }
    const Cost step = (Cost)GRID_MAX_COST * MAX_STEP_COST;
    SearchRules rules = rules_of("heuristic=landmarks step-cost=10000");
    Prepared *prepared = scene_prepare(&scene, &rules);
    assert_int_equal(scene_estimate(&scene, &rules, 0), FARTHEST);
    for (NodeId tile = 0; tile < scene.goal; tile++) {
        const Cost next = scene_estimate(&scene, &rules, tile + 1);
        assert_in_range(scene_estimate(&scene, &rules, tile), next, next + step);
    }
    prepared_free(prepared);
    scene_free(&scene);
}

static void check_working(const char *level, NodeId landmark, const char *wanted)
{
    Scene scene = scene_of(level);
    scene.landmarks = (LandmarkList){{landmark}, 1};
    SearchRules rules = rules_of("heuristic=landmarks");
    Prepared *prepared = scene_prepare(&scene, &rules);
    Buffer text = {0};
    summary_estimate(&scene, &rules, scene.start, &text);
    assert_string_equal(buffer_string(&text), wanted);
    buffer_free(&text);
    prepared_free(prepared);
    scene_free(&scene);
}

TEST(the_working_names_the_landmark_and_the_way_that_its_costs_run)
{
    check_working("_P5X_\n", 0,
                  "the landmark at 0,0 has a cost of 7 to the goal and 1 to this tile: 7 - 1 = 6 "
                  "beats Manhattan's 2, so H is 6");
    check_working("_P5X3\n", 4,
                  "the landmark at 4,0 has a cost of 3 from the goal and 9 from this tile: 9 - 3 = "
                  "6 beats Manhattan's 2, so H is 6");
    check_working(
        "P_X#_\n", 4,
        "the goal is 2 across and 0 down; no landmark beats the usual H: 2 + 0 = 2, so H is 2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(h_is_the_largest_difference_or_the_usual_and_is_consistent),
        CASE(each_is_the_farthest_from_those_before_it_within_the_starts_region),
        CASE(costs_too_large_to_keep_make_h_weaker_and_never_wrong),
        CASE(the_working_names_the_landmark_and_the_way_that_its_costs_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
