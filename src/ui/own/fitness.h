/* Whether a file is a game, a maze that could be made one, or neither. */
#ifndef UI_OWN_FITNESS_H
#define UI_OWN_FITNESS_H

#include "level/formats/source.h"

typedef enum { FITNESS_NONE, FITNESS_MAZE, FITNESS_GAME } Fitness;

/* With this seed, populate_level is known to succeed on a FITNESS_MAZE. */
enum { FITNESS_SEED = 1 };

/*
 * Adds what lint_game finds to the report, unless the file could not be read. A maze with no errors
 * there can also be played as it is. For FITNESS_NONE, `cause` names the file and what is wrong.
 */
Fitness fitness_of(Source *source, Error *cause);

/* Whether it was written as a level of ours, so that what stops the game is a mistake to mend. */
bool fitness_is_meant_as_game(const Source *source);

#endif
