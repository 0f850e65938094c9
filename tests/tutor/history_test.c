#include "support/mazes.h"
#include "support/test.h"
#include "tutor/explain.h"
#include "tutor/pseudocode.h"

static const char *state_of(const Scene *scene, const History *history)
{
    Buffer text = {0};
    Listing listing = {0};
    for (int list = 0; list < 2; list++) {
        if (list == 0) {
            history_list_open(history, &listing);
        } else {
            history_list_closed(history, SIZE_MAX, &listing);
        }
        assert_int_equal(listing.count,
                         list == 0 ? history->open_count : history_closed_count(history));
        for (size_t i = 0; i < listing.count; i++) {
            const Record *record = listing.entries[i].record;
            buffer_printf(&text, "%u<%u=%" PRI_COST " ", record->node, record->parent, record->g);
        }
    }
    explain_step(scene, history, WORDING_FULL, &text);
    listing_free(&listing);
    return keep(buffer_take(&text));
}

TEST(each_step_matches_a_live_search_and_going_back_restores_it)
{
    enum { MOST_STEPS = 150 };
    Random random = {4};
    Search search = {0};
    Listing open = {0};
    for (int i = 0; i < 400; i++) {
        Scene scene = random_scene(&random, 8);
        const SearchOptions options = random_options(&random);
        SearchRules rules = options_resolve(&options);
        Prepared *prepared = scene_prepare(&scene, &rules);
        GridWorld world;
        const Query query = scene_query(&scene, &rules, &world);
        History history;
        history_record(&history, &scene, &rules);
        search_start(&search, &query);
        const char *states[MOST_STEPS];
        int step = 0;
        for (; step < MOST_STEPS && search.status == SEARCH_RUNNING; step++) {
            history_seek_step(&history, step);
            states[step] = state_of(&scene, &history);
            for (NodeId node = 0; node < scene_size(&scene); node++) {
                const Record *record = history_latest(&history, node);
                assert_int_equal(record != NULL ? record->g : NO_COST, search_g(&search, node));
            }
            history_list_open(&history, &open);
            size_t open_count = 0;
            for (NodeId node = 0; node < scene_size(&scene); node++) {
                open_count += astar_list_of(&search, node) == LIST_OPEN;
            }
            assert_int_equal(open.count, open_count);
            if (search_step(&search) != SEARCH_EXHAUSTED) {
                assert_int_equal(open.entries[0].record->node, search.current);
            }
        }
        history_seek_step(&history, LAST_STEP);
        while (step-- > 0) {
            history_seek_step(&history, step);
            assert_string_equal(state_of(&scene, &history), states[step]);
        }
        history_free(&history);
        prepared_free(prepared);
        scene_free(&scene);
    }
    listing_free(&open);
    search_free(&search);
}

static const char *told(const char *level, const char *settings, int step)
{
    Scene scene = scene_of(level);
    const SearchRules rules = rules_of(settings);
    History history;
    Buffer text = {0};
    history_record(&history, &scene, &rules);
    history_seek_step(&history, step);
    explain_step(&scene, &history, WORDING_FULL, &text);
    buffer_add(&text, " / ");
    pseudocode_quote(&history, &text);
    history_free(&history);
    scene_free(&scene);
    return keep(buffer_take(&text));
}

TEST(the_sentences_give_the_real_numbers)
{
    const char *wall = "_______\n___#___\n_P_#_X_\n___#___\n_______\n";
    assert_contains(told(wall, "", 0),
                    "The start, 1,2, goes on the open list with G 0, H 4 and F 4.");
    assert_contains(told(wall, "", 3),
                    "Took 2,3: of 5 tied at F 6, it is the newest with the lowest H, 4.");
    assert_contains(told(wall, "", 3),
                    "Opened 2,4: G 2+1 = 3, H 5. Skipped 1,3: G 2+1 = 3 is no better than its 1.");
    assert_contains(told(wall, "algorithm=bfs", 2),
                    "Took 1,1: of 4 tied at G 1, it is the oldest.");
    assert_contains(told(wall, "", LAST_STEP), "The path costs 8, the least possible");
    assert_contains(told(wall, "", LAST_STEP), "/ follow the parents back");
    assert_contains(told("P_#____\n_______\n___##_X\n____#__\n", "", 6),
                    "Improved 2,1: G 2+1 = 3 beats its 5, so its parent is now 1,1.");
    assert_contains(told("P____\n_###_\n___#X\n", "heuristic=zero", LAST_STEP), " tiles expanded.");
    assert_contains(told("P_____\n______\n______\n____##\n____#X\n", "heuristic=patchy", LAST_STEP),
                    " expansions, with ");
    assert_contains(told("P#X", "", 2), "There is no path; 1 tile expanded. / if nothing is open");
    assert_contains(told("P9X\n___", "algorithm=greedy", LAST_STEP),
                    "costs 10, 6 more than the cheapest");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(each_step_matches_a_live_search_and_going_back_restores_it),
        CASE(the_sentences_give_the_real_numbers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
