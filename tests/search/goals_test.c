/* Graphs and several goals, against sums done apart from the search. */
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/audit.h"
#include "tutor/history.h"

enum { PROBLEMS = 1500, PLACES = 7, EDGES = 12, LONGEST_SIDE = 9 };

typedef struct {
    int from[EDGES];
    int to[EDGES];
    Cost cost[EDGES];
    Cost h[PLACES];
    Cost left[PLACES]; /* to the nearest goal, or NO_COST */
    const char *text;
} Sample;

static void relax(Sample *sample)
{
    for (int round = 0; round < PLACES * EDGES; round++) {
        const int edge = round % EDGES;
        const Cost after = sample->left[sample->to[edge]];
        Cost *left = &sample->left[sample->from[edge]];
        if (after != NO_COST && (*left == NO_COST || after + sample->cost[edge] < *left)) {
            *left = after + sample->cost[edge];
        }
    }
}

/* From A to the last `goals` places. Costs are in eighths, so that ties and zeros are common. */
static Sample random_sample(Random *random, int goals)
{
    Sample sample;
    Buffer text = {0};
    for (int i = 0; i < EDGES; i++) {
        sample.from[i] = i % PLACES;
        sample.to[i] = random_between(random, 0, PLACES - 1);
        sample.cost[i] = 125 * (Cost)random_between(random, 0, 12);
        buffer_printf(&text, "%c -> %c %g\n", 'A' + sample.from[i], 'A' + sample.to[i],
                      (double)sample.cost[i] / MILLI);
    }
    buffer_add(&text, "start: A\n");
    for (int place = 0; place < PLACES; place++) {
        const bool is_goal = place >= PLACES - goals;
        sample.h[place] = is_goal ? 0 : 125 * (Cost)random_between(random, 0, 8);
        sample.left[place] = is_goal ? 0 : NO_COST;
        buffer_printf(&text, "%c %g\n", 'A' + place, (double)sample.h[place] / MILLI);
        buffer_add(&text, is_goal ? text_of("goal: %c\n", 'A' + place) : "");
    }
    relax(&sample);
    sample.text = keep(buffer_take(&text));
    return sample;
}

static Cost cost_found(const Scene *scene, const SearchRules *rules)
{
    History history;
    history_record(&history, scene, rules);
    const Cost cost = history.status == SEARCH_FOUND ? history.path.cost : NO_COST;
    history_free(&history);
    return cost;
}

static NodeId node_of(const Scene *scene, int place)
{
    return roads_find(scene->roads.map, span_of(text_of("%c", 'A' + place)));
}

TEST(with_several_goals_h_is_admissible_and_the_cheapest_is_found)
{
    Random random = {1};
    const SearchRules rules = rules_default();
    int lowered = 0;
    for (int i = 0; i < PROBLEMS; i++) {
        const Sample sample = random_sample(&random, 2 + i % 2);
        Scene scene = scene_of(sample.text);
        assert_int_equal(cost_found(&scene, &rules), sample.left[0]);
        assert_null(scene_doubt(&scene, &rules));
        bool is_tight = false;
        for (int place = 0; place < PLACES; place++) {
            const Cost h = scene_estimate(&scene, &rules, node_of(&scene, place));
            assert_true(sample.left[place] == NO_COST || h <= sample.left[place]);
            is_tight |= sample.h[place] - scene.roads.lowered_by == sample.left[place];
        }
        assert_true(is_tight);
        lowered += scene.roads.lowered_by > 0;
        scene_free(&scene);
    }
    assert_in_range(lowered, PROBLEMS / 10, PROBLEMS * 9 / 10);
}

static bool has_warning(const Report *report, const char *beginning)
{
    bool has = false;
    for (size_t i = 0; i < report->count; i++) {
        has |= span_starts_with(span_of(report->problems[i].cause.message), beginning);
    }
    return has;
}

TEST(the_audit_names_each_bad_h_and_each_bad_edge_and_no_other)
{
    Random random = {2};
    const SearchRules rules = rules_default();
    for (int i = 0; i < PROBLEMS; i++) {
        const Sample sample = random_sample(&random, 1);
        Scene scene = scene_of(sample.text);
        Report report = {0};
        Buffer verdict = {0};
        audit_graph(&scene, &report, &verdict);
        size_t faults = 0;
        for (int place = 0; place < PLACES; place++) {
            const bool is_bad =
                sample.left[place] != NO_COST && sample.h[place] > sample.left[place];
            assert_int_equal(
                has_warning(&report, text_of("H of %c is not admissible", 'A' + place)), is_bad);
            faults += is_bad;
        }
        assert_int_equal(scene_doubt(&scene, &rules) == NULL, faults == 0);
        assert_true(faults > 0 || cost_found(&scene, &rules) == sample.left[0]);
        for (int edge = 0; edge < EDGES; edge++) {
            const int from = sample.from[edge];
            const int to = sample.to[edge];
            if (sample.h[from] > sample.cost[edge] + sample.h[to]) {
                assert_true(has_warning(
                    &report, text_of("%c -> %c is not consistent", 'A' + from, 'A' + to)));
                faults++;
            }
        }
        assert_int_equal(report.count, faults + (sample.left[0] == NO_COST));
        report_free(&report);
        buffer_free(&verdict);
        scene_free(&scene);
    }
}

TEST(on_a_grid_the_search_ends_at_the_cheapest_goal_whenever_that_is_promised)
{
    Random random = {3};
    int at_another = 0;
    for (int i = 0; i < PROBLEMS; i++) {
        Scene scene = random_scene(&random, LONGEST_SIDE);
        const SearchOptions options =
            i % 4 == 0 ? options_of("ties=newest") : random_options(&random);
        SearchRules rules = options_resolve(&options);
        const Cost first = plain_dijkstra(&scene.grid, &options, scene.start, scene.goal);
        Cost least = first;
        for (int more = 0; more < 3; more++) {
            const NodeId goal = (NodeId)random_between(&random, 0, (int)scene_size(&scene) - 1);
            if (!scene_is_wall(&scene, goal)) {
                goals_add(&scene.goal, &scene.others, goal);
                const Cost cost = plain_dijkstra(&scene.grid, &options, scene.start, goal);
                least = cost != NO_COST && (least == NO_COST || cost < least) ? cost : least;
            }
        }
        Prepared *prepared = scene_prepare(&scene, &rules);
        const Cost found = cost_found(&scene, &rules);
        assert_true(scene_doubt(&scene, &rules) == NULL ? found == least : found >= least);
        /* With no observer, which is when the fast lane could be taken. */
        assert_int_equal(scene_true_cost(&scene, &rules, scene.start), least);
        at_another += least != first;
        prepared_free(prepared);
        scene_free(&scene);
    }
    assert_true(at_another > PROBLEMS / 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(with_several_goals_h_is_admissible_and_the_cheapest_is_found),
        CASE(the_audit_names_each_bad_h_and_each_bad_edge_and_no_other),
        CASE(on_a_grid_the_search_ends_at_the_cheapest_goal_whenever_that_is_promised),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
