/* Cards, questions and the check on the screen; and what is remembered of a lesson. */
#include "support/learner.h"
#include "ui/lesson/lesson_screen.h"

static App *app;

/* A new start of the program, with whatever the last one stored. */
static void open_file(const char *path)
{
    Source source;
    app = stage_open();
    assert_true(source_open(&source, path, &(Error){{0}}));
    assert_true(lesson_screen_open(app, &source, &(Error){{0}}));
    refresh_stage();
    learner_sit(app);
}

static void open_text(const char *text)
{
    write_text("own.lesson", text);
    open_file("own.lesson");
}

static void open_sample(void)
{
    open_text(read_text(project_path("tests/samples/format-2.lesson")));
}

static LessonState stored_state(void)
{
    open_file("own.lesson");
    return profile_lesson_state(&app->profile, lesson_screen()->record_name);
}

static const Exercise *in_hand(void)
{
    return &lesson_screen()->check.exercise;
}

TEST(a_card_keeps_its_indentation_and_scrolls_if_it_is_long)
{
    open_sample();
    assert_int_equal(cell_of("take the lowest F").x - cell_of("while open:").x, 4);
    Buffer rows = {0};
    for (int row = 1; row <= 30; row++) {
        buffer_printf(&rows, "card: row %d.\n", row);
    }
    open_text(text_of("PX\nlesson: 2\npage:\nsay: Long.\n%s", keep(buffer_take(&rows))));
    assert_contains(screen(), "row 1.");
    assert_lacks(screen(), "row 30.");
    press("<PgDn><PgDn><PgDn>");
    assert_contains(screen(), "row 30.");
    assert_lacks(screen(), "row 1.");
}

TEST(a_number_is_read_as_it_is_typed_and_an_empty_answer_is_not_a_miss)
{
    static const char *const typed[][2] = {{"6.0\n", "Right: 6."},
                                           {"06\n", "Right: 6."},
                                           {"6,\n", "Right: 6."},
                                           {"60\n", "No. The answer: 6."},
                                           {"6.5\n", "No. The answer: 6."}};
    open_sample();
    press("]]\n");
    assert_contains(screen(), "Type a number, like");
    for (size_t i = 0; i < COUNT_OF(typed); i++) {
        press(typed[i][0]);
        assert_contains(screen(), typed[i][1]);
        assert_contains(screen(), "It goes round, in 6 steps.");
        press("[]");
    }
}

TEST(a_choice_is_made_by_its_number_by_the_arrows_or_by_a_click)
{
    open_text("PX\nlesson: 2\npage:\nask: Well?\nright: Aye\nchoice: Nay\nchoice: Maybe\nwhy: So.\n"
              "page:\nsay: On.\n");
    press("4\n");
    assert_contains(screen(), "Choose first, from 1 to 3.");
    send((UiEvent){.kind = UI_CLICK, .at = cell_of("Aye")});
    press("\n");
    assert_contains(screen(), "✓ Right: Aye");
    press("][");
    const int row = cell_of("Nay").y - lesson_screen()->answer_area.y;
    for (int i = 3; i > row; i--) {
        press("<Up>");
    }
    assert_contains(screen(), text_of("▸ %d  Nay", row + 1));
    press("\n");
    assert_contains(screen(), "✗ No. The answer: Aye");
}

TEST(the_footer_and_the_help_offer_as_many_numbers_as_there_are_choices)
{
    const char *wrong_ones = "";
    for (int count = 2; count <= MOST_CHOICES; count++) {
        wrong_ones = text_of("%schoice: Nay %d\n", wrong_ones, count);
        open_text(
            text_of("PX\nlesson: 2\npage:\nask: Well?\nright: Aye\n%swhy: So.\n", wrong_ones));
        assert_contains(screen(), text_of("1-%d choose  Enter answer", count));
        press("?");
        assert_int_equal(cell_of(text_of("1-%d ", count)).y, cell_of("Choose an answer").y);
    }
}

/* Each would run the search on, change it, or describe a tile in words. */
TEST(no_key_gets_the_answer_out_of_the_inspector)
{
    open_sample();
    press("]]]");
    const char *asked = screen();
    for (const char *key = "nb #sxahwemcrvup"; *key != '\0'; key++) {
        press(text_of("%c<End><Home>", *key));
        assert_int_equal(driver_interval(app), 0);
    }
    resize(160, 48);
    assert_lacks(screen(), "guarantee");
    resize(80, 24);
    assert_string_equal(screen(), asked);
}

TEST(the_open_list_does_not_tell_which_is_next_by_its_order)
{
    open_text("PX\nlesson: 2\npage:\nsay: Look.\ncheck:\ndraw: graph=6\nset: step=1\n"
              "pick: state@it = is-open and f@it > f@next\n"
              "ask: Which?\nplace: cursor = next\nwhy: So.\n");
    int first = 0;
    resize(160, 48);
    for (int i = 0; i < 20; i++) {
        press(i == 0 ? "]" : "[]");
        const Scene *scene = &in_hand()->setup.study.scene;
        const Point heading = cell_of("(Open)");
        const NodeId next = (NodeId)in_hand()->answer.value;
        const Cell *row = &app->canvas.cells[(heading.y + 1) * app->canvas.width + heading.x];
        first += row[2].character == (uint32_t)scene_name(scene, next).text[0];
    }
    assert_in_range(first, 4, 16);
}

TEST(a_lesson_opens_where_it_was_left_until_it_is_passed)
{
    open_sample();
    assert_int_equal(stored_state(), LESSON_NEW);
    press("]]");
    assert_int_equal(stored_state(), LESSON_SEEN);
    assert_contains(screen(), "What does the path cost?");
    assert_contains(screen(), "This is where you stopped.");
    press("]");
    answer_exercise(true);
    assert_int_equal(stored_state(), LESSON_SEEN);
    assert_true(lesson_state_is_check(lesson_screen()));
    assert_int_equal(lesson_screen()->check.run, 0);
    pass_check();
    assert_int_equal(stored_state(), LESSON_PASSED);
    assert_contains(screen(), "while open:");
}

TEST(a_place_beyond_the_end_of_a_lesson_that_has_shrunk_is_its_first_page)
{
    open_sample();
    press("]]]");
    open_text("PX\nlesson: 1\npage:\nsay: All that is left.\n");
    assert_contains(screen(), "All that is left.");
}

TEST(a_pass_is_kept_through_later_misses)
{
    open_sample();
    press("]]]");
    pass_check();
    press("<Esc>[]!]");
    assert_contains(words(), "You had already passed");
    assert_int_equal(stored_state(), LESSON_PASSED);
}

TEST(a_lesson_with_no_check_is_passed_only_by_doing_every_page_unaided)
{
    static const char *const page =
        "page:\nsay: Go.\ndo: Step.\ngoal: step >= 1\nsolution: step=1\nthen: So.\n";
    static const char *const helped[] = {"!\nn\n", "]n\n", "n\n]", "![]n\nn\n"};
    const char *text = text_of("P___X\nlesson: 1\n%s%s", page, page);
    for (size_t i = 0; i < COUNT_OF(helped); i++) {
        open_text(text);
        press(helped[i]);
        assert_contains(words(), "seen, but not passed");
        assert_int_equal(stored_state(), LESSON_SEEN);
        assert_int_equal(shell("rm -r .local").status, 0);
    }
    open_text(text);
    press("n\n");
    assert_int_equal(stored_state(), LESSON_SEEN);
    press("n\n");
    assert_int_equal(stored_state(), LESSON_PASSED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(a_card_keeps_its_indentation_and_scrolls_if_it_is_long),
        STAGED(a_number_is_read_as_it_is_typed_and_an_empty_answer_is_not_a_miss),
        STAGED(a_choice_is_made_by_its_number_by_the_arrows_or_by_a_click),
        STAGED(the_footer_and_the_help_offer_as_many_numbers_as_there_are_choices),
        STAGED(no_key_gets_the_answer_out_of_the_inspector),
        STAGED(the_open_list_does_not_tell_which_is_next_by_its_order),
        STAGED(a_lesson_opens_where_it_was_left_until_it_is_passed),
        STAGED(a_place_beyond_the_end_of_a_lesson_that_has_shrunk_is_its_first_page),
        STAGED(a_pass_is_kept_through_later_misses),
        STAGED(a_lesson_with_no_check_is_passed_only_by_doing_every_page_unaided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
