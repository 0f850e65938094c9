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

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(buckets_and_heap_expand_the_same_tiles_in_the_same_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
