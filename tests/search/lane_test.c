/* The fast lane is the same search: the same tiles, in the same order, with the same parents. */
#include "search/search.h"
#include "support/mazes.h"
#include "support/test.h"

static void ignore(void *context, const SearchEvent *event)
{
    (void)context;
    (void)event;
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
        Query query = scene_query(&scene, &rules, &world);
        search_start(&fast, &query);
        query.observer.notify = ignore;
        search_start(&plain, &query);
        assert_true(fast.is_in_lane && !plain.is_in_lane);
        while (plain.status == SEARCH_RUNNING) {
            assert_int_equal(search_step(&fast), search_step(&plain));
            assert_int_equal(fast.current, plain.current);
            assert_int_equal(fast.nodes[fast.current].parent, plain.nodes[plain.current].parent);
            assert_int_equal(search_g(&fast, fast.current), search_g(&plain, plain.current));
        }

        /* Running to the end is a loop of its own. */
        query.observer.notify = NULL;
        search_start(&fast, &query);
        assert_int_equal(search_run(&fast), plain.status);
        assert_int_equal(fast.expanded, plain.expanded);
        for (NodeId node = 0; node < scene_size(&scene); node++) {
            assert_int_equal(search_g(&fast, node), search_g(&plain, node));
        }
        scene_free(&scene);
    }
    search_free(&fast);
    search_free(&plain);
}

static void check_unwatched_is_the_same(const Scene *scene, const SearchOptions *options)
{
    const SearchRules rules = options_resolve(options);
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
}

TEST(the_lane_takes_no_search_that_an_option_makes_different)
{
    Random random = {4};
    for (const SearchOption *option = search_options; option->name != NULL; option++) {
        const Names values =
            option->choices != NULL ? option->choices() : (Names){{"0", "0.5", "2", "3"}};
        for (int i = 0; i < 20 * keyword_count(values.at); i++) {
            SearchOptions options = options_of("ties=newest");
            Error refusal;
            if (option->set(&options, span_of(values.at[i / 20]), &refusal)) {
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
        CASE(the_lane_takes_no_search_that_an_option_makes_different),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
