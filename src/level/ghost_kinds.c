#include "level/ghost_kinds.h"

#define NAME(name, is_held) #name,
#define IS_HELD(name, is_held) is_held,

const char *const ghost_kind_names[] = {GHOST_KINDS(NAME) NULL};

bool ghost_kind_is_held_by_walls(GhostKind kind)
{
    static const bool is_held[] = {GHOST_KINDS(IS_HELD)};
    return is_held[kind];
}
