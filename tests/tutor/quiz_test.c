#include "support/mazes.h"
#include "support/test.h"
#include "tutor/study.h"

static Study study;

static void begin(unsigned topics, int step)
{
    const SearchOptions options = options_default();
    study_free(&study);
    study_init(&study, scene_of("_______\n___#___\n_P_#_X_\n___#___\n_______\n"), &options);
    study_seek(&study, step);
    study_predict(&study, topics);
}

static const char *answer(int64_t reply)
{
    quiz_answer(&study.quiz, &study.scene, &study.histories[0], reply);
    return text_of("%s: %s", study.quiz.was_right ? "right" : "wrong",
                   buffer_string(&study.quiz.feedback));
}

static const char *pick(int x, int y)
{
    begin(TOPIC_NEXT, 3);
    return answer(grid_node(&study.scene.grid, (Point){x, y}));
}

TEST(a_tie_on_f_is_accepted_and_a_wrong_pick_is_told_why)
{
    assert_contains(pick(2, 1), "right: The search takes 2,1");
    assert_contains(
        pick(0, 2),
        "right: 0,2 ties for the lowest F, so it would do. The tie goes to 2,1: of 4 tied");
    assert_contains(pick(2, 4), "wrong: 2,4 has F 8, and something lower is open");
    assert_contains(pick(2, 2), "wrong: 2,2 is closed already");
    assert_contains(pick(3, 2), "wrong: 3,2 is a wall");
    assert_contains(pick(6, 0), "wrong: 6,0 is not seen yet");
}

TEST(a_tile_that_waits_in_a_tie_stays_right_but_scores_once)
{
    assert_contains(pick(0, 2), "right: ");
    quiz_ask(&study.quiz, &study.histories[0]);
    const char *again = answer(grid_node(&study.scene.grid, (Point){0, 2}));
    assert_contains(again, "right: ");
    assert_contains(again, "scored for that one already");
    assert_true(study.quiz.right == 1 && study.quiz.asked == 1);
}

/* Answers every question of a round rightly, or has each answer shown. */
static void go_round(unsigned topics, bool is_shown)
{
    study_seek(&study, 0);
    History *history = &study.histories[0];
    for (study_predict(&study, topics); quiz_is_waiting(&study.quiz);
         quiz_ask(&study.quiz, history)) {
        if (is_shown) {
            quiz_reveal(&study.quiz, &study.scene, history);
        } else {
            answer(quiz_truth(&study.quiz, history));
        }
    }
}

TEST(a_second_round_of_the_same_questions_scores_only_once_they_are_forgotten)
{
    begin(TOPIC_ALL, 0);
    go_round(TOPIC_ALL, false);
    const int score = study.quiz.right;
    assert_true(score > 20);
    go_round(TOPIC_ALL, false);
    assert_int_equal(study.quiz.right, score);
    quiz_forget_answers(&study.quiz);
    go_round(TOPIC_ALL, false);
    assert_int_equal(study.quiz.right, 2 * score);
}

TEST(a_fate_is_tallied_once_and_only_when_the_learner_gives_it_rightly)
{
    begin(TOPIC_FATE, 0);
    assert_contains(answer(EVENT_REOPEN), "wrong: ");
    go_round(TOPIC_FATE, true);
    go_round(TOPIC_NEXT | TOPIC_VALUES, false);
    assert_int_equal(quiz_fate_count(&study.quiz), 0);
    go_round(TOPIC_FATE, false);
    assert_int_equal(quiz_fate_count(&study.quiz), 2);
}

TEST(wrong_numbers_are_worked_out)
{
    begin(TOPIC_VALUES, 0);
    assert_int_equal(quiz_subject(&study.quiz, &study.histories[0]), 2 * 7 + 2);
    assert_contains(answer(7), "wrong: G is the parent's G plus the cost of the step: 0 + 1 = 1.");
    quiz_ask(&study.quiz, &study.histories[0]);
    assert_contains(answer(3), "right: Here the goal is 3 across and 0 down; Manhattan adds the "
                               "two: 3 + 0 = 3, so H is 3.");
    quiz_ask(&study.quiz, &study.histories[0]);
    assert_contains(answer(5), "wrong: F is G + H: 1 + 3 = 4.");
    assert_true(study.quiz.asked == 3 && study.quiz.right == 1);
}

TEST(breadth_first_does_not_call_its_count_a_cost)
{
    const SearchOptions options = options_of("algorithm=bfs");
    study_free(&study);
    study_init(&study, scene_of("P5_X"), &options);
    study_predict(&study, TOPIC_VALUES);
    assert_contains(answer(5), "wrong: Breadth-first counts every step as 1");
}

TEST(no_question_shows_its_answer_and_every_quiz_ends)
{
    Random random = {5};
    unsigned kinds = 0;
    for (int i = 0; i < 200; i++) {
        const SearchOptions options = random_options(&random);
        study_free(&study);
        study_init(&study, random_scene(&random, 6), &options);
        study_predict(&study, (unsigned)random_between(&random, 1, TOPIC_ALL));
        History *history = &study.histories[0];
        int answers = 0;
        for (; quiz_is_waiting(&study.quiz); answers++) {
            if (question_wants_number(study.quiz.question)) {
                assert_null(history_latest(history, quiz_subject(&study.quiz, history)));
            }
            kinds |= 1U << study.quiz.question;
            assert_contains(answer(quiz_truth(&study.quiz, history)), "right: ");
            quiz_ask(&study.quiz, history);
        }
        assert_int_equal(study.quiz.right, answers);
        assert_true(history_is_finished(history));
    }
    assert_int_equal(kinds, (2 << ASK_F) - 2);
}

TEST(in_depth_first_only_the_newest_is_right_though_every_f_ties)
{
    const SearchOptions options = options_of("algorithm=dfs");
    for (NodeId picked = 0; picked <= 2; picked += 2) {
        study_free(&study);
        study_init(&study, scene_of("_P_X"), &options);
        study_seek(&study, 1);
        study_predict(&study, TOPIC_NEXT);
        assert_string_equal(answer(picked),
                            text_of("%s: The search takes 0,0: it is the newest on the open list.",
                                    picked == 0 ? "right" : "wrong"));
    }
}

TEST(a_question_about_a_neighbour_gives_the_real_cost_of_the_step)
{
    Random random = {8};
    int skips = 0;
    for (int i = 0; i < 100; i++) {
        const SearchOptions options = options_of(i % 2 == 0 ? "" : "moves=8");
        study_free(&study);
        study_init(&study, random_scene(&random, 6), &options);
        History *history = &study.histories[0];
        for (study_predict(&study, TOPIC_FATE); quiz_is_waiting(&study.quiz);
             quiz_ask(&study.quiz, history)) {
            const Record *next = history_next(history);
            const Cost step =
                plain_step_cost(&study.scene.grid, &options, history_current(history), next->node);
            Buffer asked = {0};
            quiz_describe(&study.quiz, &study.scene, history, &asked);
            /* Where edges wrap, two steps of different cost can join the same tiles. */
            assert_contains(
                keep(buffer_take(&asked)),
                study.scene.grid.wraps ? "" : text_of("The step costs %" PRI_COST ". ", step));
            skips += next->kind == EVENT_SKIP;
            answer(next->kind);
        }
    }
    assert_true(skips > 50);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_tie_on_f_is_accepted_and_a_wrong_pick_is_told_why),
        CASE(a_tile_that_waits_in_a_tie_stays_right_but_scores_once),
        CASE(a_second_round_of_the_same_questions_scores_only_once_they_are_forgotten),
        CASE(a_fate_is_tallied_once_and_only_when_the_learner_gives_it_rightly),
        CASE(wrong_numbers_are_worked_out),
        CASE(breadth_first_does_not_call_its_count_a_cost),
        CASE(no_question_shows_its_answer_and_every_quiz_ends),
        CASE(in_depth_first_only_the_newest_is_right_though_every_f_ties),
        CASE(a_question_about_a_neighbour_gives_the_real_cost_of_the_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
