/* Making a failure small enough to understand, in the time that is left. */
#ifndef TUTOR_JUDGE_SHRINK_H
#define TUTOR_JUDGE_SHRINK_H

#include "tutor/judge/bench.h"

/* Replaces it with a real run that has the same fault, on the simplest trial that it can find. */
void shrink(Bench *bench, Attempt *failure);

#endif
