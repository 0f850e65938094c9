/* Telling a judgement, to a person or to a script. No control code ever gets through. */
#ifndef TUTOR_JUDGE_ACCOUNT_H
#define TUTOR_JUDGE_ACCOUNT_H

#include "tutor/judge/judge.h"

#include <stdio.h>

/* What only the command line knows. It is all borrowed. */
typedef struct {
    char *const *command;   /* ends with NULL */
    const char *level_path; /* where the failed trial was saved, or NULL */
    const char *input_path; /* likewise for its input, which is needed if that is long */
} Whereabouts;

/* Whether the failed trial's input is too long to be typed. */
bool account_needs_input_file(const Judgement *judgement);

void account_print(const Judgement *judgement, const Whereabouts *where, FILE *stream);

/* One object, on one line. */
void account_print_json(const Judgement *judgement, const Whereabouts *where, FILE *stream);

#endif
