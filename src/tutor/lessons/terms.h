/*
 * The words by which a lesson asks about a study, such as `cost`, `versus.expanded` and `g@2,3`:
 * one function and one row each. docs/writing-lessons.md lists them.
 */
#ifndef TUTOR_LESSONS_TERMS_H
#define TUTOR_LESSONS_TERMS_H

#include "tutor/study.h"

/* A number or a word, as text. */
typedef PlaceName Value;

/* A number, a town or a setting's value stands for itself. */
bool term_evaluate(const Study *study, Span term, Value *value, Error *error);

#endif
