/* The rules of a search in words, exact enough for a person to take the very same steps. */
#ifndef TUTOR_PAPER_RULEBOOK_H
#define TUTOR_PAPER_RULEBOOK_H

#include "tutor/scene.h"

#include <stdio.h>

/* A paragraph for each rule. A grid's H that has no simple formula is given as a table. */
void rulebook_print(const Scene *scene, const SearchRules *rules, FILE *stream);

#endif
