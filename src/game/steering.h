/* Turns key presses into one Input for each tick, so that no turn is lost for being early. */
#ifndef GAME_STEERING_H
#define GAME_STEERING_H

#include "game/game.h"

enum { STEERING_QUEUE = 2 };

typedef struct {
    Direction heading;
    Direction turns[STEERING_QUEUE];
    int turn_count;
    int steps_waited; /* by the first turn, for an opening */
    bool wants_mud;
} Steering;

/* Standing still, with nothing queued. */
Steering steering_new(void);
void steering_press(Steering *steering, const Game *game, Direction direction);

/* The input for the game's next tick. */
Input steering_input(Steering *steering, const Game *game);

#endif
