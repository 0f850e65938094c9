/* The same search, cut short: with no open list to fall back on, it is led by H alone. */
#include "game/ghosts/personality.h"

const Personality personality_moth = {
    .glyph = 'M',
    .colours = {{16, 112}, {BLACK, GREEN}},
    .idea = "sees a few tiles, and takes the lowest H",
    .weight = MILLI,
    .speed = 200,
    .replan_ms = 300,
    .puzzle_speed = 200,
    .manner = MANNER_GLANCES,
    .expands = 4,
};
