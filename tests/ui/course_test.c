/* Takes the whole course from the menu at 80x24, with keys alone, as a learner would. */
#include "support/stage.h"
#include "ui/lesson/state.h"
#include "ui/menu.h"

enum { MOST_PRESSES = 300, MOST_ANSWERS = 15 };

static App *app;

static LessonScreen *lesson_screen(void)
{
    assert_string_equal(app_top(app)->kind->name, "the inspector");
    return app_top(app)->state;
}

static Inspector *inspector(void)
{
    return &lesson_screen()->inspector;
}

/* Nothing may be cut short on any screen along the way. */
static void key(const char *keys)
{
    press(keys);
    assert_lacks(screen(), "…");
}

/* The map keeps its room only if the text keeps to three lines, even when it is marked. */
static void check_text_fits(void)
{
    Tutorial *tutorial = &lesson_screen()->tutorial;
    const char *text = buffer_string(&tutorial->text);
    assert_in_range(
        canvas_paragraph(NULL, (Rect){0, 0, 78, 0}, INK_PLAIN, text_of("Earlier: %s", text)), 1, 3);
}

static void point_at(NodeId node)
{
    const Study *study = inspector()->study;
    for (int i = 0; i < MOST_PRESSES && (study->cursor != node || !inspector()->is_pointing); i++) {
        if (scene_has_roads(&study->scene)) {
            key("\t");
            continue;
        }
        const Point way = grid_offset(&study->scene.grid, study->cursor, node);
        key(way.x != 0 ? (way.x > 0 ? "<Right>" : "<Left>") : (way.y > 0 ? "<Down>" : "<Up>"));
    }
    assert_int_equal(study->cursor, node);
}

static void answer_question(bool rightly)
{
    const Study *study = inspector()->study;
    if (study->quiz.is_answered) {
        key("\n");
    }
    const int64_t truth = quiz_truth(&study->quiz, &study->histories[0]);
    if (study->quiz.question == ASK_NEXT) {
        const NodeId wrong = truth == study->scene.start ? study->scene.goal : study->scene.start;
        point_at(rightly ? (NodeId)truth : wrong);
        key("\n");
    } else if (study->quiz.question == ASK_FATE) {
        key(text_of("%c", rightly ? event_names[truth][0] : (truth == EVENT_SKIP ? 'o' : 's')));
    } else {
        key(text_of("%d\n", (int)truth + !rightly));
    }
    assert_int_equal(study->quiz.was_right, rightly);
}

/* Presses the key, which the screen must show, until the task is done. */
static void repeat(const char *keys, const char *shown)
{
    assert_contains(words(), shown);
    for (int i = 0; i < MOST_PRESSES && !lesson_screen()->tutorial.is_done; i++) {
        key(keys);
    }
}

/* Does with keys what one action of a lesson's solution does. */
static void perform(Span action, Span value)
{
    static const char *const repeated[][3] = {
        {"events", ".", ". , neighbour"},  {"algorithm", "a", "a algorithm"},
        {"heuristic", "h", "h heuristic"}, {"weight", "w", "w weight"},
        {"ties", "e", "e ties"},           {"reopen", "r", "r reopen"},
        {"versus.weight", "w", "w weight"}};
    static const char *const placed[][3] = {{"cursor", "", "cursor"},
                                            {"wall", "#", "# wall"},
                                            {"start", "s", "s start"},
                                            {"goal", "x", "x goal"},
                                            {"tile", "", "1-9 cost"}};
    const Study *study = inspector()->study;
    Span place;
    Span cost;
    NodeId node = NO_NODE;
    int count = 0;
    for (size_t i = 0; i < COUNT_OF(repeated); i++) {
        if (span_is(action, repeated[i][0])) {
            repeat(repeated[i][1], repeated[i][2]);
        }
    }
    for (size_t i = 0; i < COUNT_OF(placed); i++) {
        if (span_is(action, placed[i][0])) {
            span_split(value, ':', &place, &cost);
            assert_true(scene_find(&study->scene, place, &node, &(Error){{0}}));
            assert_contains(words(), placed[i][2]);
            point_at(node);
            key(text_of("%s%.*s", placed[i][1], SPAN_SHOWN(cost)));
        }
    }
    if (span_is(action, "answer") && span_to_int(value, 1, MOST_PRESSES, &count)) {
        /* A fate that was missed on purpose has to come round again. */
        for (int i = 0; i < count || (i < MOST_ANSWERS && !lesson_screen()->tutorial.is_done);
             i++) {
            answer_question(true);
        }
    } else if (span_is(action, "step") && study->quiz.topics != 0) {
        while (!lesson_screen()->tutorial.is_done) {
            if (study->quiz.is_answered) {
                key("\n");
            } else {
                answer_question(true);
            }
        }
    } else if (span_is(action, "step")) {
        repeat("n", "n next");
    }
}

static void take_page(void)
{
    const Tutorial *tutorial = &lesson_screen()->tutorial;
    const int page = tutorial->page;
    const View *view = &inspector()->views[0];
    assert_true(point_equal(view->visible, view->size));
    check_text_fits();
    if (tutorial->topics != 0) {
        /* Wrong answers neither pass the page nor lead to a dead end. */
        for (int i = 0; i < 2; i++) {
            answer_question(false);
        }
    } else {
        key("\n");
        assert_contains(words(), "Do the task marked");
    }
    assert_true(!tutorial->is_done && tutorial->page == page);

    Span script = lesson_find(tutorial->lesson, page, PART_SOLUTION, NULL)->value;
    for (Span action, value; span_next_setting(&script, &action, &value);) {
        perform(action, value);
    }
    assert_contains(screen(), "✓ Done. Press Enter");
    assert_lacks(screen(), "Earlier:");
    check_text_fits();
    key("\n");
}

TEST(the_whole_course_can_be_finished_from_the_menu_and_is_remembered)
{
    app = stage_open();
    menu_open(app);
    press("<Down><Down>\n\n");
    for (int lesson = 0; lesson < builtin_lessons.count; lesson++) {
        for (int pages = lesson_screen()->lesson.pages; pages > 0; pages--) {
            take_page();
        }
        assert_contains(words(),
                        lesson + 1 < builtin_lessons.count ? "next lesson" : "That is the");
        key("\n");
    }
    menu_open(stage_open());
    resize(80, 24);
    assert_contains(screen(),
                    text_of("%d of %d lessons done", builtin_lessons.count, builtin_lessons.count));
}

static void open_lesson(const char *name)
{
    app = stage_learn(builtin_text(name));
}

TEST(a_challenge_is_failed_by_a_wrong_attempt_and_by_too_many_walls)
{
    open_lesson("challenges");
    press("<Down><Down><Left><Left>#");
    assert_contains(words(), "Hint: Block row 1");
    assert_contains(screen(), "u undo");
    press("<Left>#<Up><Up><Right><Right><Right>#<Down><Right>#");
    const Study *study = inspector()->study;
    assert_true(study->histories[1].path.cost > study->histories[0].path.cost);
    assert_lacks(screen(), "Done.");
    press("u#<Up><Left>#");
    assert_contains(screen(), "Done.");
}

TEST(being_shown_answers_does_not_score_and_the_quiz_goes_round_again)
{
    open_lesson("second-thoughts");
    press("]]");
    const char *first = screen();
    press("!");
    assert_contains(words(), "Answer: It was closed. Reopened Cross");
    press("\n!\n");
    assert_string_equal(screen(), first);
    press("p");
    assert_contains(screen(), "p predict");
    press("<End>p");
    assert_string_equal(screen(), first);
}

TEST(words_that_no_longer_hold_are_marked)
{
    open_lesson("ties");
    press("]e");
    assert_contains(screen(), "\n Only 21 tiles");
    press("e");
    assert_contains(screen(), "\n Earlier: Only 21 tiles");
    for (int i = 1; !tie_rules[i]->goes_by_name; i++) {
        press("e");
    }
    assert_lacks(screen(), "Earlier:");
}

TEST(a_lesson_with_skipped_pages_is_not_finished)
{
    open_lesson("ripples");
    press("]]]!\n");
    assert_contains(screen(), "You skipped 3 pages");
    assert_false(profile_has_finished(&app->profile, keep(path_absolute("test"))));
}

TEST(arrows_follow_the_picture_on_a_road_map)
{
    open_lesson("when-to-stop");
    press("<Right>");
    assert_contains(screen(), "Ferry: H is 8");
    press("<Down>");
    assert_contains(screen(), "Bridge: H is");
}

TEST(a_page_stays_done_when_it_is_turned_back_to_and_passed_again)
{
    const char *page =
        "page:\nset: step=0\nsay: Go.\ndo: Step.\ngoal: step >= 1\nsolution: step=1\nthen: So.\n";
    stage_learn(text_of("P___X\nlesson: 1\n%s%s", page, page));
    press("n\n[]n\n");
    assert_contains(screen(), "Well done");
}

TEST(only_the_roads_that_the_path_takes_are_drawn_as_path)
{
    stage_learn(
        "lesson: 1\ntown A: 0,0 h=0\ntown B: 5,9 h=0\ntown C: 10,0\nroad A B: 2\nroad B C: 2\n"
        "road A C: 77\npage:\nset: step=end\nsay: Round by B.\n");
    assert_contains(screen(), "─ 77 ─");
    assert_contains(screen(), "═");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        STAGED(the_whole_course_can_be_finished_from_the_menu_and_is_remembered),
        STAGED(a_challenge_is_failed_by_a_wrong_attempt_and_by_too_many_walls),
        STAGED(being_shown_answers_does_not_score_and_the_quiz_goes_round_again),
        STAGED(words_that_no_longer_hold_are_marked),
        STAGED(a_lesson_with_skipped_pages_is_not_finished),
        STAGED(arrows_follow_the_picture_on_a_road_map),
        STAGED(a_page_stays_done_when_it_is_turned_back_to_and_passed_again),
        STAGED(only_the_roads_that_the_path_takes_are_drawn_as_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
