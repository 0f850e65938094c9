/* A lane is the same search: the same tiles, in the same order, with the same parents. */
#include "search/search.h"
#include "support/mazes.h"
#include "support/test.h"

static void ignore(void *context, const SearchEvent *event)
{
    (void)context;
    (void)event;
}

/* A search that somebody watches is always the plain one. */
static void check_lane(Search *fast, Search *plain, Query query)
{
    search_start(fast, &query);
    query.observer.notify = ignore;
    search_start(plain, &query);
    assert_true(fast->open_list.count == 0 && plain->open_list.count == 1);
    while (plain->status == SEARCH_RUNNING) {
        assert_int_equal(search_step(fast), search_step(plain));
        assert_int_equal(fast->current, plain->current);
        assert_int_equal(fast->nodes[fast->current].parent, plain->nodes[plain->current].parent);
        assert_int_equal(search_g(fast, fast->current), search_g(plain, plain->current));
    }

    /* Running to the end is a loop of its own. */
    query.observer.notify = NULL;
    search_start(fast, &query);
    assert_int_equal(search_run(fast), plain->status);
    assert_int_equal(fast->expanded, plain->expanded);
    for (NodeId node = 0; node < query.graph.node_count; node++) {
        assert_int_equal(search_g(fast, node), search_g(plain, node));
    }
}

TEST(buckets_and_heap_expand_the_same_tiles_in_the_same_order)
{
    Random random = {3};
    const SearchRules rules = rules_of("ties=newest");
    Search fast = {0};
    Search plain = {0};
    for (int i = 0; i < 1500; i++) {
        Scene scene = random_scene(&random, i % 10 == 0 ? 90 : 20);
        GridWorld world;
        check_lane(&fast, &plain, scene_query(&scene, &rules, &world));
        scene_free(&scene);
    }
    search_free(&fast);
    search_free(&plain);
}

TEST(ladder_and_heap_expand_the_same_tiles_in_the_same_order)
{
    static const char *const settings[] = {"",
                                           "step-cost=300",
                                           "moves=8",
                                           "moves=8 cut-corners=yes",
                                           "moves=8 ties=newest step-cost=5741,8119",
                                           "moves=8 step-cost=1,1",
                                           "moves=8 step-cost=7,3",
                                           "moves=8 step-cost=2,9",
                                           "moves=8 step-cost=10000,10000",
                                           "moves=8 algorithm=dijkstra",
                                           "heuristic=zero"};
    Random random = {5};
    Search fast = {0};
    Search plain = {0};
    for (size_t i = 0; i < 200 * COUNT_OF(settings); i++) {
        const SearchRules rules = rules_of(settings[i % COUNT_OF(settings)]);
        Scene scene = random_scene(&random, i % 10 == 0 ? 150 : 20);
        GridWorld world;
        Query query = scene_query(&scene, &rules, &world);
        query.goal = i % 7 == 0 ? NO_NODE : query.goal;
        world.is_reversed = i % 13 == 0;
        if (min_int(scene.grid.width, scene.grid.height) > 1) {
            check_lane(&fast, &plain, query);
        }
        scene_free(&scene);
    }
    search_free(&fast);
    search_free(&plain);
}

static void check_unwatched_is_the_same(const Scene *scene, const SearchOptions *options)
{
    SearchRules rules = options_resolve(options);
    Prepared *prepared = scene_prepare(scene, &rules);
    Search unwatched = {0};
    Search watched = {0};
    GridWorld world;
    Query query = scene_query(scene, &rules, &world);
    search_start(&unwatched, &query);
    query.observer.notify = ignore;
    search_start(&watched, &query);
    while (watched.status == SEARCH_RUNNING) {
        assert_int_equal(search_step(&unwatched), search_step(&watched));
        assert_int_equal(unwatched.current, watched.current);
        assert_int_equal(search_g(&unwatched, watched.current),
                         search_g(&watched, watched.current));
    }
    search_free(&unwatched);
    search_free(&watched);
    prepared_free(prepared);
}

TEST(the_lane_takes_no_search_that_an_option_makes_different)
{
    static const char *const bases[] = {"ties=newest", "", "moves=8"};
    Random random = {4};
    for (const SearchOption *option = search_options; option->name != NULL; option++) {
        const Names values =
            option->choices != NULL ? option->choices() : (Names){{"0", "0.5", "2", "3"}};
        for (int i = 0; i < 60 * keyword_count(values.at); i++) {
            SearchOptions options = options_of(bases[i % 3]);
            Error refusal;
            if (option->set(&options, span_of(values.at[i / 60]), &refusal)) {
                Scene scene = random_scene(&random, 12);
                check_unwatched_is_the_same(&scene, &options);
                scene_free(&scene);
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(buckets_and_heap_expand_the_same_tiles_in_the_same_order),
        CASE(ladder_and_heap_expand_the_same_tiles_in_the_same_order),
        CASE(the_lane_takes_no_search_that_an_option_makes_different),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
