/*
 * The kinds of ghost that a level may name. What each one does is in game/ghosts/, which builds its
 * table from this same list, so a kind that has no file there fails to link.
 */
#ifndef LEVEL_GHOST_KINDS_H
#define LEVEL_GHOST_KINDS_H

#include "base/common.h"

/* Its name, and whether walls hold it in. The first is what a plain G is. */
#define GHOST_KINDS(KIND)                                                                          \
    KIND(hunter, true)                                                                             \
    KIND(ambusher, true)                                                                           \
    KIND(stalker, true)                                                                            \
    KIND(phantom, false)                                                                           \
    KIND(drifter, true)

#define GHOST_KIND_CONSTANT(name, is_held) GHOST_KIND_##name,
typedef enum { GHOST_KINDS(GHOST_KIND_CONSTANT) GHOST_KIND_COUNT } GhostKind;

/* NULL-terminated, in the order of the list. */
extern const char *const ghost_kind_names[];

bool ghost_kind_is_held_by_walls(GhostKind kind);

#endif
