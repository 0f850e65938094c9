#include "tutor/judge/survey.h"

/* A program that is slow to start is spared the random trials that are left after this. */
enum { LONG_ENOUGH_MS = 30000 };

static void count_misstep(Tally *tally, const Misstep *step)
{
    const OpenPlace *due = &step->due;
    tally->missteps += step->kind != MISSTEP_NONE;
    tally->after_goal += step->kind == MISSTEP_AFTER_GOAL;
    tally->stale +=
        step->kind == MISSTEP_EARLY && step->taken.g + step->taken.h <= due->first_g + due->h;
}

static void count(Tally *tally, const Attempt *attempt)
{
    const Trial *trial = &attempt->trial;
    const Printout *answer = &attempt->answer;
    const bool has_passed = attempt->marking.fault == FAULT_NONE;
    const bool is_square = !trial->is_graph && trial->width == trial->height;
    tally->tried++;
    tally->passed += has_passed;
    tally->with_path += answer->path.count > 0 && trial->start != trial->goal;
    tally->expanded += answer->expanded.count > 0;
    count_misstep(tally, &attempt->marking.misstep);
    tally->unlike_dijkstra +=
        expansions_check(trial, &answer->expanded, false).kind != MISSTEP_NONE;
    tally->squares += is_square;
    tally->squares_failed += is_square && !has_passed;
    tally->failed_with_way += !has_passed && attempt->best.length > 0;
    tally->bad_statuses += has_passed && attempt->run.code != 0;
    tally->left_children += attempt->run.left_children;
}

/* Lower is a better example. A trial with a path, and two ends, is the more natural. */
static int64_t awkwardness(const Attempt *attempt)
{
    return trial_places(&attempt->trial) + (attempt->best.length < 2 ? INT32_MAX : 0);
}

static bool tells_more(const Attempt *attempt, const Attempt *kept)
{
    const Fault fault = attempt->marking.fault;
    if (fault != kept->marking.fault) {
        return fault > kept->marking.fault;
    }
    return fault != FAULT_NONE && awkwardness(attempt) < awkwardness(kept);
}

static bool has_failed(const Survey *survey)
{
    return survey->failure.marking.fault != FAULT_NONE;
}

/* Frees the trial. False if the program should be given no more. */
static bool put_to(Survey *survey, Bench *bench, Trial trial, bool *can_double)
{
    const bool had_failed = has_failed(survey);
    Attempt attempt =
        bench_try(bench, &trial, had_failed ? bench_brisk_ms(bench) : bench_patient_ms(bench));
    const Fault fault = attempt.marking.fault;
    const bool can_go_on = !fault_is_endless(fault) && attempt.run.ending != RUN_NOT_STARTED;
    *can_double = *can_double && bench_can_double(bench, &attempt.run);
    if (fault == FAULT_NONE && trial.width * trial.height > survey->largest.x * survey->largest.y) {
        survey->largest = (Point){trial.width, trial.height};
    }
    /* To miss the brisk limit proves nothing. */
    if (!had_failed || fault != FAULT_TIMEOUT) {
        count(&survey->tally, &attempt);
        if (tells_more(&attempt, &survey->failure)) {
            attempt_replace(&survey->failure, &attempt);
        }
    }
    attempt_free(&attempt);
    trial_free(&trial);
    return can_go_on;
}

/* It goes on after a failure, for at most half of the time, since another may tell more. */
static void run_small(Survey *survey, Bench *bench, Suite suite)
{
    bool can_double = true;
    bool goes_on = true;
    for (int i = 0; goes_on && i < suite_small_count(suite); i++) {
        goes_on = put_to(survey, bench, suite_small(suite, i), &can_double) &&
                  (has_failed(survey)
                       ? bench_left_ms(bench) > bench->spent_ms
                       : i < suite_written_count(suite) || bench->spent_ms < LONG_ENOUGH_MS);
    }
}

static void run_large(Survey *survey, Bench *bench, Suite suite)
{
    bool can_double = true;
    int size = 0;
    for (; size < SUITE_SIZES && can_double; size++) {
        for (int i = 0; i < TRIALS_PER_SIZE && !has_failed(survey); i++) {
            put_to(survey, bench, suite_large(suite, size, i), &can_double);
        }
        can_double = can_double && bench->spent_ms < 2 * LONG_ENOUGH_MS;
    }
    survey->was_cut_short = size < SUITE_SIZES;
}

Survey survey_run(Bench *bench, Suite suite)
{
    Survey survey = {0};
    run_small(&survey, bench, suite);
    survey.is_large = !has_failed(&survey);
    if (survey.is_large) {
        run_large(&survey, bench, suite);
    }
    return survey;
}
