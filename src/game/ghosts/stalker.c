/* The same search with other costs, which bring it up from behind. */
#include "game/ghosts/personality.h"

enum { SIGHT_COST = 6, SIGHT_RANGE = 20 };

/* The player sees ahead and to both sides, as far as the next wall, but not behind. */
static void add_sight_costs(Grid *grid, const Chase *chase, int sign)
{
    /* What is left of the player's column and row, which may run right round the level. */
    int unseen[] = {grid->height - 1, grid->width - 1};
    for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
        if (chase->heading != DIRECTION_NONE && way == direction_opposite(chase->heading)) {
            continue;
        }
        NodeId node = grid_open_step(grid, chase->player, way);
        int *left = &unseen[way == DIRECTION_UP || way == DIRECTION_DOWN ? 0 : 1];
        for (int i = 0; *left > 0 && i < SIGHT_RANGE && node != NO_NODE; i++) {
            grid_add_cost(grid, node, sign * SIGHT_COST);
            node = grid_open_step(grid, node, way);
            --*left;
        }
    }
}

const Personality personality_stalker = {
    .glyph = 'S',
    .colours = {{16, 36}, {BLACK, GREEN}},
    .idea = "pays extra for tiles that you can see",
    .weight = MILLI,
    .speed = 80,
    .replan_ms = 600,
    .add_costs = add_sight_costs,
};
