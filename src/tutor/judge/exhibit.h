/* A failed trial as a picture in ASCII, with the program's path beside a right one. */
#ifndef TUTOR_JUDGE_EXHIBIT_H
#define TUTOR_JUDGE_EXHIBIT_H

#include "tutor/judge/bench.h"

#include <stdio.h>

/* A trial that is too large for the page gets only its paths, and long paths are cut short. */
void exhibit_print(const Attempt *attempt, FILE *stream);

#endif
