#include "game/bots/rehearsal.h"

#include "base/memory.h"

enum { MOST_TILES = 2000 };

bool rehearsal_is_affordable(const Game *game)
{
    return level_size(game->level) <= MOST_TILES && game->now.ghost_count <= REHEARSAL_MOST_GHOSTS;
}

void rehearsal_init(Rehearsal *rehearsal, const Game *real)
{
    Game *game = &rehearsal->game;
    game_init(game, real->level, real->difficulty, 0);
    rehearsal->foods = memory_alloc((size_t)game->now.pellets_left, sizeof(NodeId));
    rehearsal->food_count = 0;
    for (NodeId node = 0; node < level_size(game->level); node++) {
        if (game_has_food(game, node, 0)) {
            rehearsal->foods[rehearsal->food_count++] = node;
        }
    }
}

void rehearsal_free(Rehearsal *rehearsal)
{
    game_free(&rehearsal->game);
    free(rehearsal->foods);
    *rehearsal = (Rehearsal){0};
}

void rehearsal_follow(Rehearsal *rehearsal, const Game *real, const Moment *moment)
{
    moment_assign(&rehearsal->game.now, moment);
    for (int i = 0; i < rehearsal->food_count; i++) {
        const NodeId node = rehearsal->foods[i];
        rehearsal->game.eaten_at[node] = game_has_food(real, node, moment->tick) ? 0 : 1;
    }
}

Position *position_new(const Rehearsal *rehearsal)
{
    const size_t ghosts = (size_t)rehearsal->game.now.ghost_count;
    Position *position = memory_alloc(1, sizeof(Position) + ghosts * sizeof(Ghost) +
                                             (size_t)rehearsal->food_count * sizeof(bool));
    position->moment.ghosts = (Ghost *)(position + 1);
    position->is_eaten = (bool *)(position->moment.ghosts + ghosts);
    return position;
}

void position_save(Position *position, const Rehearsal *rehearsal)
{
    moment_assign(&position->moment, &rehearsal->game.now);
    for (int i = 0; i < rehearsal->food_count; i++) {
        position->is_eaten[i] = rehearsal->game.eaten_at[rehearsal->foods[i]] != 0;
    }
}

void position_load(const Position *position, Rehearsal *rehearsal)
{
    moment_assign(&rehearsal->game.now, &position->moment);
    for (int i = 0; i < rehearsal->food_count; i++) {
        rehearsal->game.eaten_at[rehearsal->foods[i]] = position->is_eaten[i];
    }
}
