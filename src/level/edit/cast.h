/* Which ghosts and pellets suit an arena, and where they go. The player is at its centre. */
#ifndef LEVEL_EDIT_CAST_H
#define LEVEL_EDIT_CAST_H

#include "level/edit/arena.h"

/* Each adds as many as there is room for, which may be none. */
void cast_add_ghosts(Level *level, Arena *arena, Random *random);
void cast_add_power_pellets(Level *level, Arena *arena, Random *random);
void cast_add_pellets(Level *level, Arena *arena, Random *random);

#endif
