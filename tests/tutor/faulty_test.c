/* Searches with a mistake in them, and finding the first wrong step. */
#include "support/mazes.h"
#include "support/test.h"
#include "tutor/explain.h"
#include "tutor/suspect.h"

static const char detour[] = "______#\n__P____\n_____#X\n___#___\n";
static const char ferry[] = "S A 1\nS B 4\nA B 1.5\nA G 9\nB G 2\n";

static const Fault *fault_called(const char *name)
{
    const Fault *fault = NULL;
    assert_true(fault_parse(span_of(name), &fault, &(Error){{0}}));
    return fault;
}

static void check_blameless(const Scene *scene, const SearchRules *rules)
{
    History plain;
    History other;
    history_record(&plain, scene, rules);
    history_record_faulty(&other, scene, rules, &(Fault){.name = "harmless"});
    assert_int_equal(other.count, plain.count);
    for (size_t i = 0; i < plain.count; i++) {
        const Record *a = &plain.records[i];
        const Record *b = &other.records[i];
        assert_true(a->kind == b->kind && a->step == b->step && a->node == b->node);
        assert_true(a->g == b->g && a->h == b->h && a->offered_g == b->offered_g);
        assert_int_equal(a->parent, b->parent);
    }
    assert_true(other.status == plain.status && other.path.cost == plain.path.cost);
    assert_true(other.reopened == plain.reopened && other.highest_f == plain.highest_f);
    assert_int_equal(other.wrong.kind, WRONG_NOTHING);
    history_free(&plain);
    history_free(&other);
}

TEST(with_no_mistake_the_loop_is_astar_and_no_step_is_called_wrong)
{
    Random random = {22};
    Scene romania = scene_of(read_text(project_path("tests/samples/romania.txt")));
    for (int i = 0; i < 1500; i++) {
        Scene scene = random_scene(&random, 8);
        const SearchOptions options = random_options(&random);
        const SearchRules rules = options_resolve(&options);
        check_blameless(&scene, &rules);
        romania.start = (NodeId)i % scene_size(&romania);
        check_blameless(&romania, &rules);
        scene_free(&scene);
    }
    scene_free(&romania);
}

/* Whether A* could make the next event, judged by looking at every tile. */
static bool is_allowed(const Scene *scene, const SearchOptions *options, const History *history)
{
    const Record *next = history_next(history);
    const Record *taken = history_step_start(history);
    if (next->kind == EVENT_FOUND || next->kind == EVENT_EXHAUSTED) {
        return next->kind == EVENT_EXHAUSTED || next->node == taken->node;
    }
    if (next->kind == EVENT_EXPAND) {
        for (NodeId node = 0; node < scene_size(scene); node++) {
            const Record *rival = history_latest(history, node);
            if (rival != NULL && !rival->is_closed && rival->g + rival->h < next->g + next->h) {
                return false;
            }
        }
        return true;
    }
    const Record *before = history_latest(history, next->node);
    const Cost g = taken->g + plain_step_cost(&scene->grid, options, taken->node, next->node);
    const bool gains = before == NULL || (g < before->g && (!before->is_closed || options->reopen));
    return next->offered_g == g && next->g == (gains ? g : before->g) &&
           next->parent == (gains ? taken->node : before->parent);
}

static void check_path(const Scene *scene, const SearchOptions *options, History *history)
{
    history_seek_step(history, LAST_STEP);
    const Path *path = &history->path;
    Cost cost = 0;
    for (size_t i = 1; i < path->length; i++) {
        assert_int_equal(history_latest(history, path->nodes[i])->parent, path->nodes[i - 1]);
        cost += plain_step_cost(&scene->grid, options, path->nodes[i - 1], path->nodes[i]);
    }
    assert_int_equal(path->cost, cost);
    assert_int_equal(path->length > 0, history->shortest != NO_COST);
    Listing open = {0};
    history_list_open(history, &open);
    assert_int_equal(open.count, history->open_count);
    listing_free(&open);
}

TEST(each_fault_is_caught_at_the_first_event_that_breaks_a_rule)
{
    static const WrongKind kinds[] = {WRONG_NOTHING, WRONG_SKIP,   WRONG_STOP, WRONG_TAKE,
                                      WRONG_OFFER,   WRONG_PARENT, WRONG_TAKE, WRONG_CHANGE};
    const Names names = fault_names();
    assert_int_equal(keyword_count(names.at), COUNT_OF(kinds));
    for (size_t row = 1; row < COUNT_OF(kinds); row++) {
        Random random = {row};
        int caught = 0;
        int dearer = 0;
        for (int i = 0; i < 600; i++) {
            Scene scene = random_scene(&random, 9);
            SearchOptions options = random_options(&random);
            options.algorithm = &algorithm_astar;
            /* Round an edge, two moves can join the same tiles; is_allowed knows only one. */
            options.moves.diagonals &= scene.grid.width > 2 && scene.grid.height > 2;
            const SearchRules rules = options_resolve(&options);
            History history;
            history_record_faulty(&history, &scene, &rules, fault_called(names.at[row]));
            while (!history_is_finished(&history) && is_allowed(&scene, &options, &history)) {
                history_seek(&history, history.position + 1);
            }
            const Record *wrong = history_next(&history);
            assert_int_equal(history.wrong.kind, wrong != NULL ? kinds[row] : WRONG_NOTHING);
            if (wrong != NULL) {
                assert_int_equal(history.wrong.event.step, wrong->step);
                assert_int_equal(history.wrong.event.node, wrong->node);
                caught++;
                dearer += history.path.cost > history.shortest && history.path.length > 0;
            }
            check_path(&scene, &options, &history);
            history_free(&history);
            scene_free(&scene);
        }
        assert_true(caught >= 5 && dearer > 0);
    }
}

/* The words for a step, and then the working. */
static const char *told(const char *level, const char *fault, int step)
{
    Scene scene = scene_of(level);
    const SearchRules rules = rules_default();
    History history;
    Buffer text = {0};
    history_record_faulty(&history, &scene, &rules, fault_called(fault));
    history_seek_step(&history, step);
    explain_step(&scene, &history, WORDING_FULL, &text);
    buffer_add(&text, " / ");
    suspect_working(&scene, &history, &text);
    history_free(&history);
    scene_free(&scene);
    return keep(buffer_take(&text));
}

TEST(the_words_give_the_numbers_and_the_working_gives_the_rule)
{
    assert_string_equal(told(ferry, "never-improves", 2),
                        "Took A, with F 1 and G 1. Skipped S (cost 1): offered G 2, has 0. "
                        "Skipped B (cost 1.5): offered G 2.5, has 4. Opened G (cost 9): G 10. / "
                        "In step 2, B was open with G 4 and was offered G 2.5. "
                        "A* would have improved it.");
    assert_contains(told(ferry, "stops-early", 2),
                    "G is the goal. It stopped. / In step 2, it stopped when G had only been");
    assert_contains(told(ferry, "stops-early", LAST_STEP), "from A to S. Its path costs 10. /");
    assert_contains(told(ferry, "keeps-parent", 2),
                    "Changed B (cost 1.5): G 2.5, was 4, parent S.");
    assert_contains(told(ferry, "keeps-parent", LAST_STEP),
                    "Its path costs 10. / In step 2, B got G 2.5 by way of A, but kept S as its");
    assert_contains(told(ferry, "ignores-costs", 1),
                    "Opened B (cost 4): G 1. / In step 1, B was offered G 1. "
                    "A* would have offered 0+4 = 4");
    assert_contains(told("S A 1\nS B 2\nA B 5\nB G 1\n", "overwrites", 2),
                    "B was open with G 2 and was offered G 6. A* would have skipped it.");
    assert_contains(told("S A 5\nS B 1\nA G 1\nB G 2\nA 1\nB 2\n", "ignores-g", 0),
                    "In step 2, it took A with F 6, while B was open with F 3.");
    const char *reopens = "S->X 4\nS->A 1\nA->X 1\nA->B 0.5\nB->X 9\nX->G 20\nA 5\n";
    assert_contains(told(reopens, "overwrites", 4), "Skipped X (cost 9): offered G 10.5, has 2.");
    assert_contains(told(detour, "ignores-costs", 0), "/ A* could have made every one");
    assert_contains(told("P#X", "stale-order", LAST_STEP), "is empty. It found no path.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(with_no_mistake_the_loop_is_astar_and_no_step_is_called_wrong),
        CASE(each_fault_is_caught_at_the_first_event_that_breaks_a_rule),
        CASE(the_words_give_the_numbers_and_the_working_gives_the_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
