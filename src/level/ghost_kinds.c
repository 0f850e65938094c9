#include "level/ghost_kinds.h"

#define NAME(name, traits, format) #name,
#define TRAITS(name, traits, format) traits,
#define FORMAT(name, traits, format) format,

const char *const ghost_kind_names[] = {GHOST_KINDS(NAME) NULL};

static const unsigned kind_traits[] = {GHOST_KINDS(TRAITS)};

bool ghost_kind_is_held_by_walls(GhostKind kind)
{
    return (kind_traits[kind] & HELD_BY_WALLS) != 0;
}

bool ghost_kind_takes_expands(GhostKind kind)
{
    return (kind_traits[kind] & TAKES_EXPANDS) != 0;
}

int ghost_kind_format(GhostKind kind)
{
    static const int formats[] = {GHOST_KINDS(FORMAT)};
    return formats[kind];
}
