/*
 * The floor on which a populated maze is played: all of a small maze, or the part of a large one
 * that is nearest a tile. It spaces pieces out, by knowing how far each spot is from those marked.
 * An Arena owns nothing, and its size does not grow with the maze.
 */
#ifndef LEVEL_EDIT_ARENA_H
#define LEVEL_EDIT_ARENA_H

#include "base/random.h"
#include "level/level.h"

enum { ARENA_SPOTS = 450 };

typedef struct {
    NodeId node;
    int links[DIRECTION_NONE]; /* the spots beside it */
    int link_count;
    int steps; /* from the nearest marked spot */
} Spot;

typedef struct {
    Spot spots[ARENA_SPOTS]; /* the centre, which is marked, and then the cheapest to reach first */
    int count;
    int dearest_ground; /* the dearest terrain that may give way to a piece; 1 for none */
} Arena;

/* The centre must be floor on the grid, which is the player's view of the level. */
void arena_init(Arena *arena, const Level *level, const Grid *grid, NodeId centre);

/* The spots on which a piece may be put. One may take a pellet's place. */
int arena_count_free(const Arena *arena, const Level *level);

/* The spots that are on no loop, and on no way between two: there, a ghost cannot be gone round. */
int arena_count_dead_ends(const Arena *arena);

void arena_mark(Arena *arena, int spot);

/* A free spot that is about `steps` from the nearest mark, or as far as can be; or UNSET. */
int arena_choose(const Arena *arena, const Level *level, int steps, Random *random);

/* The same, but it would rather have a spot that is in nobody's way, such as a dead end's tip. */
int arena_choose_aside(const Arena *arena, const Level *level, int steps, Random *random);

#endif
