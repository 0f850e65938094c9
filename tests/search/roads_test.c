/* What is promised of a road map, on both sides of each borderline. */
#include "search/roads/world.h"
#include "support/mazes.h"
#include "support/test.h"

/* Three towns in a row, with the goal last. */
static MapTraits traits_of(Cost first_h, Cost second_h, Cost second_road, const char *settings)
{
    const RoadWorld world = {roads_new(), 0};
    RoadMap *map = world.map;
    for (int town = 0; town < 3; town++) {
        roads_add_town(map, span_of(text_of("%d", town)), 1);
    }
    map->towns[0].estimate = first_h;
    map->towns[1].estimate = second_h;
    roads_add(map, (Road){0, 1, 3, .is_one_way = true});
    roads_add(map, (Road){1, 2, second_road, .is_one_way = true});
    roads_finish(map);
    const MapTraits traits = roads_traits(
        &(Query){.graph = roads_graph(&world), .rules = rules_of(settings), .goal = 2});
    roads_release(map);
    return traits;
}

TEST(h_may_drop_by_exactly_what_a_road_costs)
{
    for (Cost first = 0; first <= 9; first++) {
        for (Cost second = 0; second <= 6; second++) {
            const MapTraits traits = traits_of(first, second, 4, "");
            assert_int_equal(traits.admissible, first <= 7 && second <= 4);
            assert_int_equal(traits.consistent, first - second <= 3 && second <= 4);
        }
    }
}

TEST(the_weight_and_the_algorithm_count)
{
    assert_true(!traits_of(4, 2, 4, "weight=2").admissible &&
                traits_of(14, 8, 4, "weight=0.5").consistent);
    assert_true(traits_of(99, 0, 4, "algorithm=dijkstra").consistent);
    assert_true(traits_of(0, 0, 3, "").steps_cost_the_same &&
                !traits_of(0, 0, 4, "").steps_cost_the_same);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(h_may_drop_by_exactly_what_a_road_costs),
        CASE(the_weight_and_the_algorithm_count),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
