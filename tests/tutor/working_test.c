/* Does the arithmetic in the working for H, as a learner would, and holds it to the search's H. */
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/summary.h"
#include "ui/widgets/canvas.h"

#include <math.h>
#include <string.h>

/* The room under the map at 80x24, beside "✓ Right.". */
enum { WORDS_WIDTH = 69, WORDS_ROWS = 3 };

static bool take(const char **text, const char *expected)
{
    const bool is_there = strncmp(*text, expected, strlen(expected)) == 0;
    *text += is_there ? strlen(expected) : 0;
    return is_there;
}

static double read_sum(const char **text);

/* NOLINTBEGIN(misc-no-recursion): brackets hold sums. */
static double read_factor(const char **text)
{
    double value = 0;
    if (take(text, "sqrt(")) {
        value = sqrt(read_sum(text));
    } else if (take(text, "max(")) {
        value = read_sum(text);
        assert_true(take(text, ", "));
        value = fmax(value, read_sum(text));
    } else if (take(text, "(")) {
        value = read_sum(text);
    } else {
        char *end = NULL;
        value = strtod(*text, &end);
        assert_true(end > *text);
        *text = end;
        return value;
    }
    assert_true(take(text, ")"));
    return value;
}

static double read_product(const char **text)
{
    double value = read_factor(text);
    while (take(text, " × ") || take(text, "×")) {
        value *= read_factor(text);
    }
    return value;
}

static double read_sum(const char **text)
{
    double value = read_product(text);
    while (true) {
        if (take(text, " + ")) {
            value += read_product(text);
        } else if (take(text, " - ")) {
            value -= read_product(text);
        } else {
            return value;
        }
    }
}
/* NOLINTEND(misc-no-recursion) */

static bool is_about(double a, double b)
{
    return fabs(a - b) < 1e-7 + 1e-15 * fabs(a);
}

/* Each sum follows a colon, begins where the last left off, and comes to what is said. */
static double follow(const char *text, double grain)
{
    const char *given = strstr(text, "the map gives this place ");
    double outcome = given != NULL ? strtod(given + strlen("the map gives this place "), NULL) : 0;
    for (bool has_outcome = given != NULL; (text = strstr(text, ": ")) != NULL;
         has_outcome = true) {
        text += strlen(": ");
        assert_true(!has_outcome || is_about(strtod(text, NULL), outcome));
        const double value = read_sum(&text);
        const bool is_exact = take(&text, " = ");
        assert_true(is_exact || take(&text, " rounds down to "));
        outcome = read_factor(&text);
        assert_int_equal(is_about(value, outcome), is_exact);
        assert_true(is_exact || (outcome < value && value < outcome + grain));
    }
    return outcome;
}

static const char *check_working(const Scene *scene, const SearchRules *rules, NodeId node)
{
    Buffer said = {0};
    summary_estimate(scene, rules, node, &said);
    const char *text = keep(buffer_take(&said));
    const Decimal h = scene_cost(scene, scene_estimate(scene, rules, node));
    assert_true(
        is_about(follow(text, strtod(scene_cost(scene, 1).text, NULL)), strtod(h.text, NULL)));
    assert_string_equal(strstr(text, ", so H is "), text_of(", so H is %s", h.text));
    assert_in_range(paragraph_rows(WORDS_WIDTH, text_of("Here %s.", text)), 1, WORDS_ROWS);
    return text;
}

TEST(on_any_grid_the_sums_come_to_h_and_fit_under_the_map)
{
    Random random = {13};
    int rounded = 0;
    for (int i = 0; i < 3000; i++) {
        Scene scene = random_scene(&random, 14);
        const int last = (int)scene_size(&scene) - 1;
        for (int more = random_between(&random, 0, 2); more > 0; more--) {
            scene.others.at[scene.others.count++] = (NodeId)random_between(&random, 0, last);
        }
        const SearchOptions options = random_options(&random);
        SearchRules rules = options_resolve(&options);
        Prepared *prepared = scene_prepare(&scene, &rules);
        rounded += strstr(check_working(&scene, &rules, scene.start), "rounds down") != NULL;
        prepared_free(prepared);
        scene_free(&scene);
    }
    assert_true(rounded > 300);
}

TEST(the_largest_numbers_fit_too)
{
    Scene scene = {.grid = grid_new(GRID_MAX_SIDE, GRID_MAX_SIDE, true)};
    scene.goal = grid_node(&scene.grid, (Point){1025, 1047});
    scene.others.at[scene.others.count++] = scene.goal - 1;
    /* A dear way there, for the landmarks to measure. */
    for (int i = 0; i <= 1047; i++) {
        scene.grid.costs[grid_node(&scene.grid, (Point){0, i})] = 99;
        scene.grid.costs[grid_node(&scene.grid, (Point){i, 1047})] = 99;
    }
    scene.landmarks = (LandmarkList){{scene.goal + 9}, 1};
    for (const Heuristic *const *heuristic = heuristics; *heuristic != NULL; heuristic++) {
        for (int moves = 4; moves <= 8; moves += 4) {
            SearchRules rules =
                rules_of(text_of("heuristic=%s moves=%d step-cost=999,9999 weight=9.999",
                                 (*heuristic)->name, moves));
            Prepared *prepared = scene_prepare(&scene, &rules);
            check_working(&scene, &rules, 0);
            prepared_free(prepared);
        }
    }
    scene_free(&scene);
}

static const char *working(const char *level, const char *settings)
{
    Scene scene = scene_of(level);
    const SearchRules rules = rules_of(settings);
    const char *text = check_working(&scene, &rules, scene.start);
    scene_free(&scene);
    return text;
}

TEST(five_across_and_two_down_is_worked_in_full)
{
    const char *field = "P_____\n______\n_____X\n";
    assert_contains(working(field, "moves=8 heuristic=euclidean"),
                    "10 × sqrt(5×5 + 2×2) rounds down to 53");
    assert_contains(working(field, "moves=8"), "2 × 14 + 3 × 10 = 58");
}

TEST(on_a_graph_the_sums_come_to_h)
{
    assert_contains(working("town A: 0,0\ntown B: 5,2\nroad A B: 9\n", "weight=1.5"),
                    "sqrt(5×5 + 2×2) rounds down to 5; weighted: 5 × 1.5 rounds down to 7");
    assert_contains(working("S A 1\nA G 2.5\nS 2.5\n", "weight=2"), "2.5 × 2 = 5");

    Scene scene = scene_of("S A 1\nA G 9\nS 8\nA 7\n");
    scene.roads.lowered_by = 7 * scene.roads.map->unit;
    const SearchRules rules = rules_of("weight=2");
    assert_contains(check_working(&scene, &rules, scene.start), "8 - 7 = 1; weighted: 1 × 2 = 2");
    scene_free(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(on_any_grid_the_sums_come_to_h_and_fit_under_the_map),
        CASE(the_largest_numbers_fit_too),
        CASE(five_across_and_two_down_is_worked_in_full),
        CASE(on_a_graph_the_sums_come_to_h),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
