/* What a lesson keeps off the screen: a search's fault, and whatever has not been taught. */
#include "support/stage.h"
#include "tutor/faulty/fault.h"
#include "tutor/lessons/tutorial.h"

static const char grid[] = "______#\n__P____\n_____#X\n___#___\nlesson: 1\n";
static const char graph[] = "lesson: 1\nS A 1\nS B 4\nA B 1.5\nA G 9\nB G 2\n";

static const char *page_of(const char *map, const char *actions)
{
    return text_of("%spage:\nset: %s\nallow: all\nsay: Look.\n", map, actions);
}

static void assert_lacks_all(const char *const parts[])
{
    for (; *parts != NULL; parts++) {
        assert_lacks(words(), *parts);
    }
}

TEST(a_faulty_search_makes_no_claim_at_any_step)
{
    const Names names = fault_names();
    for (int row = 1; names.at[row] != NULL; row++) {
        for (int look = 0; look < 5; look++) {
            stage_learn(page_of(look % 2 ? graph : grid,
                                text_of("fault=%s moves=%d", names.at[row], look == 4 ? 8 : 4)));
            resize(look / 2 == 1 ? 140 : 80, look / 2 == 1 ? 45 : 24);
            for (int step = 0; step < 24; step++) {
                assert_contains(screen(), "Somebody's A*");
                assert_lacks_all(
                    (const char *[]){names.at[row], "guarantee", "code:", "The algorithm", "· ties",
                                     "lowest", "better", "mproved", "least", "predict", "…", NULL});
                assert_int_equal(count_of("▸"), count_of("▸ Press Enter"));
                press(step % 6 == 5 ? "<Right>" : "n");
            }
            press("p");
            assert_lacks(words(), "Predict");
        }
    }
}

TEST(pointing_tells_what_the_faulty_search_holds)
{
    stage_learn(page_of(grid, "fault=keeps-parent step=5"));
    press("<Right><Right>");
    assert_contains(words(), "4,1 is open, with G 2, H 3 and F 5. Its parent is 4,2.");
}

TEST(a_fault_stays_on_its_own_side_through_changes)
{
    stage_learn(page_of(grid, "versus.fault=never-improves step=end"));
    assert_contains(words(), "Left: The path costs 5, the least possible");
    assert_contains(words(), "Right: Its path costs 7.");
    assert_int_equal(count_of("guaranteed"), 1);
    press("vvu<End>");
    assert_contains(words(), "Right: Its path costs 7.");
    stage_learn(page_of(grid, "fault=never-improves step=end"));
    press("<Up>#");
    assert_contains(words(), "Searched again. Its path costs 7.");
    assert_lacks(words(), "guaranteed");
    stage_learn(page_of(grid, "fault=never-improves fault=none step=end"));
    assert_contains(words(), "The path costs 5");
}

static const char *problems_in(const char *lines)
{
    Source *source = source_of(text_of("%spage:\nsay: Look.\n%s\n", grid, lines));
    Lesson lesson;
    tutorial_load(&lesson, source);
    lesson_free(&lesson);
    return problems_of(source);
}

TEST(a_lesson_can_measure_a_fault_and_its_slips_are_named)
{
    assert_string_equal(problems_in("set: versus.fault=never-improves\n"
                                    "claim: fault = none and versus.fault = never-improves\n"
                                    "claim: wrong-step = none and wrong-place = none\n"
                                    "claim: versus.wrong-step = 5 and versus.wrong-place = 4,1\n"
                                    "claim: guaranteed = yes and versus.guaranteed = no"),
                        "");
    assert_contains(problems_in("set: fault=stop-early"), "did you mean 'stops-early'");
    assert_contains(problems_in("set: fault=ignores-g predict=next"), "cannot be predicted");
    assert_contains(problems_in("set: hide=tie"), "did you mean 'ties'");
    assert_contains(problems_in("set: offer=zero,manhatan"), "did you mean 'manhattan'");
    stage_learn(text_of("%spage:\nset: fault=stops-early\nsay: {wrong-why}\n", graph));
    assert_contains(words(), "In step 2, it stopped when G had only been opened.");
}

TEST(what_is_hidden_is_nowhere_on_the_screen)
{
    for (int look = 0; look < 4; look++) {
        stage_learn(
            page_of(look % 2 ? graph : grid, "algorithm=dijkstra hide=ties,guarantee,code,h,f"));
        resize(look < 2 ? 80 : 140, look < 2 ? 24 : 45);
        for (int step = 0; step < 12; step++) {
            assert_lacks_all((const char *[]){"· ties", "tied", "newest", "guarantee", "code:",
                                              "The algorithm", " H ", " F ", "(F)", "+0", NULL});
            press(step % 4 == 3 ? "z<Right>" : "n");
        }
    }
    stage_learn(page_of(grid, "algorithm=bfs hide=ties,guarantee,code,h,f step=2"));
    assert_contains(words(), "it is one of 4 with the lowest G, 1.");
    press("a");
    assert_lacks(words(), "guarantee");
}

TEST(the_key_for_values_passes_over_what_is_hidden)
{
    stage_learn(page_of(grid, "algorithm=dijkstra hide=h,f step=3 zoom=medium"));
    for (int round = 0; round < 2; round++) {
        press("f");
        assert_contains(words(), "Each tile shows its G.");
        press("f");
        assert_contains(words(), "about the same G.");
        assert_lacks(words(), " F ");
    }
    stage_learn(page_of(grid, "hide=h,f step=3 zoom=medium"));
    for (const char *letter = "GH"; *letter != '\0'; letter++) {
        press("f");
        assert_contains(words(), text_of("Each tile shows its %c.", *letter));
    }
    press("f");
    assert_contains(words(), "about the same F.");
    press("f");
    assert_contains(words(), "Each tile shows its F.");
}

TEST(h_and_f_stay_where_the_search_goes_by_them)
{
    stage_learn(page_of(grid, "algorithm=greedy hide=h,f"));
    assert_contains(words(), "(Open) 1 G H ");
    assert_contains(words(), "code:");
    stage_learn(page_of(grid, "hide=h,f"));
    assert_contains(words(), "(Open) 1 F G H ");
    assert_contains(words(), "0+5");
}

TEST(a_key_goes_through_only_what_is_offered)
{
    stage_learn(page_of(grid, "offer=zero,manhattan,oldest,low-h"));
    for (int round = 0; round < 2; round++) {
        press("he");
        assert_contains(screen(), text_of("A* · %s · ties oldest", heuristic_zero.title));
        press("he");
        assert_contains(screen(), "A* · Manhattan · ties low-h");
    }
    press("aa");
    assert_contains(screen(), " Greedy");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(a_faulty_search_makes_no_claim_at_any_step),
        STAGED(pointing_tells_what_the_faulty_search_holds),
        STAGED(a_fault_stays_on_its_own_side_through_changes),
        STAGED(a_lesson_can_measure_a_fault_and_its_slips_are_named),
        STAGED(what_is_hidden_is_nowhere_on_the_screen),
        STAGED(the_key_for_values_passes_over_what_is_hidden),
        STAGED(h_and_f_stay_where_the_search_goes_by_them),
        STAGED(a_key_goes_through_only_what_is_offered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
