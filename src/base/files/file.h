/* Reading and saving whole files. */
#ifndef BASE_FILES_FILE_H
#define BASE_FILES_FILE_H

#include "base/buffer.h"
#include "base/error.h"

#include <time.h>

enum { FILE_LIMIT_MIB = 32, FILE_LIMIT = FILE_LIMIT_MIB * 1024 * 1024 };

/* Appends the file, or standard input for "-", to `contents`. Refuses more than FILE_LIMIT. */
bool file_read(const char *path, Buffer *contents, Error *error);

/*
 * Replaces the file all at once or not at all. It keeps its mode, and a symbolic link keeps
 * pointing at it.
 */
bool file_save(const char *path, const Buffer *contents, Error *error);

/* The same without waiting for the disk: safe from a kill, though not from a power cut. */
bool file_save_quickly(const char *path, const Buffer *contents, Error *error);

/* When the file was last written, or 0. */
time_t file_time(const char *path);

typedef struct {
    char text[32];
} Date;

/* The same for people: "2031-01-31 at 09:05". */
Date file_date(const char *path);

bool file_exists(const char *path);
bool file_is_regular(const char *path);
bool file_is_folder(const char *path);

typedef struct {
    enum { LOCK_REFUSED, LOCK_HELD, LOCK_UNSUPPORTED } state;
    int descriptor;
} FileLock;

/* A lock lasts until it is unlocked, or its process ends. Unlocking is safe in any state. */
FileLock file_lock(const char *path, bool wait);
void file_unlock(FileLock *lock);

#endif
