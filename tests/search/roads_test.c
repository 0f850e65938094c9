/* What is promised of a road map, on both sides of each borderline. */
#include "search/roads.h"
#include "support/mazes.h"
#include "support/test.h"

/* Three towns in a row, with the goal last. */
static MapTraits traits_of(Cost first_h, Cost second_h, Cost second_road, const char *settings)
{
    RoadMap map = {.towns = {{.estimate = first_h}, {.estimate = second_h}, {.estimate = NO_COST}},
                   .count = 3};
    assert_true(roads_add(&map, 0, 1, 3) && roads_add(&map, 1, 2, second_road));
    const SearchRules rules = rules_of(settings);
    return roads_traits(&map, &rules, 2);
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
