/*
 * Judging a learner's A*: a survey of trials from tiny to large; then, if one fails, a diagnosis,
 * and a search for the smallest trial that fails in the same way.
 */
#ifndef TUTOR_JUDGE_JUDGE_H
#define TUTOR_JUDGE_JUDGE_H

#include "tutor/judge/survey.h"
#include "tutor/verdict/cause.h"

/* It owns the survey's failure, which has been shrunk. */
typedef struct {
    Suite suite;
    Survey survey;
    Cause cause;
} Judgement;

/* Fails only if the program cannot be started. Free the judgement either way. */
bool judge(Program program, Suite suite, Judgement *judgement, Error *error);
void judgement_free(Judgement *judgement);

bool judgement_is_pass(const Judgement *judgement);

/* One of the names that scripts rely on, and the lesson to take. Each may be NULL. */
const char *judgement_mistake(const Judgement *judgement);
const char *judgement_lesson(const Judgement *judgement);

#endif
