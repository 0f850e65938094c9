/* Which node is taken, judged from the events alone by the rules as the manual words them. */
#include "support/mazes.h"
#include "support/test.h"

enum { PROBLEMS = 300, LONGEST_SIDE = 9 };

typedef struct {
    SearchEvent event; /* that last put it on the open list */
    int age;           /* 0 while it is not there; higher is newer */
} Waiting;

/* Whether `a` must be taken before `b`. */
typedef bool (*Order)(const Waiting *a, const Waiting *b);

typedef struct {
    Order order;
    Waiting nodes[LONGEST_SIDE * LONGEST_SIDE];
    int clock;
} Referee;

static bool by_newest_alone(const Waiting *a, const Waiting *b)
{
    return a->age > b->age;
}

static bool by_newest(const Waiting *a, const Waiting *b)
{
    return a->event.f != b->event.f ? a->event.f < b->event.f : a->age > b->age;
}

static bool by_oldest(const Waiting *a, const Waiting *b)
{
    return a->event.f != b->event.f ? a->event.f < b->event.f : a->age < b->age;
}

static bool by_low_h(const Waiting *a, const Waiting *b)
{
    return a->event.f == b->event.f && a->event.h != b->event.h ? a->event.h < b->event.h
                                                                : by_newest(a, b);
}

static bool by_high_h(const Waiting *a, const Waiting *b)
{
    return a->event.f == b->event.f && a->event.h != b->event.h ? a->event.h > b->event.h
                                                                : by_oldest(a, b);
}

static void watch(void *context, const SearchEvent *event)
{
    Referee *referee = context;
    if (event->kind == EVENT_OPEN || event->kind == EVENT_IMPROVE || event->kind == EVENT_REOPEN) {
        referee->nodes[event->node] = (Waiting){*event, ++referee->clock};
    } else if (event->kind == EVENT_EXPAND) {
        Waiting *taken = &referee->nodes[event->node];
        assert_true(taken->age > 0);
        for (const Waiting *other = referee->nodes;
             other < referee->nodes + COUNT_OF(referee->nodes); other++) {
            assert_true(other == taken || other->age == 0 || referee->order(taken, other));
        }
        taken->age = 0;
    }
}

static void check_order(const char *settings, Order order)
{
    Random random = {5};
    Search search = {0};
    for (int i = 0; i < PROBLEMS; i++) {
        Scene scene = random_scene(&random, LONGEST_SIDE);
        const SearchRules rules = rules_of(text_of("%s moves=%d", settings, i % 2 == 0 ? 4 : 8));
        Referee referee = {.order = order};
        GridWorld world;
        Query query = scene_query(&scene, &rules, &world);
        query.observer = (Observer){watch, &referee};
        search_start(&search, &query);
        search_run(&search);
        assert_true(rules.reopen || search.reopened == 0);
        scene_free(&scene);
    }
    search_free(&search);
}

TEST(each_tie_rule_is_kept_down_to_the_last_tie)
{
    static const char *const searches[] = {"", "heuristic=patchy", "algorithm=greedy",
                                           "algorithm=dijkstra"};
    for (size_t i = 0; i < COUNT_OF(searches); i++) {
        check_order(text_of("%s ties=low-h", searches[i]), by_low_h);
        check_order(text_of("%s ties=high-h", searches[i]), by_high_h);
        check_order(text_of("%s ties=newest", searches[i]), by_newest);
        check_order(text_of("%s ties=oldest", searches[i]), by_oldest);
    }
    check_order("algorithm=bfs ties=newest", by_oldest);
}

TEST(depth_first_takes_the_newest_whatever_it_costs)
{
    check_order("algorithm=dfs", by_newest_alone);
    check_order("algorithm=dfs ties=oldest heuristic=squared", by_newest_alone);
    write_text("pit.level", "PX\n9_\n");
    assert_string_equal(shell("hauntpath solve pit.level --algorithm dfs --json").out,
                        "{\"found\":true,\"cost\":1,\"path\":[[0,0],[1,0]],\"expanded\":4,"
                        "\"reopened\":0,\"optimal_guaranteed\":false}\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(each_tie_rule_is_kept_down_to_the_last_tie),
        CASE(depth_first_takes_the_newest_whatever_it_costs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
