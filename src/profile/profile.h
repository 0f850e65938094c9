/* What is remembered between runs: best scores, finished lessons and settings. */
#ifndef PROFILE_PROFILE_H
#define PROFILE_PROFILE_H

#include "base/buffer.h"
#include "game/difficulty.h"
#include "profile/store.h"

typedef enum {
    SETTING_DIFFICULTY, /* a Difficulty; the rest are 0 or 1 */
    SETTING_TURN_BASED,
    SETTING_ASCII,
    SETTING_NO_COLOUR,
    SETTING_COUNT
} Setting;

typedef struct {
    Store progress;
    Store settings;
    Buffer trouble; /* what went wrong with the files, until the user has been told */
    bool has_warned;
} Profile;

extern const StoreKind progress_file;
extern const StoreKind settings_file;

void profile_load(Profile *profile);
void profile_free(Profile *profile);

int profile_setting(const Profile *profile, Setting setting);

/* Moves a setting on to its next value, and saves it. */
void profile_cycle_setting(Profile *profile, Setting setting);

/* The best score with which a level was won, or 0. */
int64_t profile_best_score(const Profile *profile, const char *level, Difficulty difficulty);
void profile_record_score(Profile *profile, const char *level, Difficulty difficulty,
                          int64_t score);

bool profile_has_finished(const Profile *profile, const char *lesson);
void profile_record_lesson(Profile *profile, const char *lesson);

#endif
