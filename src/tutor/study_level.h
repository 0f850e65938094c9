/* A study's map as a level, so that what was drawn in the inspector can be kept. */
#ifndef TUTOR_STUDY_LEVEL_H
#define TUTOR_STUDY_LEVEL_H

#include "tutor/study.h"

/*
 * If the start and the goal have not moved, it is `base` with the changed tiles. Otherwise, or if
 * `base` is NULL, it is a plain map to search. The study must be of a grid. The caller frees it.
 */
Level study_as_level(const Study *study, const Level *base);

#endif
