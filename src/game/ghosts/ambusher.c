/* The same search with another goal. */
#include "game/ghosts/personality.h"

enum { LEAD = 6, POUNCE_DISTANCE = 3 };

/* Follows the player's corridor round its bends, as far as a choice of ways. */
static NodeId ahead_of_player(const Chase *chase)
{
    const Grid *grid = chase->player_grid;
    NodeId node = chase->player;
    Direction way = chase->heading;
    for (int step = 0; step < LEAD && way != DIRECTION_NONE; step++) {
        if (grid_open_step(grid, node, way) == NO_NODE) {
            const Direction right = (Direction)((way + 1) % DIRECTION_NONE);
            const Direction left = direction_opposite(right);
            const bool opens_left = grid_open_step(grid, node, left) != NO_NODE;
            const bool opens_right = grid_open_step(grid, node, right) != NO_NODE;
            if (opens_left == opens_right) {
                break;
            }
            way = opens_left ? left : right;
        }
        node = grid_step(grid, node, way);
    }
    return node;
}

static NodeId target(const Chase *chase)
{
    if (grid_distance(chase->player_grid, chase->ghost, chase->player) <= POUNCE_DISTANCE) {
        return chase->player;
    }
    const NodeId ahead = ahead_of_player(chase);
    return ahead == chase->ghost ? chase->player : ahead;
}

const Personality personality_ambusher = {
    .glyph = 'A',
    .colours = {{16, 212}, {WHITE, MAGENTA}},
    .idea = "aims at the tiles ahead of you",
    .weight = MILLI,
    .speed = 80,
    .replan_ms = 600,
    .target = target,
};
