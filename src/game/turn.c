#include "game/turn.h"

#include "base/ascii.h"

const char move_letters[] = "urdl.m";
const char *const move_names[] = {"up", "right", "down", "left", "wait", "drop mud", NULL};

Move move_of_letter(char letter)
{
    Move move = MOVE_UP;
    while (move < MOVE_COUNT &&
           ascii_upper((uint8_t)move_letters[move]) != ascii_upper((uint8_t)letter)) {
        move++;
    }
    return move;
}

Input move_input(Move move)
{
    return (Input){move == MOVE_MUD ? DIRECTION_NONE : (Direction)move, move == MOVE_MUD};
}

bool move_is_possible(const Game *game, Move move)
{
    if (move == MOVE_MUD) {
        return game_can_drop_mud(game);
    }
    return move == MOVE_WAIT || game_player_can_go(game, (Direction)move);
}

int turn_least_ticks(const Game *game, Move move)
{
    return move == MOVE_MUD ? 1 : game->ticks_per_step;
}

void turn_take(Game *game, Move move, TickWatcher watcher)
{
    if (move == MOVE_MUD && !game_can_drop_mud(game)) {
        return;
    }
    const int least_ticks = turn_least_ticks(game, move);
    for (int ticks = 0; game->now.state == STATE_PLAYING &&
                        (ticks < least_ticks || !moment_player_is_ready(&game->now));
         ticks++) {
        game_tick(game, move_input(ticks == 0 ? move : MOVE_WAIT));
        game->now.news.is_mid_turn = ticks + 1 < least_ticks;
        if (watcher.notify != NULL) {
            watcher.notify(watcher.context);
        }
    }
}

void turn_begin_life(Game *game)
{
    while (!moment_is_over(&game->now) && !moment_player_is_ready(&game->now)) {
        game_tick(game, move_input(MOVE_WAIT));
    }
}
