#include "profile/overview.h"

#include "base/json.h"
#include "level/formats/source.h"
#include "profile/course.h"
#include "profile/own_files.h"

static const char *truth(bool holds)
{
    return holds ? "true" : "false";
}

/* A comma goes before each member or item but the first. */
static void separate(Buffer *out)
{
    const char last = out->bytes[out->length - 1];
    buffer_add(out, last == '{' || last == '[' ? "" : ",");
}

static void add_member(Buffer *out, const char *key, const char *value)
{
    separate(out);
    buffer_printf(out, "\"%s\":%s", key, value);
}

static void add_text(Buffer *out, const char *key, const char *text)
{
    add_member(out, key, "");
    json_add_string(out, text);
}

/* A record of 0 is no record. */
static void add_record(Buffer *out, const char *key, int64_t number)
{
    add_member(out, key, number > 0 ? "" : "null");
    if (number > 0) {
        buffer_printf(out, "%" PRId64, number);
    }
}

static void add_medal(Buffer *out, Medal medal)
{
    add_text(out, "medal", medal != MEDAL_NONE ? medal_names[medal] : NULL);
}

static void begin_item(Buffer *out)
{
    separate(out);
    buffer_add(out, "{");
}

/* Each adds the members that tell of one kind of record. */
typedef void (*Describer)(const Profile *profile, const char *record, Buffer *out);

static void describe_lesson(const Profile *profile, const char *record, Buffer *out)
{
    add_text(out, "state", lesson_state_names[profile_lesson_state(profile, record)]);
    add_record(out, "page", course_page_left_at(profile, record));
}

static void describe_puzzle(const Profile *profile, const char *record, Buffer *out)
{
    const Feat feat = profile_puzzle_feat(profile, record);
    add_medal(out, feat.medal);
    add_record(out, "moves", feat.length);
}

static void add_scores(const Profile *profile, const char *record, bool has_medals, Buffer *out)
{
    add_member(out, "records", "[");
    for (Difficulty difficulty = 0; difficulty_names[difficulty] != NULL; difficulty++) {
        for (Pace pace = PACE_REAL_TIME; pace <= PACE_TURN_BASED; pace++) {
            const int64_t score = profile_best_score(profile, record, difficulty, pace);
            if (score == 0) {
                continue;
            }
            begin_item(out);
            add_text(out, "difficulty", difficulty_names[difficulty]);
            add_member(out, "turn_based", truth(pace == PACE_TURN_BASED));
            add_record(out, "score", score);
            if (has_medals) {
                const Feat feat = profile_level_feat(profile, record, difficulty, pace);
                add_medal(out, feat.medal);
                add_record(out, "milliseconds", feat.length);
            }
            buffer_add(out, "}");
        }
    }
    buffer_add(out, "]");
}

static void describe_level(const Profile *profile, const char *record, Buffer *out)
{
    add_medal(out, profile_best_medal_ever(profile, record));
    add_scores(profile, record, true, out);
}

static bool is_solved(const Profile *profile, const char *record)
{
    return profile_puzzle_feat(profile, record).medal != MEDAL_NONE;
}

static bool is_won(const Profile *profile, const char *record)
{
    return !is_solved(profile, record) && profile_best_medal_ever(profile, record) != MEDAL_NONE;
}

typedef struct {
    const char *key;
    const BuiltinList *builtins;
    Describer describe;
    bool (*has_record)(const Profile *profile, const char *record);
} Section;

static const Section sections[] = {{"lessons", &builtin_lessons, describe_lesson, course_has_begun},
                                   {"puzzles", &builtin_puzzles, describe_puzzle, is_solved},
                                   {"levels", &builtin_levels, describe_level, is_won}};

static void add_builtins(const Profile *profile, const Section *section, Buffer *out)
{
    const Chapter core = course_core();
    add_member(out, section->key, "[");
    for (int i = 0; i < section->builtins->count; i++) {
        Source source;
        source_open_builtin(&source, &section->builtins->items[i]);
        const Header *header = &source.level.header;
        begin_item(out);
        add_text(out, "name", source.name);
        section->describe(profile, source.name, out);
        add_text(out, "title", source_title(&source));
        add_text(out, "chapter", header->chapter);
        if (section->builtins == &builtin_lessons) {
            add_member(out, "core", truth(i < core.count));
        } else {
            add_text(out, "lesson", header->see[0] != '\0' ? header->see : NULL);
        }
        buffer_add(out, "}");
        source_free(&source);
    }
    buffer_add(out, "]");
}

static void add_own_files(const Profile *profile, const Section *section, Buffer *out)
{
    OwnFiles files = own_files_of(profile);
    add_member(out, section->key, "[");
    for (size_t i = 0; i < files.count; i++) {
        if (section->has_record(profile, files.items[i].record)) {
            begin_item(out);
            add_text(out, "name", files.items[i].name);
            section->describe(profile, files.items[i].record, out);
            buffer_add(out, "}");
        }
    }
    buffer_add(out, "]");
    own_files_free(&files);
}

void overview_in_json(const Profile *profile, Buffer *out)
{
    const Builtin *next = course_next_lesson(profile);
    buffer_add(out, "{");
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        add_builtins(profile, &sections[i], out);
    }
    add_member(out, "endless", "{");
    add_scores(profile, ENDLESS_RECORD, false, out);
    buffer_add(out, "}");
    add_member(out, "own", "{");
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        add_own_files(profile, &sections[i], out);
    }
    buffer_printf(out, "},\"judge\":{\"grids\":%s,\"graphs\":%s}",
                  truth(profile_was_judged(profile, false)),
                  truth(profile_was_judged(profile, true)));
    add_text(out, "next_lesson", next != NULL ? next->name : NULL);
    buffer_add(out, "}\n");
}
