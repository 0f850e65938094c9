/* What is said of a place must be true of it, wherever it is. */
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/explain.h"
#include "tutor/summary.h"

TEST(h_is_said_to_overestimate_only_where_it_is_above_the_true_cost)
{
    Random random = {11};
    int verdicts[3] = {0};
    for (int i = 0; i < 200; i++) {
        Scene scene = random_scene(&random, 6);
        const SearchOptions options = random_options(&random);
        SearchRules rules = options_resolve(&options);
        Prepared *prepared = scene_prepare(&scene, &rules);
        History history;
        history_record(&history, &scene, &rules);
        for (NodeId node = 0; node < scene_size(&scene); node++) {
            const Cost truth = plain_dijkstra(&scene.grid, &options, node, scene.goal);
            const Cost h = scene_estimate(&scene, &rules, node);
            if (scene_is_wall(&scene, node) || truth == NO_COST) {
                continue;
            }
            Buffer said = {0};
            explain_place(&scene, &history, node, truth, &said);
            assert_contains(keep(buffer_take(&said)),
                            text_of(": H is %" PRI_COST " and the true cost left is %" PRI_COST
                                    "%s",
                                    h, truth, h > truth ? ", so H OVERESTIMATES" : "."));
            verdicts[1 + (h > truth) - (h < truth)]++;
        }
        history_free(&history);
        prepared_free(prepared);
        scene_free(&scene);
    }
    assert_true(verdicts[0] > 50 && verdicts[1] > 50 && verdicts[2] > 50);
}

static const char *working(const char *level, const char *settings)
{
    Scene scene = scene_of(level);
    const SearchRules rules = rules_of(settings);
    Buffer said = {0};
    summary_estimate(&scene, &rules, scene.start, &said);
    scene_free(&scene);
    return keep(buffer_take(&said));
}

TEST(the_working_for_h_says_which_way_the_goal_lies)
{
    assert_contains(working("___X\n____\nP___\n", ""),
                    "3 across and 2 up; Manhattan adds the two: 3 + 2 = 5, so H is 5");
    assert_contains(working("___P\n____\nX___\n", ""), "3 across and 2 down;");
    assert_contains(working("wrap: yes\nP\n_\n_\nX\n", ""), "0 across and 1 up, over the edge;");
}

TEST(the_working_for_h_names_its_rule_its_scale_and_its_weight)
{
    const char *field = "P___\n____\n___X\n";
    assert_contains(working(field, "heuristic=chebyshev weight=1.5"),
                    "the larger: max(3, 2) = 3; weighted: 3 × 1.5 rounds down to 4, so H is 4");
    assert_contains(working(field, "heuristic=squared step-cost=2"),
                    "their squares: 2 × (3×3 + 2×2) = 26, so H is 26");
    assert_contains(working(field, "heuristic=patchy"),
                    "is even, so patchy gives the usual H: 3 + 2 = 5, so H is 5");
    assert_contains(working("_P_X", "heuristic=patchy step-cost=2"),
                    "is odd, so patchy gives 0, so H is 0");
    assert_string_equal(working(field, "algorithm=dijkstra"),
                        "this search makes no guess, so H is 0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(h_is_said_to_overestimate_only_where_it_is_above_the_true_cost),
        CASE(the_working_for_h_says_which_way_the_goal_lies),
        CASE(the_working_for_h_names_its_rule_its_scale_and_its_weight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
