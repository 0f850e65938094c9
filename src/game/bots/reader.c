#include "game/bots/reader.h"

enum { TURNS_A_LOOK = 2, GUESSES = 3, MOST_TRIES = 4, TURNS_IN_HAND = 10 };

/* A moth can sit on the last pellet for ever. After so many turns, walk off to draw it away. */
enum { PATIENCE = 40, MOST_LURE_TURNS = 50 };

void reader_init(Reader *reader, const Game *game)
{
    *reader = (Reader){.guesses = {1}, .least_walk = INT32_MAX};
    lookahead_init(&reader->look, game);
}

void reader_free(Reader *reader)
{
    lookahead_free(&reader->look);
}

/* The wait for a ghost's next search has already been drawn, but the board does not show it. */
static void guess_next_search(Reader *reader, Ghost *ghost, Tick now)
{
    if (ghost->replans_at > now && ghost->replans_at != INT64_MAX) {
        const int usual = max_int((int)ticks_from_ms(ghost->spec.replan_ms), 1);
        ghost->replans_at = now + random_between(&reader->guesses, 1, usual);
    }
}

static void imagine(Reader *reader, const Game *game)
{
    Moment *imagined = &reader->look.rehearsal.game.now;
    rehearsal_follow(&reader->look.rehearsal, game, &game->now);
    imagined->random = (Random){random_next(&reader->guesses)};
    for (int i = 0; i < imagined->ghost_count; i++) {
        guess_next_search(reader, &imagined->ghosts[i], imagined->tick);
    }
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
    Effort effort = reader->look.lure == NO_NODE ? LOOK_BRIEFLY : LOOK_FOR_COVER;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
        imagine(reader, game);
        reader->line = lookahead_best_line(&reader->look, effort);
        if (effort == LOOK_BRIEFLY && (!reader->line.is_safe || !reader->line.gains)) {
            effort = LOOK_HARD;
        } else if (effort == LOOK_HARD && !reader->line.is_safe) {
            effort = LOOK_FOR_COVER;
        } else if (line_holds(reader, game)) {
            return;
        }
    }
}

static NodeId any_floor(Reader *reader, const Grid *grid)
{
    NodeId node;
    do {
        node = (NodeId)random_between(&reader->guesses, 0, (int)grid_size(grid) - 1);
    } while (grid->costs[node] == GRID_WALL);
    return node;
}

/* Begins or ends a spell of luring, and drops the line that was chosen before it. */
static void mind_hunger(Reader *reader, const Game *game)
{
    const bool has_eaten = game->now.pellets_left != reader->pellets_left;
    reader->pellets_left = game->now.pellets_left;
    reader->hungry_turns = (reader->hungry_turns + 1) % (PATIENCE + MOST_LURE_TURNS);
    if (has_eaten || game->now.player.at == reader->look.lure) {
        reader->hungry_turns = 0;
    }
    const int walk = reader->line.walk_left;
    if (has_eaten || reader->look.lure != NO_NODE) {
        reader->least_walk = INT32_MAX;
    } else if (!reader->line.gains && walk > 0 && walk < reader->least_walk) {
        reader->least_walk = walk;
        reader->hungry_turns = 0;
    }
    const bool is_about_to_eat = reader->line.gains && reader->line.is_safe;
    if (reader->hungry_turns == PATIENCE && is_about_to_eat) {
        reader->hungry_turns -= TURNS_IN_HAND;
    }
    const bool should_lure = reader->hungry_turns >= PATIENCE;
    if (should_lure != (reader->look.lure != NO_NODE)) {
        reader->look.lure = should_lure ? any_floor(reader, &game->player_grid) : NO_NODE;
        reader->line.length = reader->taken = 0;
    }
}

Move reader_move(Reader *reader, const Game *game)
{
    mind_hunger(reader, game);
    if (game->now.lives != reader->lives ||
        (reader->taken % TURNS_A_LOOK == 0 &&
         (reader->line.length - reader->taken < TURNS_IN_HAND || !line_holds(reader, game)))) {
        choose_line(reader, game);
    }
    const int next = reader->taken++;
    return next < reader->line.length ? (Move)reader->line.moves[next] : MOVE_WAIT;
}
