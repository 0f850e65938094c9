/* Plain A*, straight for the player. */
#include "game/ghosts/personality.h"

const Personality personality_hunter = {
    .glyph = 'H',
    .colours = {{231, 160}, {WHITE, RED}},
    .idea = "takes the cheapest path to you",
    .weight = MILLI,
    .speed = 80,
    .replan_ms = 600,
};
