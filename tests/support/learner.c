#include "support/learner.h"

#include "ui/lesson/card.h"
#include "ui/lesson/question.h"

enum { MOST_PRESSES = 300, MOST_ANSWERS = 15, TEXT_ROWS = 3, ANSWER_ROWS = 4 };

static App *app;
static int keys_pressed;

void learner_sit(App *stage)
{
    app = stage;
}

LessonScreen *lesson_screen(void)
{
    assert_false(app_top(app)->kind->is_dialog);
    return app_top(app)->state;
}

static Inspector *inspector(void)
{
    return &lesson_screen()->inspector;
}

/* Nothing may be cut short on any screen along the way. */
static void key(const char *keys)
{
    keys_pressed += keys[0] == '<' ? 1 : (int)strlen(keys);
    press(keys);
    assert_lacks(screen(), "…");
}

/* The map keeps its room only if the text keeps to three lines, even when it is marked. */
static void check_text_fits(void)
{
    const char *text = buffer_string(&lesson_screen()->tutorial.text);
    if (paragraph_rows(78, text_of("Earlier: %s", text)) > TEXT_ROWS) {
        fail_msg("The words are too long:\n%s", screen());
    }
}

static void point_at(NodeId node)
{
    const Study *study = inspector()->study;
    for (int i = 0; i < MOST_PRESSES && (study->cursor != node || !inspector()->is_pointing); i++) {
        if (scene_has_roads(&study->scene)) {
            key(!inspector()->layout.is_table ? "\t" : (node > study->cursor ? "<Down>" : "<Up>"));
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
        key(text_of("%d\n", (int)(truth / study->histories[0].unit) + !rightly));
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
    static const char *const repeated[][3] = {{"events", ".", ". , neighbour"},
                                              {"algorithm", "a", "a algorithm"},
                                              {"heuristic", "h", "h heuristic"},
                                              {"weight", "w", "w weight"},
                                              {"ties", "e", "e ties"},
                                              {"reopen", "r", "r reopen"},
                                              {"versus.weight", "w", "w weight"},
                                              {"graph", "g", "g graph"},
                                              {"versus.heuristic", "h", "h heuristic"}};
    static const char *const placed[][3] = {
        {"cursor", "", "cursor"}, {"wall", "#", "# wall"},         {"start", "s", "s start"},
        {"goal", "x", "x goal"},  {"landmark", "l", "l landmark"}, {"tile", "", "1-9 cost"}};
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

static void do_task(void)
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
}

static void check_question_fits(void)
{
    const LessonScreen *lesson = lesson_screen();
    const View *view = &inspector()->views[0];
    const bool steps_and_chooses =
        lesson->check.exercise.may_step && lesson->check.exercise.option_count > 0;
    const bool is_in_view = question_has_card(lesson) ? !card_overflows(lesson)
                                                      : point_equal(view->visible, view->size);
    if (!is_in_view || lesson->text_area.height > TEXT_ROWS ||
        (lesson->answer_area.height > ANSWER_ROWS && !steps_and_chooses)) {
        fail_msg("The words, the map or the answers are too large:\n%s", screen());
    }
    assert_lacks(screen(), "…");
}

void answer_exercise(bool rightly)
{
    const Exercise *exercise = &lesson_screen()->check.exercise;
    const Answer *answer = &exercise->answer;
    check_question_fits();
    if (answer->kind == ANSWER_NUMBER) {
        key(decimal_from_milli(answer->value + (rightly ? 0 : MILLI)).text);
    } else if (answer->kind == ANSWER_PLACE && rightly) {
        point_at((NodeId)answer->value);
    }
    for (int i = 0; i < exercise->option_count; i++) {
        if ((exercise->options[i].id == answer->value) == rightly) {
            key(text_of("%d", i + 1));
            break;
        }
    }
    key("\n");
    assert_int_equal(exercise->marking, rightly ? MARK_RIGHT : MARK_WRONG);
    assert_true(exercise->working.length > 0);
    check_question_fits();
}

void take_page(void)
{
    const LessonScreen *lesson = lesson_screen();
    if (lesson_asks(&lesson->lesson, lesson->page)) {
        for (answer_exercise(true); lesson->check.exercise.predictions_left > 0;
             answer_exercise(true)) {
            key("\n");
        }
    } else if (lesson_has(&lesson->lesson, lesson->page, PART_CARD)) {
        check_text_fits();
        assert_false(card_overflows(lesson));
        assert_lacks(screen(), "…");
    } else {
        do_task();
    }
    key("\n");
}

int pass_check(void)
{
    const Check *check = &lesson_screen()->check;
    keys_pressed = 0;
    while (!check_is_passed(check)) {
        answer_exercise(true);
        key("\n");
    }
    return keys_pressed;
}
