/* What makes each kind of ghost itself: where it aims, what tiles cost it, and how it guesses. */
#ifndef GAME_PERSONALITY_H
#define GAME_PERSONALITY_H

#include "game/game.h"

enum { PHANTOM_WALL_COST = 10, SIGHT_COST = 6, FEAR_COST = 12 };

typedef struct {
    const char *idea;
    char glyph;
    int weight;
    int speed;
    int replan_ms;
} Personality;

const Personality *personality_of(GhostKind kind);

/* Fills in all that the level left unset, but for the release time. */
GhostSpec personality_complete(GhostSpec spec);
SearchOptions personality_options(const GhostSpec *spec);

/* The tiles that the ghost walks on. Borrowed from the game. */
const Grid *personality_grid(const Game *game, const Ghost *ghost);

/* The caller frees the result. */
Grid personality_phantom_grid(const Grid *ghost_grid);

NodeId personality_target(const Game *game, const Ghost *ghost);

/* Adds the costs that mud, the player's sight and fear put on a plan; a `sign` of -1 lifts them. */
void personality_add_costs(Grid *grid, GhostKind kind, const Plan *plan, int sign);

#endif
