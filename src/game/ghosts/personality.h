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

/* How it goes about its search while it chases. Only the first ever retreats. */
typedef enum {
    MANNER_AT_ONCE,
    MANNER_THINKS,  /* it makes `expands` expansions a turn, and moves only when it has done */
    MANNER_GLANCES, /* it stops after `expands` expansions */
} Manner;

/* As a speed in a puzzle: more than any route can cost. */
enum { WHOLE_ROUTE = 100 * 1000 * 1000 };

typedef struct {
    char glyph; /* a capital letter */
    Colours colours;
    const char *idea; /* follows "The hunter" */

    Manner manner;

    /* A level may overrule these. */
    int weight; /* of H, in thousandths */
    int speed;  /* percent of the player's */
    int replan_ms;
    int expands;
    int puzzle_speed;    /* 0 for the player's */
    const TieRule *ties; /* NULL for the newest */

    TileCost wall_cost; /* to pass through one; 0 if it cannot */

    /* Both are optional, and serve only while it chases. */
    NodeId (*target)(const Chase *chase); /* where it aims, if not at the player */
    void (*add_costs)(Grid *grid, const Chase *chase, int sign); /* a sign of -1 lifts them again */
} Personality;

#define DECLARE_PERSONALITY(name, is_held, format) extern const Personality personality_##name;
GHOST_KINDS(DECLARE_PERSONALITY)

const Personality *personality_of(GhostKind kind);

/* Fills in all that the level left unset, but for the release time. */
GhostSpec personality_complete(GhostSpec spec, bool is_puzzle);
SearchOptions personality_options(const GhostSpec *spec);

#endif
