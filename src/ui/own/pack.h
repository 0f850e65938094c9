/* A folder of levels, in the order of their names. A Pack owns all but its hints. */
#ifndef UI_OWN_PACK_H
#define UI_OWN_PACK_H

#include "ui/own/fitness.h"

typedef struct {
    char *path;
    char *record_name;
    Buffer title;
    Buffer note; /* its intro; or if it is broken, the cause */
    Fitness fitness;
} PackLevel;

typedef struct {
    char *name;
    const Hints *hints;
    PackLevel *levels; /* broken ones too */
    int count;
    Buffer others; /* the names of the files that are not levels, unless they are hidden */
    int other_count;
} Pack;

/* Fails if the folder has no level at all. The pack must be freed either way. */
bool pack_open(Pack *pack, const char *folder, const Hints *hints, Error *error);
void pack_free(Pack *pack);

int pack_count_broken(const Pack *pack);

/* Reads a level afresh, since it may have been mended or spoilt. The caller frees the source. */
void pack_read_level(Pack *pack, int index, Source *source);

#endif
