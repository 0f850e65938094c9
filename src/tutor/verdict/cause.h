/* Why programs go wrong, and what to tell their authors: one row each. */
#ifndef TUTOR_VERDICT_CAUSE_H
#define TUTOR_VERDICT_CAUSE_H

typedef enum {
    CAUSE_UNKNOWN,
    CAUSE_IGNORES_COSTS,
    CAUSE_IGNORES_G,
    CAUSE_NEVER_IMPROVES,
    CAUSE_OVERESTIMATES,
    CAUSE_STOPS_EARLY,
    CAUSE_ILLEGAL_STEP,
    CAUSE_OFF_THE_EDGE,
    CAUSE_WRONG_WAY,
    CAUSE_REVERSED,
    CAUSE_CRASHES,
    CAUSE_CRASHES_WITH_NO_PATH,
    CAUSE_TOO_SLOW,
    CAUSE_ENDLESS_WITH_NO_PATH,
    CAUSE_STUCK_BEFORE_READING,
    CAUSE_NEVER_READS,
    CAUSE_UNWRITTEN,
    CAUSE_NO_PATH_LINE,
    CAUSE_NEVER_ARRIVES,
    CAUSE_NEVER_SAYS_NONE,
    CAUSE_SWAPS_X_AND_Y,
    CAUSE_SWAPS_SIDES,
    CAUSE_DROPS_AN_END,
    CAUSE_REPEATS_A_PLACE,
    CAUSE_PRINTS_CLOSED_LIST,
    CAUSE_STALE_ORDER,
    CAUSE_IGNORES_H,
    CAUSE_GOES_ON,
    CAUSE_OUT_OF_ORDER,
    CAUSE_G_IS_ONE_STEP,
    CAUSE_G_HOLDS_H,
    CAUSE_COUNT
} Cause;

typedef struct {
    const char *mistake; /* one of the names that scripts rely on, or NULL */
    const char *lesson;  /* NULL only for CAUSE_UNKNOWN */
    const char *advice;
} CauseWords;

extern const CauseWords cause_words[CAUSE_COUNT];

#endif
