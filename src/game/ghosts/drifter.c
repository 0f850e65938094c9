/* The same search with too high an H: quick, and not always right. */
#include "game/ghosts/personality.h"

const Personality personality_drifter = {
    .glyph = 'D',
    .colours = {{16, 208}, {BLACK, WHITE}},
    .idea = "overestimates H, so it can be led astray",
    .weight = 5 * MILLI,
    .speed = 90,
    .replan_ms = 2500,
};
