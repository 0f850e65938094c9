/* What is remembered between runs: best scores, finished lessons and settings. */
#ifndef PROFILE_PROFILE_H
#define PROFILE_PROFILE_H

#include "base/buffer.h"
#include "game/difficulty.h"
#include "profile/keymap.h"
#include "profile/store.h"

typedef enum {
    SETTING_DIFFICULTY, /* a Difficulty */
    SETTING_TURN_BASED, /* these four are 0 or 1 */
    SETTING_ASCII,
    SETTING_NO_COLOUR,
    SETTING_NO_ANIMATION,
    SETTING_KEYBOARD, /* an index into key_layouts */
    SETTING_COUNT
} Setting;

typedef struct {
    Store progress;
    Store settings;
    Keymap keymap;
    Buffer trouble; /* what went wrong with the files, until the user has been told */
    bool has_warned;
} Profile;

/* How a key of progress begins if it is a time, or a count of moves. */
#define LOWEST_IS_BEST "least "
/* And if it is a place to come back to, which can go down as well as up. */
#define LATEST_IS_BEST "latest "

extern const StoreKind progress_file;
extern const StoreKind settings_file;

void profile_load(Profile *profile);
void profile_free(Profile *profile);

int profile_setting(const Profile *profile, Setting setting);

/* Moves a setting on to its next value, and saves it. */
void profile_cycle_setting(Profile *profile, Setting setting);

/* Each keyboard keeps its own changes. A key that clashes is refused, and nothing changes. */
bool profile_bind_key(Profile *profile, KeyContext context, const KeyAction *action, uint32_t key,
                      Error *error);
void profile_reset_keys(Profile *profile);

/* Saves a value in one of its stores, and notes the first failure as trouble. */
void profile_put(Profile *profile, Store *store, const char *key, const char *value);

#endif
