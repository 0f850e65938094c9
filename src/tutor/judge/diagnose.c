#include "tutor/judge/diagnose.h"

#include "tutor/judge/symptoms.h"

enum { ENOUGH_SQUARES = 8 };

/* A large trial with no path is the first of its size, so its size may be the trouble. */
static bool fails_only_with_no_path(const Survey *survey)
{
    return survey->tally.failed_with_way == 0 && !survey->is_large;
}

static bool fails_only_off_square(const Survey *survey)
{
    const Tally *tally = &survey->tally;
    const int others = tally->tried - tally->squares;
    return tally->squares >= ENOUGH_SQUARES && tally->squares_failed == 0 &&
           3 * (tally->tried - tally->passed) > 2 * others;
}

/* What all of its wrong expansions have in common. */
static Cause cause_of_missteps(const Tally *tally)
{
    if (tally->missteps == 0) {
        return CAUSE_UNKNOWN;
    }
    if (tally->after_goal == tally->missteps) {
        return CAUSE_GOES_ON;
    }
    return tally->stale == tally->missteps ? CAUSE_STALE_ORDER : CAUSE_UNKNOWN;
}

static Cause cause_of_order(const Survey *survey)
{
    const MisstepKind kind = survey->failure.marking.misstep.kind;
    if (kind == MISSTEP_OFF_MAP && !survey->failure.trial.is_graph) {
        return CAUSE_OFF_THE_EDGE;
    }
    if (survey->tally.unlike_dijkstra == 0) {
        return CAUSE_IGNORES_H;
    }
    const Cause shared = cause_of_missteps(&survey->tally);
    return shared != CAUSE_UNKNOWN ? shared : CAUSE_OUT_OF_ORDER;
}

static Cause cause_of_dear_path(Bench *bench, const Survey *survey)
{
    const Tally *tally = &survey->tally;
    const Cause cause = symptoms_match(bench, survey->failure.trial.is_graph);
    return cause == CAUSE_UNKNOWN && tally->missteps > 0 && tally->stale == tally->missteps
               ? CAUSE_STALE_ORDER
               : cause;
}

static Cause cause_of_fault(Bench *bench, const Survey *survey)
{
    const Tally *tally = &survey->tally;
    switch (survey->failure.marking.fault) {
    case FAULT_EXPANSION:
        return cause_of_order(survey);
    case FAULT_SILENT:
        return fails_only_with_no_path(survey) ? CAUSE_NEVER_SAYS_NONE : CAUSE_NO_PATH_LINE;
    case FAULT_CRASH:
        return fails_only_with_no_path(survey) ? CAUSE_CRASHES_WITH_NO_PATH : CAUSE_CRASHES;
    case FAULT_MEMORY:
    case FAULT_FLOOD:
    case FAULT_TIMEOUT:
        return fails_only_with_no_path(survey) ? CAUSE_ENDLESS_WITH_NO_PATH : CAUSE_TOO_SLOW;
    case FAULT_INVENTED:
        return CAUSE_NEVER_SAYS_NONE;
    case FAULT_MISSED:
        if (tally->with_path > 0) {
            return CAUSE_UNKNOWN;
        }
        return tally->expanded > 0 ? CAUSE_NEVER_ARRIVES : CAUSE_UNWRITTEN;
    case FAULT_DEAR:
        return cause_of_dear_path(bench, survey);
    case FAULT_SHORT:
        return CAUSE_DROPS_AN_END;
    case FAULT_CLOSED_LIST:
        return CAUSE_PRINTS_CLOSED_LIST;
    case FAULT_STANDS_STILL:
        return CAUSE_REPEATS_A_PLACE;
    case FAULT_JUMP:
    case FAULT_WALL:
        return CAUSE_ILLEGAL_STEP;
    case FAULT_WRONG_WAY:
        return CAUSE_WRONG_WAY;
    case FAULT_OFF_MAP:
        return survey->failure.trial.is_graph ? CAUSE_ILLEGAL_STEP : CAUSE_OFF_THE_EDGE;
    case FAULT_REVERSED:
        return CAUSE_REVERSED;
    case FAULT_STRAY:
    case FAULT_NONE:
    case FAULT_COUNT:
        break;
    }
    return CAUSE_UNKNOWN;
}

Cause diagnose(Bench *bench, const Survey *survey)
{
    const Attempt *failure = &survey->failure;
    if (failure->run.input_read == 0 && failure->marking.fault != FAULT_CRASH) {
        return fault_is_endless(failure->marking.fault) ? CAUSE_STUCK_BEFORE_READING
                                                        : CAUSE_NEVER_READS;
    }
    /* To mix up the two directions of a grid can look like almost any other mistake. */
    if (!failure->trial.is_graph && !fault_is_endless(failure->marking.fault)) {
        if (symptoms_show_swap(bench)) {
            return CAUSE_SWAPS_X_AND_Y;
        }
        if (fails_only_off_square(survey)) {
            return CAUSE_SWAPS_SIDES;
        }
    }
    return cause_of_fault(bench, survey);
}
