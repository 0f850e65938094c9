/* The same search, slowly: each expansion takes time, so a misleading H keeps it standing. */
#include "game/ghosts/personality.h"

const Personality personality_thinker = {
    .glyph = 'T',
    .colours = {{16, 39}, {BLACK, CYAN}},
    .idea = "stands still to search, then dashes",
    .weight = MILLI,
    .speed = 400,
    .replan_ms = 400,
    .puzzle_speed = WHOLE_ROUTE,
    .ties = &ties_oldest,
    .manner = MANNER_THINKS,
    .expands = 5,
};
