/* The start and the goals in the inspector, and answers with decimals. */
#include "support/stage.h"

static void drag(Point from, Point to)
{
    send((UiEvent){.kind = UI_CLICK, .at = from});
    send((UiEvent){.kind = UI_DRAG, .at = to});
    send((UiEvent){.kind = UI_RELEASE, .at = to});
}

/* Each tile of the top row, found by the number above it. */
static Point tiles[7];

static void open_row(const char *text)
{
    stage_learn(text);
    for (int x = 0; x < 7; x++) {
        const Point label = cell_of(text_of("─%d─", x));
        tiles[x] = (Point){label.x + 2, label.y + 1};
    }
}

static void check_cost(const char *cost)
{
    press("<Home><End>");
    assert_contains(words(), text_of("The path costs %s,", cost));
}

TEST(the_mouse_drags_the_start_and_the_goal_but_not_into_a_wall)
{
    open_row("P__#__X\n_______\n");
    check_cost("8");
    drag(tiles[0], tiles[1]);
    check_cost("7");
    drag(tiles[6], tiles[3]);
    check_cost("7");
    drag(tiles[6], tiles[2]);
    check_cost("1");
    /* A drag that begins on plain floor, or after the button is let go, only points. */
    drag(tiles[4], tiles[5]);
    drag(tiles[2], tiles[2]);
    send((UiEvent){.kind = UI_DRAG, .at = tiles[5]});
    check_cost("1");
    press("u");
    check_cost("8");
}

TEST(the_goal_that_is_held_is_the_one_that_moves)
{
    open_row("P_____X\n_______\n_______\n___X___\n");
    assert_contains(words(), "The goal is 6,0 or 3,3.");
    drag(tiles[6], tiles[2]);
    press("<Home>");
    assert_contains(words(), "The goal is 2,0 or 3,3.");
    check_cost("2");
}

TEST(a_page_that_does_not_allow_it_keeps_its_ends)
{
    open_row("P_____X\nlesson: 1\npage:\nallow: start\nsay: Drag.\n");
    drag(tiles[6], tiles[3]);
    drag(tiles[0], tiles[1]);
    assert_contains(words(), "The path costs 5,");
}

TEST(a_typed_answer_may_have_decimals)
{
    const char *graph = "S A 1.5\nA G 2\nA 2\n";
    stage_learn(graph);
    press("p\n\n1.5\n\n2.0\n\n3,5\n");
    assert_contains(words(), "4 of 4 right");
    stage_learn(graph);
    press("p\n\n15\n\n2.001\n");
    assert_contains(words(), "1 of 3 right");
    stage_learn("P__X\n");
    press("p\n\n1.0\n\n2.5\n");
    assert_contains(words(), "2 of 3 right");
}

TEST(the_first_screen_says_how_the_file_was_read_and_if_its_h_is_for_another_goal)
{
    stage_learn(read_text(project_path("tests/samples/romania.txt")));
    assert_contains(words(), "Read as a graph of 20 places");
    assert_contains(words(), "seems to be for Bucharest.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(the_mouse_drags_the_start_and_the_goal_but_not_into_a_wall),
        STAGED(the_goal_that_is_held_is_the_one_that_moves),
        STAGED(a_page_that_does_not_allow_it_keeps_its_ends),
        STAGED(the_first_screen_says_how_the_file_was_read_and_if_its_h_is_for_another_goal),
        STAGED(a_typed_answer_may_have_decimals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
