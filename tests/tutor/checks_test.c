/* Checks without a screen: the maps that are drawn, the marking, and the run that passes. */
#include "support/test.h"
#include "tutor/checks/check.h"
#include "tutor/checks/dice.h"
#include "tutor/checks/load.h"
#include "tutor/checks/odds.h"
#include "tutor/checks/sketch.h"

enum { DRAWS = 200 };

/* The questions of the sample, by their pages. */
enum { SUM = 3, NEXT, COUNT, COMPARE, BY_HEART, RUN };

static Lesson lesson;
static Exercise exercise;
static Check check;
static Random chance;
static Flaw flaw;

static int leave(void **state)
{
    check_free(&check);
    exercise_free(&exercise);
    lesson_free(&lesson);
    chance = (Random){0};
    return sandbox_leave(state);
}

#define WITH_LESSON(name) cmocka_unit_test_setup_teardown(name, sandbox_enter, leave)

static Source *load(const char *text)
{
    Source *source = source_of(text);
    lesson_free(&lesson);
    lesson_load(&lesson, source);
    return source;
}

static Source *load_check(const char *lines)
{
    return load(text_of("P_5_X\n_____\nlesson: 2\npage:\nsay: Look.\n%s\n", lines));
}

static void load_sample(void)
{
    assert_string_equal(problems_of(load(read_text(project_path("tests/samples/format-2.lesson")))),
                        "");
}

static Study *draw(int page)
{
    assert_true(
        exercise_draw(&exercise, &(Order){&lesson, page, NULL, UNSET, true}, &chance, &flaw));
    return &exercise.setup.study;
}

static const Record *open_record(const Study *study, NodeId node)
{
    const Record *record = history_latest(&study->histories[0], node);
    return record != NULL && !record->is_closed ? record : NULL;
}

static Cost f_of(const Study *study, NodeId node)
{
    return history_f(&study->histories[0], open_record(study, node));
}

TEST(the_sample_of_format_2_opens_whole)
{
    load_sample();
    assert_int_equal(lesson.pages, 3);
    assert_int_equal(lesson.questions, 6);
    assert_int_equal(check_length(&lesson), 9);
}

TEST(dice_give_every_value_of_a_range_or_a_list_and_no_other)
{
    Buffer rolls = {0};
    for (int i = 0; i < DRAWS; i++) {
        assert_true(dice_roll(span_of("step=3..5 ties=oldest|newest tile=it:8..9 cursor=\"A|B\""),
                              &chance, &rolls, &(Error){{0}}));
    }
    const char *text = keep(buffer_take(&rolls));
    static const char *const seen[] = {"step=3 ",  "step=5 ", "=oldest ",
                                       "=newest ", "=it:8 ",  "=it:9 cursor=\"A|B\" "};
    static const char *const unseen[] = {"step=2", "step=6", "..", "t|n"};
    for (size_t i = 0; i < COUNT_OF(seen); i++) {
        assert_contains(text, seen[i]);
    }
    for (size_t i = 0; i < COUNT_OF(unseen); i++) {
        assert_lacks(text, unseen[i]);
    }
}

TEST(a_grid_keeps_to_its_recipe)
{
    int walls = 0;
    TileCost dearest = 0;
    for (int i = 0; i < DRAWS; i++) {
        Scene scene;
        assert_true(sketch_scene(span_of("grid=10x5 walls=20 marsh=50 dearest=4 apart=9"), &chance,
                                 &scene, &(Error){{0}}));
        assert_true(grid_distance(&scene.grid, scene.start, scene.goal) >= 9);
        assert_false(scene_is_wall(&scene, scene.start) || scene_is_wall(&scene, scene.goal));
        for (NodeId node = 0; node < scene_size(&scene); node++) {
            walls += scene_is_wall(&scene, node);
            dearest = scene.grid.costs[node] > dearest ? scene.grid.costs[node] : dearest;
        }
        scene_free(&scene);
    }
    assert_in_range(walls, 9 * DRAWS, 11 * DRAWS);
    assert_int_equal(dearest, 4);
}

typedef struct {
    int too_high;     /* places */
    int inconsistent; /* edges */
} Faults;

static Faults faults_of_h(const char *recipe)
{
    Scene scene;
    Faults faults = {0};
    const SearchOptions options = options_default();
    const SearchRules rules = options_resolve(&options);
    assert_true(sketch_scene(span_of(recipe), &chance, &scene, &(Error){{0}}));
    const RoadMap *map = scene.roads.map;
    for (NodeId place = 0; place < map->count; place++) {
        const Cost truth = scene_true_cost(&scene, &rules, place);
        assert_true(truth != NO_COST);
        faults.too_high += map->towns[place].estimate > truth;
    }
    for (size_t i = 0; i < map->road_count; i++) {
        const Road *road = &map->roads[i];
        const Cost drop = map->towns[road->from].estimate - map->towns[road->to].estimate;
        faults.inconsistent += drop > road->cost || (!road->is_one_way && -drop > road->cost);
    }
    scene_free(&scene);
    return faults;
}

TEST(a_graph_has_the_kind_of_h_that_was_asked_for)
{
    int inconsistent = 0;
    for (int i = 0; i < DRAWS; i++) {
        const char *graph = text_of("graph=%d one-way=%s", 4 + i % 7, i % 2 == 0 ? "yes" : "no");
        const Faults consistent = faults_of_h(graph);
        const Faults admissible = faults_of_h(text_of("%s h=admissible", graph));
        assert_int_equal(consistent.too_high + consistent.inconsistent + admissible.too_high, 0);
        assert_int_equal(faults_of_h(text_of("%s h=too-high", graph)).too_high, 1);
        inconsistent += admissible.inconsistent;
    }
    assert_true(inconsistent > 0);
}

/* The sum is worked here from what the learner can see, before the solution has run. */
TEST(a_number_is_what_the_map_on_the_screen_gives)
{
    load_sample();
    for (int i = 0; i < DRAWS; i++) {
        const Study *study = draw(SUM);
        const NodeId it = exercise_subject(&exercise, 0);
        const History *history = &study->histories[0];
        const Grid *grid = &study->scene.grid;
        assert_null(history_latest(history, it));
        const Cost f = history_latest(history, history_current(history))->g + grid->costs[it] +
                       grid_distance(grid, it, study->scene.goal);
        assert_true(exercise_reply(&exercise, (f + i % 2) * MILLI, &flaw));
        assert_int_equal(exercise.marking, i % 2 == 0 ? MARK_RIGHT : MARK_WRONG);
        assert_string_equal(buffer_string(&exercise.verdict), text_of("%d.", (int)f));
        assert_int_equal(f_of(study, it), f);
    }
}

TEST(any_place_that_ties_is_right_and_the_cursor_starts_on_none)
{
    load_sample();
    int ties = 0;
    for (int i = 0; i < DRAWS; i++) {
        const Study *study = draw(NEXT);
        Cost lowest = INT32_MAX;
        int open = 0;
        int right = 0;
        for (NodeId node = 0; node < scene_size(&study->scene); node++) {
            if (open_record(study, node) != NULL) {
                lowest = f_of(study, node) < lowest ? f_of(study, node) : lowest;
                open++;
            }
        }
        for (NodeId node = 0; node < scene_size(&study->scene); node++) {
            const bool is_right = open_record(study, node) != NULL && f_of(study, node) == lowest;
            assert_int_equal(answer_is(&exercise.answer, node), is_right);
            right += is_right;
        }
        assert_true(open >= 3);
        assert_false(answer_is(&exercise.answer, study->cursor));
        ties += right > 1;
    }
    assert_true(ties > 0);
}

TEST(the_cursor_moves_off_the_start_if_that_is_the_answer)
{
    load_check("check:\ndraw: grid=4x4\nask: Where?\nplace: cursor = start\nwhy: There.");
    const Study *study = draw(1);
    assert_int_not_equal(study->cursor, study->scene.start);
}

TEST(stepping_about_before_answering_does_not_change_the_working)
{
    load_sample();
    Study *study = draw(COUNT);
    const int64_t open = exercise.answer.value;
    assert_true(exercise.may_step);
    while (study_move(study, 1)) {
    }
    assert_true(exercise_reply(&exercise, open, &flaw));
    assert_string_equal(buffer_string(&exercise.working),
                        text_of("There are %d.", (int)(open / MILLI)));
}

TEST(each_choice_is_right_as_often_and_stands_anywhere)
{
    load_sample();
    int as_written[MOST_CHOICES] = {0};
    int as_shown[MOST_CHOICES] = {0};
    for (int i = 0; i < 3 * DRAWS; i++) {
        const Study *study = draw(COMPARE);
        const Cost lead = f_of(study, exercise_subject(&exercise, 0)) -
                          f_of(study, exercise_subject(&exercise, 1));
        assert_int_equal(exercise.answer.value, 1 + (lead > 0) - (lead < 0));
        as_written[exercise.answer.value]++;
        for (int row = 0; row < exercise.option_count; row++) {
            as_shown[row] += exercise.options[row].id == exercise.answer.value;
        }
    }
    for (int i = 0; i < 4; i++) {
        assert_in_range(as_written[i], i < 3 ? DRAWS - 40 : 0, i < 3 ? DRAWS + 40 : 0);
        assert_in_range(as_shown[i], 3 * DRAWS / 4 - 40, 3 * DRAWS / 4 + 40);
    }
}

TEST(a_picked_place_is_not_lit_until_the_words_name_it)
{
    load_check("check:\ndraw: grid=4x4\npick: it = goal\nask: Where?\nplace: cursor = it\n"
               "why: At {it}.");
    const Study *study = draw(1);
    assert_int_equal(exercise_subject(&exercise, 0), NO_NODE);
    assert_true(exercise_give_away(&exercise, &flaw));
    assert_int_equal(exercise_subject(&exercise, 0), study->scene.goal);
}

static void answer_rightly(void)
{
    assert_true(check_reply(&check, check.exercise.answer.value, &flaw));
    assert_true(check_is_passed(&check) || check_go_on(&check, &flaw));
}

static void answer_wrongly(void)
{
    int64_t reply = 0;
    while (answer_is(&check.exercise.answer, reply)) {
        reply++;
    }
    assert_true(check_reply(&check, reply, &flaw));
}

static const char *tiles_in_hand(void)
{
    const Scene *scene = &check.exercise.setup.study.scene;
    Buffer text = {0};
    buffer_printf(&text, "%u %u %s", scene->start, scene->goal,
                  buffer_string(&check.exercise.text));
    for (NodeId node = 0; node < scene_size(scene); node++) {
        buffer_printf(&text, " %d",
                      (int)(scene_has_roads(scene) ? scene->roads.map->towns[node].estimate
                                                   : scene->grid.costs[node]));
    }
    return keep(buffer_take(&text));
}

/* Wherever the slip comes, the run that passes has every question in it, as often as written. */
TEST(a_miss_or_being_shown_starts_the_count_again_on_a_new_map)
{
    static const int times[] = {
        [SUM] = 2, [NEXT] = 1, [COUNT] = 1, [RUN] = 3, [COMPARE] = 1, [BY_HEART] = 1};
    load_sample();
    for (int slip = 0; slip < 2 * check_length(&lesson); slip++) {
        assert_true(check_begin(&check, &lesson, NULL, (uint64_t)slip, &flaw));
        for (int i = 0; i < slip / 2; i++) {
            answer_rightly();
        }
        const int missed = check.order.page;
        const char *before = tiles_in_hand();
        if (slip % 2 == 0) {
            answer_wrongly();
        } else {
            assert_true(check_give_away(&check, &flaw));
        }
        assert_true(check.exercise.working.length > 0);
        assert_true(check_go_on(&check, &flaw));
        assert_int_equal(check.order.page, missed);
        assert_string_not_equal(tiles_in_hand(), before);
        int asked[COUNT_OF(times)] = {0};
        for (; !check_is_passed(&check); answer_rightly()) {
            asked[check.order.page]++;
        }
        assert_memory_equal(asked, times, sizeof times);
        check_free(&check);
    }
}

TEST(the_odds_are_those_of_the_likeliest_answer)
{
    load_sample();
    Source *source = source_of("PX\n");
    const Odds odds = odds_measure(&lesson, DRAWS, &source->report);
    assert_string_equal(problems_of(source), "");
    assert_in_range(100 * odds.chances[COMPARE - SUM], 33, 42);
    assert_in_range(100 * odds.chances[NEXT - SUM], 33, 50);
    assert_in_range(100 * odds.chances[BY_HEART - SUM], 100, 100);
    double all = odds.chances[0] * odds.one_in;
    for (int i = 0; i < lesson.questions; i++) {
        all *= odds.chances[i];
    }
    assert_in_range(1000 * all, 999, 1000);
}

TEST(a_check_that_can_be_guessed_or_learnt_by_heart_is_warned_of)
{
    static const char *const weak[][2] = {
        {"check: 9\ndraw: grid=5x5\nask: G?\nnumber: g@start\nwhy: So.", "1 time in 1;"},
        {"check: 9\nask: Cost?\nnumber: cost\nwhy: So.", "the same map every time"},
        {"check:\ndraw: grid=7x5 walls=35\nneed: found = yes and length >= 14\nask: Cost?\n"
         "number: cost\nwhy: So.",
         "slow to draw"}};
    for (size_t i = 0; i < COUNT_OF(weak); i++) {
        Source *source = load_check(weak[i][0]);
        odds_measure(&lesson, 3, &source->report);
        assert_int_equal(source->report.errors, 0);
        assert_contains(problems_of(source), weak[i][1]);
    }
}

TEST(a_teachers_mistake_in_a_question_is_one_error_that_names_it)
{
    static const char *const mistakes[][2] = {
        {"draw: grid=99x5\nnumber: cost", "9:7: error: write a size from 2x2 to 24x12"},
        {"draw: grid=5x5 edges=9\nnumber: cost", "mixes the settings"},
        {"draw: walls=5\nnumber: cost", "say what to draw"},
        {"draw: grid=3x3 apart=5\nnumber: cost", "over 4 apart"},
        {"draw: grid=3x3 wals=5\nnumber: cost", "did you mean 'walls'?"},
        {"draw: graph=6 h=good\nnumber: cost", "kind of H"},
        {"draw: grid=4x4\nneed: cost > 0\nneed: cost > 99\nnumber: cost", "11:7: error: none of"},
        {"set: step=5..2\nnumber: cost", "'5..2' is not a range"},
        {"number: found", "not a number"},
        {"number: g@it", "pick"},
        {"number: cost\ncount: cursor = goal", "needs one answer"},
        {"right: Yes", "from 2 to 5 choices"},
        {"choice: Yes\nchoice: No", "one right: line"},
        {"choice: Yes\nwhen: cost > 0\nchoice: No\nwhen: cost > 1", "the only right one"},
        {"when: cost > 0\nchoice: Yes\nchoice: No", "straight after its choice"},
        {"card: Hidden\nplace: cursor = goal", "a card hides the map"},
        {"predict: 3", "asks and explains by itself"},
        {"number: cost\nhint: Think.", "do not belong in a question"},
        {"number: cost\npage:\nsay: More.", "the check ends a lesson"},
    };
    for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
        const Source *source =
            load_check(text_of("check:\nask: Well?\nwhy: So.\n%s", mistakes[i][0]));
        assert_contains(problems_of(source), mistakes[i][1]);
        assert_int_equal(source->report.errors, 1);
    }
    const Source *old = load("PX\nlesson: 1\npage:\nsay: Look.\ncheck:\nask: Well?\nnumber: 1\n");
    assert_contains(problems_of(old), "write lesson: 2 above");
    assert_int_equal(old->report.errors, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        WITH_LESSON(the_sample_of_format_2_opens_whole),
        WITH_LESSON(dice_give_every_value_of_a_range_or_a_list_and_no_other),
        WITH_LESSON(a_grid_keeps_to_its_recipe),
        WITH_LESSON(a_graph_has_the_kind_of_h_that_was_asked_for),
        WITH_LESSON(a_number_is_what_the_map_on_the_screen_gives),
        WITH_LESSON(any_place_that_ties_is_right_and_the_cursor_starts_on_none),
        WITH_LESSON(the_cursor_moves_off_the_start_if_that_is_the_answer),
        WITH_LESSON(stepping_about_before_answering_does_not_change_the_working),
        WITH_LESSON(each_choice_is_right_as_often_and_stands_anywhere),
        WITH_LESSON(a_picked_place_is_not_lit_until_the_words_name_it),
        WITH_LESSON(a_miss_or_being_shown_starts_the_count_again_on_a_new_map),
        WITH_LESSON(the_odds_are_those_of_the_likeliest_answer),
        WITH_LESSON(a_check_that_can_be_guessed_or_learnt_by_heart_is_warned_of),
        WITH_LESSON(a_teachers_mistake_in_a_question_is_one_error_that_names_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
