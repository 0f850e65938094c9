/*
 * A small file of `key: value` lines in the user's folders. Each change is merged with what is on
 * disk, under a lock, so two running copies lose nothing. A file that cannot be understood is left
 * as it is, and changes then last only as long as the program. A Store owns its entries.
 */
#ifndef PROFILE_STORE_H
#define PROFILE_STORE_H

#include "base/files/path.h"

enum { STORE_FORMAT = 1, STORE_KEY_SIZE = 128, STORE_VALUE_SIZE = 32 };

/* Which of two values for one key is kept. All but the first compare them as numbers. */
typedef enum { KEEP_LATEST, KEEP_HIGHEST, KEEP_LOWEST } Keeping;

typedef struct {
    const char *name;
    UserFolder folder;
    bool (*accepts)(Span key, Span value);
    Keeping (*keeping)(Span key);
} StoreKind;

typedef struct {
    char text[STORE_KEY_SIZE];
} StoreKey;

typedef struct {
    char key[STORE_KEY_SIZE];
    char value[STORE_VALUE_SIZE];
    bool is_unsaved;
} StoreEntry;

typedef struct {
    const StoreKind *kind;
    StoreEntry *entries;
    size_t count;
    size_t capacity;
} Store;

/* A missing file is an empty store. The store can be used, and must be freed, either way. */
bool store_load(Store *store, const StoreKind *kind, Error *error);

/* Merges in a file's contents, or nothing at all if any of it is wrong. */
bool store_parse(Store *store, const char *bytes, size_t length, Error *error);

/* The value, borrowed, or "". */
const char *store_get(const Store *store, const char *key);

/* The change holds in memory even if it cannot be saved. */
bool store_put(Store *store, const char *key, const char *value, Error *error);
void store_free(Store *store);

#endif
