/*
 * A lesson's check being taken. It is passed by answering all its questions rightly in a row. After
 * a miss the count starts again, with a new exercise of the kind that was missed, and goes round.
 * A Check borrows the lesson and the legends, owns its exercise, and must not be moved.
 */
#ifndef TUTOR_CHECKS_CHECK_H
#define TUTOR_CHECKS_CHECK_H

#include "tutor/checks/exercise.h"

typedef struct {
    Order order; /* for the exercise in hand */
    Random random;
    Exercise exercise;
    int repeats_left; /* of this question, after the exercise in hand */
    int run;          /* right answers in a row */
    int length;       /* the run that passes */
} Check;

/* How many answers the check takes. */
int check_length(const Lesson *lesson);

/* Each of these fails only on a lesson whose mistake did not show when it was loaded. */
bool check_begin(Check *check, const Lesson *lesson, const KeyLegends *key_legends, uint64_t seed,
                 Flaw *flaw);
bool check_reply(Check *check, int64_t reply, Flaw *flaw);
bool check_give_away(Check *check, Flaw *flaw);

/* Asks whatever follows an answer that did not pass the check. */
bool check_go_on(Check *check, Flaw *flaw);

static inline bool check_is_passed(const Check *check)
{
    return check->length > 0 && check->run == check->length;
}

void check_free(Check *check);

#endif
