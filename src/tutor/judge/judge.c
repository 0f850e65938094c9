#include "tutor/judge/judge.h"

#include "tutor/judge/diagnose.h"
#include "tutor/judge/shrink.h"

bool judge(Program program, Suite suite, Judgement *judgement, Error *error)
{
    Bench bench = {.program = program};
    *judgement = (Judgement){.suite = suite, .survey = survey_run(&bench, suite)};
    Attempt *failure = &judgement->survey.failure;
    if (failure->run.ending == RUN_NOT_STARTED) {
        *error = failure->run.error;
        return false;
    }
    if (!judgement_is_pass(judgement)) {
        judgement->cause = diagnose(&bench, &judgement->survey);
        shrink(&bench, failure);
    }
    return true;
}

void judgement_free(Judgement *judgement)
{
    attempt_free(&judgement->survey.failure);
}

bool judgement_is_pass(const Judgement *judgement)
{
    return judgement->survey.failure.marking.fault == FAULT_NONE;
}

/* A crash goes by that name, whatever lies behind it. */
static const CauseWords *named_cause(const Judgement *judgement)
{
    const bool has_crashed = judgement->survey.failure.marking.fault == FAULT_CRASH;
    return &cause_words[has_crashed ? CAUSE_CRASHES : judgement->cause];
}

const char *judgement_mistake(const Judgement *judgement)
{
    return named_cause(judgement)->mistake;
}

const char *judgement_lesson(const Judgement *judgement)
{
    return named_cause(judgement)->lesson;
}
