/* The part of the lint that finds settings and tiles which the level's rules cannot honour. */
#ifndef LEVEL_LINT_RULES_H
#define LEVEL_LINT_RULES_H

#include "level/level.h"

/* A puzzle is seen whole, and solved while its player waits. */
enum { PUZZLE_MAX_TILES = 40 * 20, PUZZLE_MAX_GHOSTS = 4 };

bool lint_fits_a_puzzle(const Level *level);
void lint_rules(const Level *level, Report *report);

#endif
