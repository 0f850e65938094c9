/* From what a program did to why. It may run the program again, and names no cause on a hunch. */
#ifndef TUTOR_JUDGE_DIAGNOSE_H
#define TUTOR_JUDGE_DIAGNOSE_H

#include "tutor/judge/survey.h"
#include "tutor/verdict/cause.h"

/* The survey must have found a failure. */
Cause diagnose(Bench *bench, const Survey *survey);

#endif
