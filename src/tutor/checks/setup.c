#include "tutor/checks/setup.h"

#include "base/memory.h"
#include "tutor/checks/dice.h"
#include "tutor/checks/sketch.h"
#include "tutor/lessons/measure.h"
#include "tutor/lessons/script.h"

static SetupStatus broken_unless(bool is_good)
{
    return is_good ? SETUP_GOOD : SETUP_BROKEN;
}

SetupStatus setup_test(Setup *setup, const Part *part, Flaw *flaw)
{
    bool holds = false;
    flaw->part = part;
    if (!measure_test(&setup->gauge, part->value, &holds, &flaw->cause)) {
        return SETUP_BROKEN;
    }
    return holds ? SETUP_GOOD : SETUP_UNFIT;
}

SetupStatus setup_find_places(Setup *setup, const Part *part, NodeId *variable, bool found[],
                              int *count, Flaw *flaw)
{
    const NodeId before = *variable;
    SetupStatus status = SETUP_GOOD;
    *count = 0;
    for (NodeId node = 0; node < scene_size(&setup->study.scene) && status != SETUP_BROKEN;
         node++) {
        *variable = node;
        status =
            scene_is_wall(&setup->study.scene, node) ? SETUP_UNFIT : setup_test(setup, part, flaw);
        found[node] = status == SETUP_GOOD;
        *count += found[node];
    }
    *variable = before;
    if (status == SETUP_BROKEN || *count > 0) {
        return broken_unless(status != SETUP_BROKEN);
    }
    error_set(&flaw->cause, "it holds for no %s", scene_noun(&setup->study.scene));
    return SETUP_UNFIT;
}

static SetupStatus pick(Setup *setup, const Part *part, Flaw *flaw)
{
    NodeId *mark = &setup->gauge.marks[setup->gauge.marks[0] != NO_NODE];
    bool *found = memory_alloc(scene_size(&setup->study.scene), sizeof *found);
    int count = 0;
    const SetupStatus status = setup_find_places(setup, part, mark, found, &count, flaw);
    if (status == SETUP_GOOD) {
        int to_pass = random_between(&setup->random, 0, count - 1);
        for (*mark = 0; !found[*mark] || to_pass-- > 0; ++*mark) {
        }
    }
    free(found);
    return status;
}

static SetupStatus act(Setup *setup, const Part *part, Flaw *flaw)
{
    Buffer actions = {0};
    const bool is_good =
        dice_roll(part->value, &setup->random, &actions, &flaw->cause) &&
        script_run(&setup->gauge, span_of(buffer_string(&actions)), ALL_CHANGES, &flaw->cause);
    buffer_free(&actions);
    return broken_unless(is_good);
}

static SetupStatus predict_rightly(Setup *setup, const Part *part, Flaw *flaw)
{
    Study *study = &setup->study;
    for (int count = part_count(part); count > 0; count--) {
        if (study->quiz.is_answered) {
            quiz_ask(&study->quiz, &study->histories[0]);
        }
        if (!quiz_is_waiting(&study->quiz)) {
            error_set(&flaw->cause,
                      "there is no question left; is there a set: predict=all above?");
            return SETUP_UNFIT;
        }
        quiz_answer(&study->quiz, &study->scene, &study->histories[0],
                    quiz_truth(&study->quiz, &study->histories[0]));
    }
    return SETUP_GOOD;
}

static SetupStatus run_line(Setup *setup, const Part *part, Flaw *flaw)
{
    static SetupStatus (*const runners[PART_KIND_COUNT])(Setup *, const Part *, Flaw *) = {
        [PART_SET] = act,
        [PART_SOLUTION] = act,
        [PART_PICK] = pick,
        [PART_NEED] = setup_test,
        [PART_PREDICT] = predict_rightly};
    flaw->part = part;
    return runners[part->kind] != NULL ? runners[part->kind](setup, part, flaw) : SETUP_GOOD;
}

static SetupStatus run_lines(Setup *setup, bool stops_at_solution, Flaw *flaw)
{
    const Part *end = setup->lesson->parts + setup->lesson->count;
    SetupStatus status = SETUP_GOOD;
    for (; status == SETUP_GOOD && setup->rest < end && setup->rest->page == setup->page;
         setup->rest++) {
        const PartKind kind = setup->rest->kind;
        if (stops_at_solution && (kind == PART_SOLUTION || kind == PART_PREDICT)) {
            break;
        }
        status = run_line(setup, setup->rest, flaw);
    }
    return status;
}

static bool find_scene(Setup *setup, Scene *scene, Flaw *flaw)
{
    flaw->part = lesson_find(setup->lesson, setup->page, PART_DRAW, NULL);
    if (flaw->part == NULL) {
        *scene = scene_copy(&setup->lesson->scene);
        return true;
    }
    Buffer recipe = {0};
    const bool is_good =
        dice_roll(flaw->part->value, &setup->random, &recipe, &flaw->cause) &&
        sketch_scene(span_of(buffer_string(&recipe)), &setup->random, scene, &flaw->cause);
    buffer_free(&recipe);
    return is_good;
}

SetupStatus setup_open(Setup *setup, const Lesson *lesson, int page, uint64_t seed, Flaw *flaw)
{
    setup_free(setup);
    *setup = (Setup){
        .lesson = lesson, .page = page, .random = {seed}, .rest = lesson_heading(lesson, page)};
    Scene scene;
    if (!find_scene(setup, &scene, flaw)) {
        return SETUP_BROKEN;
    }
    const SearchOptions options = options_default();
    study_init(&setup->study, scene, &options);
    setup->gauge = gauge_new(&setup->study);
    FOR_EACH_PART (part, lesson, -1, PART_SET) {
        if (run_line(setup, part, flaw) != SETUP_GOOD) {
            return SETUP_BROKEN;
        }
    }
    return run_lines(setup, true, flaw);
}

SetupStatus setup_solve(Setup *setup, Flaw *flaw)
{
    return run_lines(setup, false, flaw);
}

void setup_free(Setup *setup)
{
    gauge_free(&setup->gauge);
    study_free(&setup->study);
    *setup = (Setup){0};
}
