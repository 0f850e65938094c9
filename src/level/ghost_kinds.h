/*
 * The kinds of ghost that a level may name. What each one does is in game/ghosts/, which builds its
 * table from this same list, so a kind that has no file there fails to link.
 */
#ifndef LEVEL_GHOST_KINDS_H
#define LEVEL_GHOST_KINDS_H

#include "base/common.h"

/* What the lint must know of a kind. */
enum { HELD_BY_WALLS = 1 << 0, TAKES_EXPANDS = 1 << 1 };

/* Its name, its traits, and the first format to have it. A plain G is the first. */
#define GHOST_KINDS(KIND)                                                                          \
    KIND(hunter, HELD_BY_WALLS, 1)                                                                 \
    KIND(ambusher, HELD_BY_WALLS, 1)                                                               \
    KIND(stalker, HELD_BY_WALLS, 1)                                                                \
    KIND(phantom, 0, 1)                                                                            \
    KIND(drifter, HELD_BY_WALLS, 1)                                                                \
    KIND(thinker, HELD_BY_WALLS | TAKES_EXPANDS, 2)                                                \
    KIND(moth, HELD_BY_WALLS | TAKES_EXPANDS, 2)

#define GHOST_KIND_CONSTANT(name, traits, format) GHOST_KIND_##name,
typedef enum { GHOST_KINDS(GHOST_KIND_CONSTANT) GHOST_KIND_COUNT } GhostKind;

/* NULL-terminated, in the order of the list. */
extern const char *const ghost_kind_names[];

bool ghost_kind_is_held_by_walls(GhostKind kind);
bool ghost_kind_takes_expands(GhostKind kind);
int ghost_kind_format(GhostKind kind);

#endif
