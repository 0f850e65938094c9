/* The levels, puzzles and lessons that make builds in, in the order of their file names. */
#ifndef LEVEL_BUILTIN_H
#define LEVEL_BUILTIN_H

#include "base/common.h"

typedef struct {
    const char *name;
    const uint8_t *bytes;
    size_t length;
} Builtin;

typedef struct {
    const Builtin *items;
    int count;
} BuiltinList;

/* Defined in the file that embed.sh writes. */
extern const BuiltinList builtin_levels;
extern const BuiltinList builtin_puzzles;
extern const BuiltinList builtin_lessons;

/* The one of that name in any letter case, or NULL. */
const Builtin *builtin_named(const BuiltinList *list, const char *name);

#endif
