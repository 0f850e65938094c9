/*
 * The kinds of ghost that a level may name. What each one does is in game/ghosts/, which builds its
 * table from this same list, so a kind that has no file there fails to link.
 */
#ifndef LEVEL_GHOST_KINDS_H
#define LEVEL_GHOST_KINDS_H

#include "base/common.h"

/* Its name, whether walls hold it in, and the first format to have it. A plain G is the first. */
#define GHOST_KINDS(KIND)                                                                          \
    KIND(hunter, true, 1)                                                                          \
    KIND(ambusher, true, 1)                                                                        \
    KIND(stalker, true, 1)                                                                         \
    KIND(phantom, false, 1)                                                                        \
    KIND(drifter, true, 1)                                                                         \
    KIND(thinker, true, 2)                                                                         \
    KIND(moth, true, 2)

#define GHOST_KIND_CONSTANT(name, is_held, format) GHOST_KIND_##name,
typedef enum { GHOST_KINDS(GHOST_KIND_CONSTANT) GHOST_KIND_COUNT } GhostKind;

/* NULL-terminated, in the order of the list. */
extern const char *const ghost_kind_names[];

bool ghost_kind_is_held_by_walls(GhostKind kind);
int ghost_kind_format(GhostKind kind);

#endif
