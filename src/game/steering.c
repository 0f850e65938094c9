#include "game/steering.h"

Steering steering_new(void)
{
    return (Steering){.heading = DIRECTION_NONE};
}

static void drop_first_turn(Steering *steering)
{
    steering->turns[0] = steering->turns[1];
    steering->turn_count--;
    steering->steps_waited = 0;
}

void steering_press(Steering *steering, const Game *game, Direction direction)
{
    if (steering->turn_count > 0 && steering->turns[steering->turn_count - 1] == direction) {
        return; /* a held key repeating */
    }
    /* A new key replaces a turn that a wall has been holding up: the player thought again. */
    const bool is_stale = steering->turn_count == 1 && steering->steps_waited > 0 &&
                          !game_player_can_go(game, steering->turns[0]);
    if (is_stale || steering->turn_count == STEERING_QUEUE) {
        drop_first_turn(steering);
    }
    steering->turns[steering->turn_count++] = direction;
}

Input steering_input(Steering *steering, const Game *game)
{
    const bool drop_mud = steering->wants_mud;
    steering->wants_mud = false;
    if (!moment_player_is_ready(&game->now)) {
        return (Input){DIRECTION_NONE, drop_mud};
    }
    /* The first of two quick turns gets one more step to find its opening. */
    if (steering->turn_count == STEERING_QUEUE && !game_player_can_go(game, steering->turns[0]) &&
        (steering->steps_waited > 0 || !game_player_can_go(game, steering->heading))) {
        drop_first_turn(steering);
    }
    if (steering->turn_count > 0 && game_player_can_go(game, steering->turns[0])) {
        steering->heading = steering->turns[0];
        drop_first_turn(steering);
    } else if (steering->turn_count > 0) {
        steering->steps_waited++;
    }
    return (Input){steering->heading, drop_mud};
}
