/* The same search on another grid, where a wall is only dear. */
#include "game/ghosts/personality.h"

const Personality personality_phantom = {
    .glyph = 'P',
    .colours = {{16, 147}, {BLACK, CYAN}},
    .idea = "goes through walls, at ten times the cost",
    .weight = MILLI,
    .speed = 70,
    .replan_ms = 800,
    .wall_cost = 10,
};
