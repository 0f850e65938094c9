#include "game/difficulty.h"

#include <stddef.h>

const char *const difficulty_names[] = {"easy", "normal", "hard", NULL};

const Pacing *difficulty_pacing(Difficulty difficulty)
{
    static const Pacing pacings[] = {
        [DIFFICULTY_EASY] = {5, 80, 15, 8, 9},
        [DIFFICULTY_NORMAL] = {3, 100, 20, 7, 6},
        [DIFFICULTY_HARD] = {3, 112, 25, 5, 4},
    };
    return &pacings[difficulty];
}
