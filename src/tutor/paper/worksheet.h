/* A search as an exercise: the map, the rules and a blank table. trace_table is its answer key. */
#ifndef TUTOR_PAPER_WORKSHEET_H
#define TUTOR_PAPER_WORKSHEET_H

#include "tutor/scene.h"

#include <stdio.h>

/* Fails, and prints nothing, if the map or the search is too much for paper. */
bool worksheet_print(const Level *level, const Scene *scene, const SearchRules *rules, FILE *stream,
                     Error *error);

#endif
