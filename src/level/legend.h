/* What each character in a level's grid means. */
#ifndef LEVEL_LEGEND_H
#define LEVEL_LEGEND_H

#include "base/buffer.h"
#include "level/ghost_kinds.h"
#include "search/grid.h"

enum { LEGEND_SIZE = 128, MAX_TERRAIN_COST = 1000, TERRAIN_NAME_SIZE = 64, UNSET = -1 };

typedef enum {
    TILE_UNKNOWN,
    TILE_WALL,
    TILE_FLOOR, /* terrain too: it is floor that costs more */
    TILE_PELLET,
    TILE_POWER,
    TILE_PLAYER,
    TILE_GHOST,
    TILE_EXIT,
    TILE_DOOR,
} TileKind;

/* What a level says about a ghost. The game fills in whatever is UNSET or default. */
typedef struct {
    GhostKind kind;
    const Heuristic *heuristic; /* NULL for the usual */
    int weight;                 /* in thousandths */
    int speed;                  /* percent of the player's */
    int release_ms;             /* how long it waits at home */
    int replan_ms;              /* the average time between its searches */
    int expands;                /* each turn for a thinker, and each search for a moth */
    const TieRule *ties;        /* NULL for the usual */
} GhostSpec;

typedef struct {
    TileKind kind;
    TileCost cost;
    char canonical; /* 'P' for 'p', and so on */
    bool declared;
    char name[TERRAIN_NAME_SIZE];
    GhostSpec ghost;
    uint32_t stands_for; /* see draft/spelling.h */
} Symbol;

typedef struct {
    Symbol symbols[LEGEND_SIZE];
} Legend;

/* A hunter, with nothing set. */
GhostSpec legend_plain_ghost(void);

/* Fills in the symbols that every level has. */
void legend_init(Legend *legend);

static inline const Symbol *legend_get(const Legend *legend, char character)
{
    return &legend->symbols[(uint8_t)character % LEGEND_SIZE];
}

/* Gives a free character a meaning, with default settings. `G` may be declared as a ghost. */
Symbol *legend_declare(Legend *legend, char character, TileKind kind, Error *error);

/* "wall", "marsh, cost 5", "ambusher" and so on. */
void symbol_describe(const Symbol *symbol, Buffer *out);

#endif
