/* The search against a plain Dijkstra, on seeded random problems with every mixture of options. */
#include "search/search.h"
#include "support/mazes.h"
#include "support/test.h"

enum { PROBLEMS = 6000, LONGEST_SIDE = 12 };

TEST(paths_are_legal_and_shortest_whenever_that_is_promised)
{
    Random random = {1};
    Search search = {0};
    Path path = {0};
    int promised = 0;
    int missed = 0;
    int reopened = 0;
    for (int i = 0; i < PROBLEMS; i++) {
        Scene scene = random_scene(&random, LONGEST_SIDE);
        SearchOptions options = random_options(&random);
        options.goes_by_corners = i % 2 == 0;
        SearchRules rules = options_resolve(&options);
        Prepared *prepared = scene_prepare(&scene, &rules);
        const Cost shortest = plain_dijkstra(&scene.grid, &options, scene.start, scene.goal);
        GridWorld world;
        const Query query = scene_query(&scene, &rules, &world);
        search_start(&search, &query);
        assert_int_equal(search_run(&search),
                         shortest == NO_COST ? SEARCH_EXHAUSTED : SEARCH_FOUND);
        assert_int_equal(scene_true_cost(&scene, &rules, scene.start), shortest);
        if (shortest != NO_COST) {
            search_path(&search, scene.goal, &path);
            Path walk = prepared_walk(prepared, &path);
            assert_legal_path(&scene, &options, &walk);
            path_free(&walk);
            const bool is_promised = scene_doubt(&scene, &rules) == NULL;
            assert_true(is_promised ? path.cost == shortest : path.cost >= shortest);
            promised += is_promised;
            missed += path.cost > shortest;
            reopened += search.reopened > 0;
        }
        prepared_free(prepared);
        scene_free(&scene);
    }
    /* The problems must be varied enough to mean something. */
    assert_true(promised > PROBLEMS / 4 && missed > PROBLEMS / 50 && reopened > PROBLEMS / 200);
    search_free(&search);
    path_free(&path);
}

TEST(a_guess_called_admissible_or_consistent_is_so)
{
    Random random = {2};
    for (int i = 0; i < PROBLEMS / 4; i++) {
        Scene scene = random_scene(&random, 7);
        const SearchOptions options = random_options(&random);
        SearchRules rules = options_resolve(&options);
        Prepared *prepared = scene_prepare(&scene, &rules);
        const MapTraits traits = guarantee_grid_traits(&scene.grid, &rules);
        for (NodeId from = 0; from < scene_size(&scene); from++) {
            if (scene_is_wall(&scene, from)) {
                continue;
            }
            const Cost h = scene_estimate(&scene, &rules, from);
            const Cost truth = plain_dijkstra(&scene.grid, &options, from, scene.goal);
            assert_true(!traits.admissible || truth == NO_COST || h <= truth);
            for (NodeId to = 0; traits.consistent && to < scene_size(&scene); to++) {
                const Cost step = plain_step_cost(&scene.grid, &options, from, to);
                assert_true(step == NO_COST || h <= step + scene_estimate(&scene, &rules, to));
            }
        }
        prepared_free(prepared);
        scene_free(&scene);
    }
}

TEST(a_used_search_takes_no_more_memory_and_survives_its_stamp_running_out)
{
    Scene scene = scene_of("P__#___\n_#_#_#_\n_#___#X\n");
    const SearchRules rules = rules_of("ties=oldest");
    GridWorld world;
    const Query query = scene_query(&scene, &rules, &world);
    Search search = {0};
    search_start(&search, &query);
    search_run(&search);
    const Search first = search;
    search_start(&search, &query);
    search_run(&search);
    assert_ptr_equal(search.nodes, first.nodes);
    assert_int_equal(search.open_list.capacity, first.open_list.capacity);
    assert_true(first.open_list.capacity > 0);

    search.epoch = UINT32_MAX - 7;
    for (int i = 0; i < 8; i++) {
        search_start(&search, &query);
        assert_int_equal(search_run(&search), SEARCH_FOUND);
        assert_int_equal(search_g(&search, scene.goal), 12);
    }
    search_free(&search);
    scene_free(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(paths_are_legal_and_shortest_whenever_that_is_promised),
        CASE(a_guess_called_admissible_or_consistent_is_so),
        CASE(a_used_search_takes_no_more_memory_and_survives_its_stamp_running_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
