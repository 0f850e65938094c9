#include "profile/progress.h"

#include "base/ascii.h"

#include <assert.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

/* Release 1 knew a file by its name alone, so that two files could share one record. */
typedef enum { BY_PATH, BY_NAME_ALONE } Naming;

/* A file can be called anything, so all but its plainest characters are written as %XX. */
static void add_escaped(Buffer *text, const char *name)
{
    for (; *name != '\0'; name++) {
        const uint8_t byte = (uint8_t)*name;
        const bool is_plain =
            ascii_is_letter(byte) || ascii_is_digit(byte) || strchr("-_.", byte) != NULL;
        buffer_printf(text, is_plain ? "%c" : "%%%02X", byte);
    }
}

/* A long key is cut short, so the hash of a file's path comes before its name. */
static StoreKey key_for(const char *kind, const char *name, Naming naming)
{
    Buffer text = {0};
    buffer_printf(&text, "%s %s", kind, name[0] == '/' ? FILE_RECORD : "");
    if (name[0] == '/' && naming == BY_PATH) {
        Buffer path = {0};
        buffer_add(&path, name);
        buffer_printf(&text, "%016" PRIx64 "-", buffer_fingerprint(&path));
        buffer_free(&path);
    }
    if (span_starts_with(span_of(name), FILE_RECORD)) {
        buffer_add(&text, name);
    } else {
        add_escaped(&text, path_base(name));
    }
    StoreKey key;
    span_copy(span_of(buffer_string(&text)), key.text, sizeof key.text);
    buffer_free(&text);
    return key;
}

static int64_t higher(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static int64_t number_under(const Profile *profile, StoreKey key)
{
    uint64_t number = 0;
    return span_to_u64(span_of(store_get(&profile->progress, key.text)), &number) ? (int64_t)number
                                                                                  : 0;
}

static int64_t record_of(const Profile *profile, const char *kind, const char *name)
{
    return higher(number_under(profile, key_for(kind, name, BY_PATH)),
                  number_under(profile, key_for(kind, name, BY_NAME_ALONE)));
}

static StoreKey score_kind(Difficulty difficulty, Pace pace)
{
    StoreKey kind;
    snprintf(kind.text, sizeof kind.text, "%s%s", difficulty_names[difficulty],
             pace == PACE_TURN_BASED ? " turn-based" : "");
    return kind;
}

int64_t profile_best_score(const Profile *profile, const char *level, Difficulty difficulty,
                           Pace pace)
{
    return record_of(profile, score_kind(difficulty, pace).text, level);
}

static void put_number(Profile *profile, StoreKey key, int64_t number)
{
    char value[STORE_VALUE_SIZE];
    snprintf(value, sizeof value, "%" PRId64, number);
    profile_put(profile, &profile->progress, key.text, value);
}

void profile_record_score(Profile *profile, const char *level, Difficulty difficulty, Pace pace,
                          int64_t score)
{
    put_number(profile, key_for(score_kind(difficulty, pace).text, level, BY_PATH), score);
}

int64_t profile_best_of_all(const Profile *profile, const char *level, Difficulty difficulty)
{
    return higher(profile_best_score(profile, level, difficulty, PACE_REAL_TIME),
                  profile_best_score(profile, level, difficulty, PACE_TURN_BASED));
}

void profile_describe_scores(const Profile *profile, const char *level, Difficulty difficulty,
                             Buffer *out)
{
    const int64_t real_time = profile_best_score(profile, level, difficulty, PACE_REAL_TIME);
    const int64_t turn_based = profile_best_score(profile, level, difficulty, PACE_TURN_BASED);
    if (real_time > 0) {
        buffer_printf(out, "best %" PRId64 "%s", real_time, turn_based > 0 ? ", " : "");
    }
    if (turn_based > 0) {
        buffer_printf(out, "turn-based %" PRId64, turn_based);
    }
}

const char *const medal_names[] = {"none", "bronze", "silver", "gold"};
const char *const medal_stars[] = {"", "★☆☆", "★★☆", "★★★"};

static const char puzzle_kind[] = "puzzle";

static StoreKey feat_key(const char *measure, const char *kind, const char *name)
{
    Buffer text = {0};
    buffer_printf(&text, "%s %s", measure, kind);
    const StoreKey key = key_for(buffer_string(&text), name, BY_PATH);
    buffer_free(&text);
    return key;
}

static StoreKey length_key(const char *kind, const char *name)
{
    return feat_key(kind == puzzle_kind ? LOWEST_IS_BEST "moves" : LOWEST_IS_BEST "ms", kind, name);
}

static Feat feat_of(const Profile *profile, const char *kind, const char *name)
{
    const int64_t medal = number_under(profile, feat_key("medal", kind, name));
    return (Feat){medal < MEDAL_GOLD ? (Medal)medal : MEDAL_GOLD,
                  number_under(profile, length_key(kind, name))};
}

static void record_feat(Profile *profile, const char *kind, const char *name, Feat feat)
{
    put_number(profile, feat_key("medal", kind, name), feat.medal);
    put_number(profile, length_key(kind, name), feat.length);
}

Feat profile_level_feat(const Profile *profile, const char *level, Difficulty difficulty, Pace pace)
{
    Feat feat = feat_of(profile, score_kind(difficulty, pace).text, level);
    if (feat.medal == MEDAL_NONE && profile_best_score(profile, level, difficulty, pace) > 0) {
        feat.medal = MEDAL_BRONZE;
    }
    return feat;
}

void profile_record_level_feat(Profile *profile, const char *level, Difficulty difficulty,
                               Pace pace, Feat feat)
{
    record_feat(profile, score_kind(difficulty, pace).text, level, feat);
}

Feat profile_puzzle_feat(const Profile *profile, const char *puzzle)
{
    return feat_of(profile, puzzle_kind, puzzle);
}

void profile_record_puzzle_feat(Profile *profile, const char *puzzle, Feat feat)
{
    record_feat(profile, puzzle_kind, puzzle, feat);
}

Medal profile_best_medal(const Profile *profile, const char *name, Difficulty difficulty)
{
    Medal best = profile_puzzle_feat(profile, name).medal;
    for (Pace pace = PACE_REAL_TIME; pace <= PACE_TURN_BASED; pace++) {
        if (number_under(profile, key_for(score_kind(difficulty, pace).text, name, BY_PATH)) > 0) {
            best = (Medal)higher(best, profile_level_feat(profile, name, difficulty, pace).medal);
        }
    }
    return best;
}

Medal profile_best_medal_ever(const Profile *profile, const char *name)
{
    Medal best = MEDAL_NONE;
    for (Difficulty difficulty = 0; difficulty_names[difficulty] != NULL; difficulty++) {
        best = (Medal)higher(best, profile_best_medal(profile, name, difficulty));
    }
    return best;
}

bool profile_was_shown(const Profile *profile, const char *puzzle)
{
    return number_under(profile, feat_key("shown", puzzle_kind, puzzle)) > 0;
}

void profile_record_shown(Profile *profile, const char *puzzle)
{
    put_number(profile, feat_key("shown", puzzle_kind, puzzle), 1);
}

const char *const lesson_state_names[] = {"new", "seen", "passed"};

static const char lesson_kind[] = "lesson";

/* Release 1 takes any number under a lesson's own key for finished, so seen has another key. */
static StoreKey lesson_key(const char *lesson, LessonState state)
{
    return state == LESSON_PASSED ? key_for(lesson_kind, lesson, BY_PATH)
                                  : feat_key("seen", lesson_kind, lesson);
}

LessonState profile_lesson_state(const Profile *profile, const char *lesson)
{
    if (record_of(profile, lesson_kind, lesson) > 0) {
        return LESSON_PASSED;
    }
    return number_under(profile, lesson_key(lesson, LESSON_SEEN)) > 0 ? LESSON_SEEN : LESSON_NEW;
}

void profile_record_lesson_state(Profile *profile, const char *lesson, LessonState state)
{
    if (state > profile_lesson_state(profile, lesson)) {
        put_number(profile, lesson_key(lesson, state), 1);
    }
}

static StoreKey page_key(const char *lesson)
{
    return feat_key(LATEST_IS_BEST "page", lesson_kind, lesson);
}

int profile_lesson_page(const Profile *profile, const char *lesson)
{
    const int64_t page = number_under(profile, page_key(lesson));
    return page < INT_MAX ? (int)page : 0;
}

void profile_record_lesson_page(Profile *profile, const char *lesson, int page)
{
    assert(page >= 0);
    put_number(profile, page_key(lesson), page);
}

static StoreKey pages_done_key(const char *lesson)
{
    return feat_key("pages", lesson_kind, lesson);
}

int profile_lesson_pages_done(const Profile *profile, const char *lesson)
{
    const int64_t pages = number_under(profile, pages_done_key(lesson));
    return pages < INT_MAX ? (int)pages : 0;
}

void profile_record_lesson_pages_done(Profile *profile, const char *lesson, int pages)
{
    assert(pages >= 0);
    put_number(profile, pages_done_key(lesson), pages);
}

static StoreKey judge_key(bool on_graphs)
{
    return key_for("judge", on_graphs ? "graphs" : "grids", BY_PATH);
}

bool profile_was_judged(const Profile *profile, bool on_graphs)
{
    return number_under(profile, judge_key(on_graphs)) > 0;
}

void profile_record_judged(Profile *profile, bool on_graphs)
{
    put_number(profile, judge_key(on_graphs), 1);
}
