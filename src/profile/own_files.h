/* The user's own lessons, levels and puzzles, as far as the progress file knows of them. */
#ifndef PROFILE_OWN_FILES_H
#define PROFILE_OWN_FILES_H

#include "profile/progress.h"

/* A record has a file's name and a hash of its path, so the file itself cannot be found again. */
typedef struct {
    char record[STORE_KEY_SIZE]; /* stands for its path in all of profile/progress.h */
    char name[STORE_KEY_SIZE];   /* any bytes at all; a long one is cut short */
} OwnFile;

/* In the order of their first records. It owns its items. */
typedef struct {
    OwnFile *items;
    size_t count;
    size_t capacity;
} OwnFiles;

OwnFiles own_files_of(const Profile *profile);
void own_files_free(OwnFiles *files);

#endif
