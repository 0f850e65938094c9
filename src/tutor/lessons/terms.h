/*
 * The words by which a lesson asks about a study, such as `cost`, `versus.expanded` and `g@2,3`:
 * one function and one row each, here or in places.c. docs/writing-lessons.md lists them.
 */
#ifndef TUTOR_LESSONS_TERMS_H
#define TUTOR_LESSONS_TERMS_H

#include "tutor/lessons/value.h"

Subject term_subject(Gauge *gauge, int side);

/* A number, a town or a setting's value stands for itself. */
bool term_evaluate(Gauge *gauge, Span term, Value *value, Error *error);

#endif
