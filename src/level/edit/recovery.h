/*
 * Copies of unsaved work, in the user's state folder. An editor keeps one up to date, and holds its
 * lock; work that is discarded goes on a shelf of its own. A copy is a level file, mistakes and
 * all, whose first line is a comment that says where the work belongs.
 */
#ifndef LEVEL_EDIT_RECOVERY_H
#define LEVEL_EDIT_RECOVERY_H

#include "base/files/file.h"
#include "base/files/path.h"
#include "level/level.h"

enum { MOST_DISCARDED = 50 };

typedef enum { SHELF_UNSAVED, SHELF_DISCARDED } Shelf;

/* Where some work belongs. Owns the name. */
typedef struct {
    char *name;           /* a file's path, a built-in's name, or NULL for a new level */
    bool is_own_file;     /* it is saved there; otherwise it only began there */
    uint64_t fingerprint; /* of its own file, when that was last read or written */
} Origin;

/* An editor's hold on its copy. `Recovery recovery = {0};` has none yet. Owns the path. */
typedef struct {
    char *path;
    FileLock lock;
} Recovery;

bool recovery_write(Recovery *recovery, const Level *level, const Origin *origin, Error *error);

/* Takes over a copy, unless the editor that wrote it is still running. */
bool recovery_claim(Recovery *recovery, const char *path);

/* Both let go of the copy, and the second deletes it. */
void recovery_release(Recovery *recovery);
void recovery_remove(Recovery *recovery);

/* Puts work on the shelf of what was discarded, which keeps the latest MOST_DISCARDED. */
bool recovery_shelve(const Level *level, const Origin *origin, Error *error);

/* The same for a file that is about to be overwritten, byte for byte. */
bool recovery_shelve_file(const char *path, Error *error);

/* The newest first. The caller frees the list. */
PathList recovery_list(Shelf shelf);

/* On success the caller frees the draft, which may have no rows, and the origin's name. */
bool recovery_read(const char *path, Level *level, Origin *origin, Error *error);

#endif
