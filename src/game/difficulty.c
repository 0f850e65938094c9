#include "game/difficulty.h"

#include <stddef.h>

const char *const difficulty_names[] = {"easy", "normal", "hard", NULL};

const Pacing *difficulty_pacing(Difficulty difficulty)
{
    static const Pacing pacings[] = {
        [DIFFICULTY_EASY] = {.lives = 5,
                             .ghost_speed = 80,
                             .chase_seconds = 15,
                             .retreat_seconds = 8,
                             .fright_seconds = 9},
        [DIFFICULTY_NORMAL] = {.lives = 3,
                               .ghost_speed = 100,
                               .chase_seconds = 20,
                               .retreat_seconds = 7,
                               .fright_seconds = 6},
        [DIFFICULTY_HARD] = {.lives = 3,
                             .ghost_speed = 112,
                             .chase_seconds = 25,
                             .retreat_seconds = 5,
                             .fright_seconds = 4},
    };
    return &pacings[difficulty];
}
