#include "support/diagram.h"
#include "support/stage.h"

static const char wall[] = "_______\n___#___\n_P_#_X_\n___#___\n_______\n";

TEST(tiles_lists_code_and_words_agree)
{
    stage_learn(wall);
    press("nnn");
    const char *shown = words();
    assert_contains(shown, "(6)→ [4] S [4]←");
    assert_contains(shown, "1+5 0+4 1+3");
    assert_contains(shown, "(6)↑ >6<↑");
    assert_contains(shown, "(Open) 5 F G H");
    assert_contains(shown, "▸ 2,1 6 2 4");
    assert_contains(shown, "2,4 8 3 5 new");
    assert_contains(shown, "2,3 6 2 4 now");
    assert_contains(shown, "code: for each neighbour: if G is no lower, skip it");
    resize(130, 45);
    assert_contains(screen(), "take the lowest F, and close it");
    assert_contains(screen(), "▸     if G is no lower, skip it");
}

static void check_stepping_back(const char *forward, const char *back)
{
    enum { STEPS = 40 };
    const char *seen[STEPS];
    int count = 0;
    do {
        seen[count++] = screen();
        press(forward);
    } while (count < STEPS && strcmp(screen(), seen[count - 1]) != 0);
    count -= count < STEPS;
    assert_true(count > 3);
    while (count-- > 0) {
        press(back);
        assert_string_equal(screen(), seen[count]);
    }
}

TEST(stepping_back_restores_the_screen_exactly)
{
    for (int i = 0; i < builtin_lessons.count; i++) {
        const Builtin *lesson = &builtin_lessons.items[i];
        const char *text = text_of("%.*s", (int)lesson->length, (const char *)lesson->bytes);
        /* The same map and settings, with no task whose words would change. */
        stage_learn(text_of("%.*spage:\nsay: Look.\n", (int)(strstr(text, "page:") - text), text));
        check_stepping_back("n", "b");
        check_stepping_back(".", ",");
    }
    stage_learn(builtin_text("witching-hour"));
    for (int zoom = 0; zoom < 3; zoom++) {
        press("z");
        check_stepping_back("n", "b");
    }
}

TEST(it_runs_by_itself_at_the_chosen_speed_and_then_sleeps)
{
    const App *app = stage_learn(wall);
    assert_int_equal(driver_interval(app), 0);
    press(" ");
    const int usual = driver_interval(app);
    press("+");
    assert_in_range(driver_interval(app), 1, usual - 1);
    while (driver_interval(app) > 0) {
        send((UiEvent){.kind = UI_TICK});
    }
    assert_contains(words(), "The path costs 8");
    assert_contains(screen(), "*8*");
}

TEST(changes_search_again_and_say_what_was_missed)
{
    stage_learn("P999X\n_____\n");
    press("<End>aa");
    assert_contains(words(), "The path costs 28, 22 more than the cheapest");
    assert_contains(words(), "cheapest path is not guaranteed, because greedy search ignores G");
    press("u<Down>#");
    assert_contains(words(), "The path costs 14, the least possible");
    press("#<Right>x");
    assert_contains(words(), "The path costs 2,");
    press("<Up><Left>#");
    assert_contains(words(), "A wall cannot go on the start.");
}

TEST(the_mouse_inspects_a_tile_and_flags_an_overestimate)
{
    stage_learn(wall);
    press("wwn");
    send((UiEvent){.kind = UI_CLICK, .at = cell_of("1+6")});
    assert_contains(words(),
                    "2,2: H is 6 and the true cost left is 7. Opened at step 1 with G 1 from 1,2.");
    press("w");
    send((UiEvent){.kind = UI_CLICK, .at = cell_of("1+15")});
    assert_contains(words(), "H is 15 and the true cost left is 7, so H OVERESTIMATES here.");
}

TEST(two_settings_run_in_lockstep)
{
    stage_learn(wall);
    press("vnnn");
    assert_contains(screen(), "Dijkstra");
    assert_contains(words(), "expanded 3 · open 5 ✓ guaranteed expanded 3");
    press("<End>");
    assert_contains(words(), "Right: The path costs 8");
}

TEST(large_numbers_are_never_cut)
{
    stage_learn("tile ~: cost=1000\nP~~~~~~~~~~~~X\n");
    press("m<End>z");
    assert_contains(screen(), "*10120*");
    press("bbbbbbbbbbbbb");
    assert_contains(screen(), ">120010<");
    assert_contains(screen(), "120010+0");
}

TEST(both_lists_scroll)
{
    stage_learn(text_of("P\n_\n_\n_\n_\n_\n_\n_\n_\n_\n_\n_\n_\n_\n_\n%*sX\n", 15, ""));
    press("<End>");
    assert_lacks(words(), " 0,0 30 0 30");
    press("}}}}}}}}}}");
    assert_contains(words(), " 0,0 30 0 30");
    assert_lacks(words(), " 1,0 30 1 29");
    press("<PgDn>");
    assert_contains(words(), " 1,0 30 1 29");
}

TEST(predicting_hides_the_order_of_the_open_list)
{
    stage_learn(wall);
    press("np");
    assert_contains(words(), "Which tile is taken next?");
    assert_lacks(screen(), "▸ 2,2");
    press("<Left>\n");
    assert_contains(words(), "✗ No. 0,2 has F 6, and something lower is open.");
    assert_contains(screen(), "0 of 1 right");
}

TEST(each_kind_of_answer_can_be_shown_and_does_not_score)
{
    stage_learn(wall);
    press("np");
    assert_contains(words(), "! show me");
    press("!");
    assert_contains(words(), "Answer: The search takes 2,2");
    assert_lacks(words(), "! show me");
    for (int question = 0; question < 8; question++) {
        press("\n7!");
        assert_contains(words(), "Answer:");
    }
    assert_contains(screen(), "0 of 0 right");
}

TEST(a_goal_town_that_is_given_an_h_is_warned_of)
{
    stage_learn("town A: 0,0\ntown B: 4,0 h=50\nroad A B: 5\n");
    assert_contains(words(), "B is given H 50, but a goal's H is always 0.");
}

TEST(sixteen_towns_have_true_labels_on_a_large_screen)
{
    Buffer text = {0};
    for (int i = 0; i < 16; i++) {
        buffer_printf(&text, "town Town%c: %d,%d\n", 'a' + i, i % 4 * 90, i / 4 * 70);
    }
    for (int i = 1; i < 16; i++) {
        buffer_printf(&text, "road Town%c Town%c: 139\n", 'a' + i, 'a' + i - (i % 4 > 0 ? 1 : 4));
    }
    const App *app = stage_learn(keep(buffer_take(&text)));
    resize(160, 48);
    for (int step = 0; step < 20; step++) {
        assert_int_equal(read_diagram(app, 0).edges, 15);
        press("n");
    }
}

TEST(each_algorithm_has_its_own_pseudocode_and_a_line_in_the_help)
{
    stage_learn(wall);
    resize(130, 70);
    for (const Algorithm *const *algorithm = algorithms; *algorithm != NULL; algorithm++) {
        assert_contains(screen(), text_of("\n %*s%s ", 10, "", (*algorithm)->title));
        assert_contains(screen(), (*algorithm)->pseudocode);
        press("?");
        assert_contains(screen(), text_of("%s %s.", (*algorithm)->title, (*algorithm)->idea));
        press("qa");
    }
    press("aaaa");
    assert_contains(screen(), "take the newest, and close it");
}

TEST(the_true_cost_under_the_cursor_follows_every_change)
{
    stage_learn(wall);
    press("<Right>");
    assert_contains(words(), "2,2: H is 3 and the true cost left is 7.");
    press("mf");
    press("z");
    assert_contains(words(), "2,2: H is 30 and the true cost left is 64.");
    press("vz");
    press("mz");
    assert_contains(words(), "the true cost left is 7.");
    press("\t");
    assert_contains(words(), "the true cost left is 64.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(tiles_lists_code_and_words_agree),
        STAGED(stepping_back_restores_the_screen_exactly),
        STAGED(it_runs_by_itself_at_the_chosen_speed_and_then_sleeps),
        STAGED(changes_search_again_and_say_what_was_missed),
        STAGED(the_mouse_inspects_a_tile_and_flags_an_overestimate),
        STAGED(two_settings_run_in_lockstep),
        STAGED(large_numbers_are_never_cut),
        STAGED(both_lists_scroll),
        STAGED(predicting_hides_the_order_of_the_open_list),
        STAGED(each_kind_of_answer_can_be_shown_and_does_not_score),
        STAGED(a_goal_town_that_is_given_an_h_is_warned_of),
        STAGED(sixteen_towns_have_true_labels_on_a_large_screen),
        STAGED(each_algorithm_has_its_own_pseudocode_and_a_line_in_the_help),
        STAGED(the_true_cost_under_the_cursor_follows_every_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
