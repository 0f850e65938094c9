#include "level/ghost_kinds.h"

#define NAME(name, is_held, format) #name,
#define IS_HELD(name, is_held, format) is_held,
#define FORMAT(name, is_held, format) format,

const char *const ghost_kind_names[] = {GHOST_KINDS(NAME) NULL};

bool ghost_kind_is_held_by_walls(GhostKind kind)
{
    static const bool is_held[] = {GHOST_KINDS(IS_HELD)};
    return is_held[kind];
}

int ghost_kind_format(GhostKind kind)
{
    static const int formats[] = {GHOST_KINDS(FORMAT)};
    return formats[kind];
}
