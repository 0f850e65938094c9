#include "fuzz/exercise.h"

#include "profile/progress.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    Profile profile = {.progress.kind = &progress_file, .settings.kind = &settings_file};
    Store *const stores[] = {&profile.progress, &profile.settings};
    for (size_t i = 0; i < COUNT_OF(stores); i++) {
        const bool is_good = store_parse(stores[i], (const char *)bytes, length, &(Error){{0}});
        require(is_good || stores[i]->count == 0, "a damaged file adds nothing");
    }
    const int difficulty = profile_setting(&profile, SETTING_DIFFICULTY);
    require(difficulty >= 0 && difficulty < DIFFICULTY_COUNT, "the difficulty is a real one");
    require(profile_best_score(&profile, "first-night", (Difficulty)difficulty, PACE_REAL_TIME) >=
                0,
            "no score is negative");
    profile_free(&profile);
    return 0;
}
