#include "tutor/judge/shrink.h"

#include "tutor/trial/simpler.h"

/* A time-out at the brisk limit is believed only if it lasts for this many times as long. */
enum { MOST_RUNS = 1500, TO_BE_SURE = 3 };

typedef struct {
    Bench *bench;
    const Attempt *original;
    Attempt found;  /* the simplest so far, if it has a fault */
    int most_ms;    /* for one run */
    int reserve_ms; /* to be left over */
    int last_run;
} Shrinker;

static bool is_out_of_time(const Shrinker *shrinker)
{
    return bench_left_ms(shrinker->bench) < shrinker->most_ms + shrinker->reserve_ms ||
           shrinker->bench->runs >= shrinker->last_run;
}

/* Wrong expansions are part of the story, so they are kept too. */
static bool fails_alike(const Marking *marking, const Marking *original)
{
    const bool keeps_misstep = original->fault == FAULT_EXPANSION
                                   ? marking->misstep.kind == original->misstep.kind
                                   : original->fault != FAULT_DEAR ||
                                         original->misstep.kind == MISSTEP_NONE ||
                                         marking->misstep.kind != MISSTEP_NONE;
    return marking->fault == original->fault && keeps_misstep;
}

/* Whether there is a path must not change, for the advice may rest on it. */
static bool take(void *context, const Trial *simpler)
{
    Shrinker *shrinker = context;
    if (is_out_of_time(shrinker)) {
        return true;
    }
    Path best = trial_solve(simpler);
    const bool is_alike = (best.length > 0) == (shrinker->original->best.length > 0);
    path_free(&best);
    if (!is_alike) {
        return false;
    }
    Attempt attempt = bench_try(shrinker->bench, simpler, shrinker->most_ms);
    const bool is_taken = fails_alike(&attempt.marking, &shrinker->original->marking);
    if (is_taken) {
        attempt_replace(&shrinker->found, &attempt);
    }
    attempt_free(&attempt);
    return is_taken;
}

/* After each success it goes on from the same offer, until a whole round has had none. */
static void descend(Shrinker *shrinker)
{
    int next = 0;
    for (bool is_stuck = false; !is_stuck && !is_out_of_time(shrinker);) {
        const bool has_found = shrinker->found.marking.fault != FAULT_NONE;
        Trial trial = trial_copy(has_found ? &shrinker->found.trial : &shrinker->original->trial);
        const bool is_whole_round = next == 0;
        if (!simpler_offer(&trial, &next, take, shrinker)) {
            is_stuck = is_whole_round;
            next = 0;
        }
        trial_free(&trial);
    }
}

void shrink(Bench *bench, Attempt *failure)
{
    const bool is_timeout = failure->marking.fault == FAULT_TIMEOUT;
    const int brisk_ms = bench_brisk_ms(bench);
    Shrinker shrinker = {.bench = bench,
                         .original = failure,
                         .most_ms = brisk_ms + (is_timeout ? 0 : 2 * failure->run.wall_ms),
                         .reserve_ms = is_timeout ? TO_BE_SURE * brisk_ms : 0,
                         .last_run = bench->runs + MOST_RUNS};
    descend(&shrinker);
    if (shrinker.found.marking.fault == FAULT_TIMEOUT) {
        Attempt again = bench_try(bench, &shrinker.found.trial, shrinker.reserve_ms);
        attempt_replace(&shrinker.found, &again);
    }
    if (shrinker.found.marking.fault == failure->marking.fault) {
        attempt_replace(failure, &shrinker.found);
    }
    attempt_free(&shrinker.found);
}
