/* Landmarks and the corner graph in the inspector, and in lessons. */
#include "support/stage.h"

static const char wall[] = "_______\n___#___\n_P_#_X_\n___#___\n_______\n";

static const char *lesson_with(const char *lines)
{
    return text_of("%s\nlesson: 2\npage:\nsay: Look.\n%s\n", wall, lines);
}

TEST(g_turns_the_map_into_its_corners_and_each_can_be_stepped_through)
{
    stage_learn(wall);
    assert_int_equal(count_of(" + "), 0);
    press("g");
    assert_contains(words(), "Manhattan · corners");
    assert_int_equal(count_of(" + "), 4);
    press("n");
    assert_contains(words(), "Took 1,2: it is the only open tile. Opened 2,0: G 0+3 = 3, H 5. "
                             "Opened 2,4: G 0+3 = 3, H 5.");
    assert_int_equal(count_of(" + "), 2);
    assert_int_equal(count_of("│─┤ "), 1);
    press("<End>");
    assert_contains(words(), "the parent of 2,4 is 1,2, the start. The path costs 8, the least "
                             "possible; 4 tiles expanded.");
    /* The path has nine tiles, and the search saw four of them. */
    assert_int_equal(count_of("*8*") + count_of("*4*"), 4);
    assert_int_equal(count_of("│ * "), 5);
    press("<Left>");
    assert_contains(words(), "0,2 is no corner, so the search never stops there.");
}

TEST(where_corners_would_not_be_exact_the_search_is_on_tiles_and_says_why)
{
    stage_learn(wall);
    press("g<Left>5");
    assert_contains(words(), "The corner graph cannot be used: some tiles cost more than others");
    assert_lacks(words(), "· corners");
    press("1");
    assert_contains(words(), "· corners");
    press("5g");
    assert_contains(words(), "The corner graph cannot be used");
    press("1");
    press("mcg");
    assert_contains(words(), "diagonals may cut corners");
    assert_lacks(words(), "· corners");
}

TEST(a_landmark_shrinks_one_side_until_it_is_taken_up_or_built_on)
{
    stage_learn(wall);
    press("<End>vaaaa");
    assert_int_equal(count_of("expanded 13 "), 2);
    press("<Right><Right><Right><Right><Right>l");
    assert_contains(words(), "expanded 13 · cost 8 ✓ guaranteed expanded 9 · cost 8 ✓");
    assert_int_equal(count_of("L"), 1);
    press("<Left><Left><Left><Left>");
    assert_contains(words(), "2,2: H is 7 and the true cost left is 7. Working: the landmark at "
                             "6,2 has a cost of 1 from the goal and 8 from this tile: 8 - 1 = 7");
    press("<Right><Right><Right><Right>l");
    assert_int_equal(count_of("expanded 13 "), 2);
    press("l#");
    assert_int_equal(count_of("L"), 8);
    press("l");
    assert_contains(words(), "A landmark must stand on a tile of floor.");
}

TEST(predicting_an_h_gives_the_costs_that_are_not_on_the_screen)
{
    stage_learn(wall);
    press("hhhhhhhp\n\no\n1\n\n");
    assert_contains(words(), "The best landmark's cost to 2,2 is 1, and to the goal at 5,2 it is "
                             "6. What is the H of 2,2?");
    press("5\n");
    assert_contains(words(), "✓ Right.");
}

TEST(undoing_takes_up_the_landmarks)
{
    stage_learn(lesson_with("set: landmark=6,2\nallow: landmarks"));
    press("<Up>l");
    assert_int_equal(count_of("L") - count_of("Look"), 2);
    press("u");
    assert_int_equal(count_of("L") - count_of("Look"), 1);
}

TEST(a_lesson_offers_landmarks_only_by_name)
{
    stage_learn(wall);
    press("hhhhhhh");
    assert_contains(words(), "A* · landmarks");
    stage_learn(lesson_with("allow: heuristic"));
    press("hhhhhhh");
    assert_contains(words(), "A* · Manhattan");
    stage_learn(lesson_with("set: offer=oldest\nallow: heuristic"));
    press("hhhhhhh");
    assert_contains(words(), "A* · Manhattan");
    stage_learn(lesson_with("set: offer=manhattan,landmarks\nallow: heuristic"));
    press("h");
    assert_contains(words(), "A* · landmarks");
}

TEST(measures_of_a_path_over_corners_count_every_tile)
{
    stage_learn(lesson_with("set: graph=corners\nsay: {length} {on-path@3,4} {on-path@3,0} "
                            "{best@3,4} {true@3,4} {corner-count} {corner@2,0} {corner@3,0}."));
    assert_contains(words(), "Look. 8 yes no 4 4 4 yes no.");
}

TEST(a_town_keeps_a_name_that_is_now_an_option)
{
    stage_learn("lesson: 1\ntown graph: 0,0\ntown B: 3,0\nroad graph B: 4\npage:\n"
                "set: step=end\nsay: From {graph}.\nclaim: parent@B = graph\n");
    assert_contains(words(), "From graph.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(g_turns_the_map_into_its_corners_and_each_can_be_stepped_through),
        STAGED(where_corners_would_not_be_exact_the_search_is_on_tiles_and_says_why),
        STAGED(a_landmark_shrinks_one_side_until_it_is_taken_up_or_built_on),
        STAGED(predicting_an_h_gives_the_costs_that_are_not_on_the_screen),
        STAGED(undoing_takes_up_the_landmarks),
        STAGED(a_lesson_offers_landmarks_only_by_name),
        STAGED(measures_of_a_path_over_corners_count_every_tile),
        STAGED(a_town_keeps_a_name_that_is_now_an_option),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
