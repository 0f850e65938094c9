/* The levels and lessons that make builds into the program, in the order of their file names. */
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
extern const BuiltinList builtin_lessons;

#endif
