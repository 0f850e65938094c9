#include "profile/profile.h"

#include "base/keyword.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char *const setting_names[] = {"difficulty", "turn-based", "ascii", "no-color", NULL};
static const char *const no_yes[] = {"no", "yes", NULL};

typedef struct {
    char text[STORE_KEY_SIZE];
} Key;

static const char *const *values_of(Setting setting)
{
    return setting == SETTING_DIFFICULTY ? difficulty_names : no_yes;
}

static bool is_progress(Span key, Span value)
{
    (void)key;
    uint64_t number = 0;
    return span_to_u64(value, &number) && number <= INT64_MAX;
}

/* A setting that this version does not know is kept for the one that does. */
static bool is_setting(Span key, Span value)
{
    const int setting = keyword_find(setting_names, key);
    return setting < 0 || keyword_find(values_of((Setting)setting), value) >= 0;
}

const StoreKind progress_file = {"progress", FOLDER_STATE, is_progress, true};
const StoreKind settings_file = {"settings", FOLDER_CONFIG, is_setting, false};

static void note_trouble(Profile *profile, const Error *error)
{
    buffer_printf(&profile->trouble, "%s%s", profile->trouble.length > 0 ? "\n\n" : "",
                  error->message);
}

void profile_load(Profile *profile)
{
    *profile = (Profile){0};
    Error error;
    if (!store_load(&profile->progress, &progress_file, &error)) {
        note_trouble(profile, &error);
    }
    if (!store_load(&profile->settings, &settings_file, &error)) {
        note_trouble(profile, &error);
    }
}

void profile_free(Profile *profile)
{
    store_free(&profile->progress);
    store_free(&profile->settings);
    buffer_free(&profile->trouble);
}

static void put(Profile *profile, Store *store, const char *key, const char *value)
{
    Error error;
    if (!store_put(store, key, value, &error) && !profile->has_warned) {
        note_trouble(profile, &error);
        profile->has_warned = true;
    }
}

int profile_setting(const Profile *profile, Setting setting)
{
    const Span value = span_of(store_get(&profile->settings, setting_names[setting]));
    const int index = keyword_find(values_of(setting), value);
    if (index >= 0) {
        return index;
    }
    return setting == SETTING_DIFFICULTY ? DIFFICULTY_NORMAL : 0;
}

void profile_cycle_setting(Profile *profile, Setting setting)
{
    const char *const *values = values_of(setting);
    const char *next = values[profile_setting(profile, setting) + 1];
    put(profile, &profile->settings, setting_names[setting], next != NULL ? next : values[0]);
}

/* A file can be called anything, so all but its plainest characters are written as %XX. */
static Key key_for(const char *kind, const char *name)
{
    Buffer text = {0};
    buffer_printf(&text, "%s ", kind);
    for (; *name != '\0'; name++) {
        const uint8_t byte = (uint8_t)*name;
        const bool is_plain = byte < 0x80 && (isalnum(byte) || strchr("-_.", byte) != NULL);
        buffer_printf(&text, is_plain ? "%c" : "%%%02X", byte);
    }
    Key key;
    span_copy(span_of(buffer_string(&text)), key.text, sizeof key.text);
    buffer_free(&text);
    return key;
}

static Key score_key(const char *level, Difficulty difficulty)
{
    return key_for(difficulty_names[difficulty], level);
}

static Key lesson_key(const char *lesson)
{
    return key_for("lesson", lesson);
}

static int64_t progress_number(const Profile *profile, Key key)
{
    uint64_t number = 0;
    return span_to_u64(span_of(store_get(&profile->progress, key.text)), &number) ? (int64_t)number
                                                                                  : 0;
}

int64_t profile_best_score(const Profile *profile, const char *level, Difficulty difficulty)
{
    return progress_number(profile, score_key(level, difficulty));
}

void profile_record_score(Profile *profile, const char *level, Difficulty difficulty, int64_t score)
{
    char value[STORE_VALUE_SIZE];
    snprintf(value, sizeof value, "%" PRId64, score);
    put(profile, &profile->progress, score_key(level, difficulty).text, value);
}

bool profile_has_finished(const Profile *profile, const char *lesson)
{
    return progress_number(profile, lesson_key(lesson)) > 0;
}

void profile_record_lesson(Profile *profile, const char *lesson)
{
    put(profile, &profile->progress, lesson_key(lesson).text, "1");
}
