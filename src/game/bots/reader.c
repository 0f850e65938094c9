#include "game/bots/reader.h"

enum { TURNS_A_LOOK = 2, GUESSES = 3, MOST_TRIES = 3, TURNS_IN_HAND = 10 };

void reader_init(Reader *reader, const Game *game)
{
    *reader = (Reader){.guesses = {1}};
    lookahead_init(&reader->look, game);
}

void reader_free(Reader *reader)
{
    lookahead_free(&reader->look);
}

static void imagine(Reader *reader, const Game *game)
{
    rehearsal_follow(&reader->look.rehearsal, game, &game->now);
    reader->look.rehearsal.game.now.random = (Random){random_next(&reader->guesses)};
}

/* Whether the next few moves hold up, whenever the ghosts happen to search. */
static bool line_holds(Reader *reader, const Game *game)
{
    PlayLine soon = reader->line;
    soon.length = min_int(soon.length, reader->taken + TURNS_IN_HAND);
    bool holds = true;
    for (int i = 0; holds && i < GUESSES; i++) {
        imagine(reader, game);
        holds = lookahead_survives(&reader->look, &soon, reader->taken);
    }
    return holds;
}

static void choose_line(Reader *reader, const Game *game)
{
    reader->taken = 0;
    reader->lives = game->now.lives;
    Effort effort = LOOK_BRIEFLY;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
        imagine(reader, game);
        reader->line = lookahead_best_line(&reader->look, effort);
        if (effort == LOOK_BRIEFLY && (!reader->line.is_safe || !reader->line.gains)) {
            effort = LOOK_HARD;
        } else if (line_holds(reader, game)) {
            return;
        }
    }
}

Move reader_move(Reader *reader, const Game *game)
{
    if (game->now.lives != reader->lives ||
        (reader->taken % TURNS_A_LOOK == 0 &&
         (reader->line.length - reader->taken < TURNS_IN_HAND || !line_holds(reader, game)))) {
        choose_line(reader, game);
    }
    const int next = reader->taken++;
    return next < reader->line.length ? (Move)reader->line.moves[next] : MOVE_WAIT;
}
