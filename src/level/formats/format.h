/* What a file format is. Each is a file in this folder that defines one, and a row in table.c. */
#ifndef LEVEL_FORMATS_FORMAT_H
#define LEVEL_FORMATS_FORMAT_H

#include "level/hints.h"

/* Opens another file as a map, in any format. The caller frees the level if it succeeds. */
typedef bool (*MapOpener)(const char *path, Level *map, Error *error);

extern const Hints no_hints;

/* A file being read. Borrows all that it points to. */
typedef struct {
    const Text *text;
    const char *path;
    MapOpener open_map; /* NULL if this file is itself being opened as another's map */
    const Hints *hints;
    Buffer *account; /* where a reader that works out the form says how, in one line */
} Reading;

typedef struct {
    const char *name;   /* for sentences; NULL if it is not a maze by itself */
    const char *suffix; /* of the files that the menus list; NULL for none */

    /*
     * Whether this line, one of the first few of the text, gives the format away. It is NULL
     * if no one line can, and then table.c asks in another way.
     */
    bool (*detect)(const Text *text, Line line);

    /*
     * Fills in an initialised, empty level. It reads on past errors, so that one run can report
     * them all; the level is fit to use only if there were none.
     */
    void (*read)(const Reading *reading, Level *level, Report *report);
} Format;

#endif
