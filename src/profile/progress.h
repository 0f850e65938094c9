/* Scores, medals and lessons. Each goes by a built-in's name, or a file's full path. */
#ifndef PROFILE_PROGRESS_H
#define PROFILE_PROGRESS_H

#include "profile/profile.h"

/* The name under which the best endless score is kept. */
#define ENDLESS_RECORD "endless"
/* How a file's name begins once it is in a key. Such a name is taken as it stands. */
#define FILE_RECORD "file-"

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

typedef enum { MEDAL_NONE, MEDAL_BRONZE, MEDAL_SILVER, MEDAL_GOLD } Medal;

/* Both are in the order of the enum: "bronze", and one star of three. */
extern const char *const medal_names[];
extern const char *const medal_stars[];

/* The two are kept apart, so they may come from different games. */
typedef struct {
    Medal medal;
    int64_t length; /* milliseconds in a level, moves in a puzzle; 0 if it is not known */
} Feat;

/* A win from before there were medals is a bronze. */
Feat profile_level_feat(const Profile *profile, const char *level, Difficulty difficulty,
                        Pace pace);
void profile_record_level_feat(Profile *profile, const char *level, Difficulty difficulty,
                               Pace pace, Feat feat);

Feat profile_puzzle_feat(const Profile *profile, const char *puzzle);
void profile_record_puzzle_feat(Profile *profile, const char *puzzle, Feat feat);

/*
 * The best medal of a level at either pace, or of a puzzle. A record that release 1 kept under a
 * file's name alone may be another file's, so it does not count here.
 */
Medal profile_best_medal(const Profile *profile, const char *name, Difficulty difficulty);
/* The same at any difficulty. */
Medal profile_best_medal_ever(const Profile *profile, const char *name);

/* Whether the solver has ever shown a move of the puzzle. */
bool profile_was_shown(const Profile *profile, const char *puzzle);
void profile_record_shown(Profile *profile, const char *puzzle);

/* A lesson is seen once it is begun, and passed by its check. */
typedef enum { LESSON_NEW, LESSON_SEEN, LESSON_PASSED } LessonState;

/* In the order of the enum. */
extern const char *const lesson_state_names[];

/* A lesson that release 1 recorded as finished is passed. Recording never lowers a state. */
LessonState profile_lesson_state(const Profile *profile, const char *lesson);
void profile_record_lesson_state(Profile *profile, const char *lesson, LessonState state);

/* The page to resume at, from 0. The lesson may have lost pages since, so check it. */
int profile_lesson_page(const Profile *profile, const char *lesson);
void profile_record_lesson_page(Profile *profile, const char *lesson, int page);

/* For a lesson with no check: the most pages, from the first, that have been done unaided. */
int profile_lesson_pages_done(const Profile *profile, const char *lesson);
void profile_record_lesson_pages_done(Profile *profile, const char *lesson, int pages);

/* Whether `judge` has ever passed the user's program. */
bool profile_was_judged(const Profile *profile, bool on_graphs);
void profile_record_judged(Profile *profile, bool on_graphs);

#endif
