/* The right answer to an exercise, found by running its solution. An Answer owns `places`. */
#ifndef TUTOR_CHECKS_ANSWER_H
#define TUTOR_CHECKS_ANSWER_H

#include "tutor/checks/setup.h"

typedef enum { ANSWER_NUMBER, ANSWER_PLACE, ANSWER_CHOICE } AnswerKind;

typedef struct {
    AnswerKind kind;
    int64_t value; /* a number in thousandths, a choice as written from 0, or a right place */
    bool *places;  /* for each node, whether it is right; NULL for the other kinds */
} Answer;

/* A question's choices, as they were written. */
typedef struct {
    const Part *at[MOST_CHOICES];
    int count;
} Choices;

Choices choices_of(const Lesson *lesson, int page);
bool choice_can_be_right(const Lesson *lesson, const Part *choice);

/* For a solved setup. If it has choices, `wanted` must be the only right one. Free it either way.
 */
SetupStatus answer_find(Answer *answer, Setup *setup, int wanted, Flaw *flaw);

/* For the question that predict mode is waiting on. A fate is the choice of that index in `fates`.
 */
Answer answer_of_quiz(Study *study);

enum { FATE_COUNT = 4 };

typedef struct {
    EventKind kind;
    const char *text;
} Fate;

/* The last can happen only in a search that reopens. */
extern const Fate fates[FATE_COUNT];

bool answer_is(const Answer *answer, int64_t reply);
void answer_free(Answer *answer);

#endif
