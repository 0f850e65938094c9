/* Best scores and finished lessons. Each goes by a built-in's name, or a file's absolute path. */
#ifndef PROFILE_PROGRESS_H
#define PROFILE_PROGRESS_H

#include "profile/profile.h"

typedef enum { PACE_REAL_TIME, PACE_TURN_BASED } Pace;

/* The best score with which a level was won, or 0. */
int64_t profile_best_score(const Profile *profile, const char *level, Difficulty difficulty,
                           Pace pace);
void profile_record_score(Profile *profile, const char *level, Difficulty difficulty, Pace pace,
                          int64_t score);

/* The same at either pace. */
int64_t profile_best_of_all(const Profile *profile, const char *level, Difficulty difficulty);

/* Appends "best 2650", "turn-based 3100", both, or nothing. */
void profile_describe_scores(const Profile *profile, const char *level, Difficulty difficulty,
                             Buffer *out);

bool profile_has_finished(const Profile *profile, const char *lesson);
void profile_record_lesson(Profile *profile, const char *lesson);

#endif
