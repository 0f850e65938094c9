/* What can be wrong with a level that reads correctly. */
#ifndef LEVEL_LINT_H
#define LEVEL_LINT_H

#include "level/level.h"

/* Errors make the level impossible to play or to win. Warnings are probably mistakes. */
void lint_game(const Level *level, Report *report);

/* For a level that is only searched: it needs no player and nothing to win. */
void lint_search(const Level *level, Report *report);

/* Whichever of the two suits the level. */
void lint_level(const Level *level, Report *report);

#endif
