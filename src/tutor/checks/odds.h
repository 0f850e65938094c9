/*
 * How well a check stands up to guessing. The guesser knows nothing of A*, but does know each
 * question's likeliest answer, and which list to look in for a place.
 */
#ifndef TUTOR_CHECKS_ODDS_H
#define TUTOR_CHECKS_ODDS_H

#include "tutor/lessons/lesson.h"

enum { FAIR_ODDS = 1000 };

typedef struct {
    double chances[MAX_PAGES]; /* of guessing one exercise, for each question of the check */
    double one_in;             /* so many tries at the whole check, one passes */
} Odds;

/*
 * Draws `samples` exercises for each question of a loaded lesson. A question that fails on one of
 * them is an error in the report; one that is slow to draw, and odds short of fair, are warnings.
 */
Odds odds_measure(const Lesson *lesson, int samples, Report *report);

/* Appends lines: the odds of the whole check, and then each question's. */
void odds_describe(const Odds *odds, const Lesson *lesson, Buffer *out);

#endif
