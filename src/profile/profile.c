#include "profile/profile.h"

#include "base/keyword.h"
#include "base/utf8.h"

#include <stdio.h>
#include <string.h>

static const char *const setting_names[] = {"difficulty",   "turn-based", "ascii", "no-color",
                                            "no-animation", "keyboard",   NULL};
static const char unchanged_key[] = "usual";

static Names values_of(Setting setting)
{
    if (setting == SETTING_KEYBOARD) {
        return key_layout_names();
    }
    return setting == SETTING_DIFFICULTY ? names_of_list(difficulty_names) : (Names){{"no", "yes"}};
}

static bool is_progress(Span key, Span value)
{
    (void)key;
    uint64_t number = 0;
    return span_to_u64(value, &number) && number <= INT64_MAX;
}

static Keeping keep_best(Span key)
{
    if (span_starts_with(key, LATEST_IS_BEST)) {
        return KEEP_LATEST;
    }
    return span_starts_with(key, LOWEST_IS_BEST) ? KEEP_LOWEST : KEEP_HIGHEST;
}

static Keeping keep_latest(Span key)
{
    (void)key;
    return KEEP_LATEST;
}

/* A setting that this version does not know is kept for the one that does. */
static bool is_setting(Span key, Span value)
{
    const int setting = keyword_find(setting_names, key);
    return setting < 0 || keyword_find(values_of((Setting)setting).at, value) >= 0;
}

const StoreKind progress_file = {"progress", FOLDER_STATE, is_progress, keep_best};
const StoreKind settings_file = {"settings", FOLDER_CONFIG, is_setting, keep_latest};

static void note_trouble(Profile *profile, const Error *error)
{
    buffer_printf(&profile->trouble, "%s%s", profile->trouble.length > 0 ? "\n\n" : "",
                  error->message);
}

static StoreKey binding_key(const Keymap *keymap, KeyContext context, const KeyAction *action)
{
    StoreKey key;
    snprintf(key.text, sizeof key.text, "key %s %s %s", keymap->layout->name,
             key_groups[context].name, action->name);
    return key;
}

/* The key that the user chose for an action, or 0. */
static uint32_t chosen_key(const Profile *profile, KeyContext context, const KeyAction *action)
{
    const char *value =
        store_get(&profile->settings, binding_key(&profile->keymap, context, action).text);
    if (value[0] == '\0' || span_is(span_of(value), unchanged_key)) {
        return 0;
    }
    const uint32_t key = utf8_next(&value);
    return *value == '\0' ? key : UTF8_INVALID;
}

/* All are set before any is checked, since two may have changed places. */
static void load_keys(Profile *profile, KeyContext context)
{
    const KeyGroup *group = &key_groups[context];
    Keymap keymap = profile->keymap;
    for (const KeyAction *action = group->actions; action->name != NULL; action++) {
        if (chosen_key(profile, context, action) != 0) {
            keymap_set(&keymap, context, action->usual, chosen_key(profile, context, action));
        }
    }
    for (const KeyAction *action = group->actions; action->name != NULL; action++) {
        if (strchr(group->newer, action->usual) != NULL &&
            chosen_key(profile, context, action) == 0) {
            keymap_give_way(&keymap, context, action->usual);
        }
    }
    for (const KeyAction *action = group->actions; action->name != NULL; action++) {
        const uint32_t key = chosen_key(profile, context, action);
        Error cause;
        Error error;
        if (key != 0 && !keymap_check(&keymap, context, action->usual, key, &cause)) {
            error_set(&error,
                      "In your settings, '%s' will not do: %s. The usual keys serve there until "
                      "you mend it, or reset the keys in Settings.",
                      binding_key(&keymap, context, action).text, cause.message);
            note_trouble(profile, &error);
            return;
        }
    }
    profile->keymap = keymap;
}

static void load_keymap(Profile *profile)
{
    profile->keymap = keymap_of_layout(&key_layouts[profile_setting(profile, SETTING_KEYBOARD)]);
    for (KeyContext context = KEYS_GAME; context < KEYS_CONTEXT_COUNT; context++) {
        load_keys(profile, context);
    }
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
    load_keymap(profile);
}

void profile_free(Profile *profile)
{
    store_free(&profile->progress);
    store_free(&profile->settings);
    buffer_free(&profile->trouble);
}

void profile_put(Profile *profile, Store *store, const char *key, const char *value)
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
    const int index = keyword_find(values_of(setting).at, value);
    if (index >= 0) {
        return index;
    }
    return setting == SETTING_DIFFICULTY ? DIFFICULTY_NORMAL : 0;
}

void profile_cycle_setting(Profile *profile, Setting setting)
{
    const Names values = values_of(setting);
    const char *next = values.at[profile_setting(profile, setting) + 1];
    profile_put(profile, &profile->settings, setting_names[setting],
                next != NULL ? next : values.at[0]);
    if (setting == SETTING_KEYBOARD) {
        load_keymap(profile);
    }
}

bool profile_bind_key(Profile *profile, KeyContext context, const KeyAction *action, uint32_t key,
                      Error *error)
{
    Keymap *keymap = &profile->keymap;
    if (!keymap_check(keymap, context, action->usual, key, error)) {
        return false;
    }
    keymap_set(keymap, context, action->usual, key);
    Buffer value = {0};
    utf8_add(&value, keymap->in_force[context][(uint8_t)action->usual]);
    profile_put(profile, &profile->settings, binding_key(keymap, context, action).text,
                buffer_string(&value));
    buffer_free(&value);
    return true;
}

void profile_reset_keys(Profile *profile)
{
    for (KeyContext context = KEYS_GAME; context < KEYS_CONTEXT_COUNT; context++) {
        for (const KeyAction *action = key_groups[context].actions; action->name != NULL;
             action++) {
            if (chosen_key(profile, context, action) != 0) {
                profile_put(profile, &profile->settings,
                            binding_key(&profile->keymap, context, action).text, unchanged_key);
            }
        }
    }
    profile->keymap = keymap_of_layout(profile->keymap.layout);
}
