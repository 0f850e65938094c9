/*
 * What makes a kind of ghost itself. Each kind is a file in this folder that defines one of these,
 * and a line in level/ghost_kinds.h. The rules, the board, the help and the editor all read them.
 */
#ifndef GAME_GHOSTS_PERSONALITY_H
#define GAME_GHOSTS_PERSONALITY_H

#include "base/colour.h"
#include "level/legend.h"

/* What a ghost knows as it sets out to chase. Borrows the grid. */
typedef struct {
    const Grid *player_grid; /* where the player can walk */
    NodeId ghost;
    NodeId player;
    Direction heading; /* the player's, or DIRECTION_NONE */
} Chase;

typedef struct {
    char glyph; /* a capital letter */
    Colours colours;
    const char *idea; /* follows "The hunter" */

    /* A level may overrule these three. */
    int weight; /* of H, in thousandths */
    int speed;  /* percent of the player's */
    int replan_ms;

    TileCost wall_cost; /* to pass through one; 0 if it cannot */

    /* Both are optional, and serve only while it chases. */
    NodeId (*target)(const Chase *chase); /* where it aims, if not at the player */
    void (*add_costs)(Grid *grid, const Chase *chase, int sign); /* a sign of -1 lifts them again */
} Personality;

#define DECLARE_PERSONALITY(name, is_held) extern const Personality personality_##name;
GHOST_KINDS(DECLARE_PERSONALITY)

const Personality *personality_of(GhostKind kind);

/* Fills in all that the level left unset, but for the release time. */
GhostSpec personality_complete(GhostSpec spec);
SearchOptions personality_options(const GhostSpec *spec);

#endif
