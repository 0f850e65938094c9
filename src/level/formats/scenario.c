#include "level/formats/scenario.h"

#include "base/files/path.h"
#include "base/memory.h"
#include "level/formats/clues.h"

#include <assert.h>
#include <string.h>

enum { NUMBERS_AFTER_MAP = 7 };

static Span take_last_word(Span *rest)
{
    size_t length = rest->length;
    while (length > 0 && rest->start[length - 1] != ' ' && rest->start[length - 1] != '\t') {
        length--;
    }
    const Span word = span_skip(*rest, length);
    *rest = span_trim((Span){rest->start, length});
    return word;
}

static Span without_folders(Span path)
{
    size_t start = path.length;
    while (start > 0 && path.start[start - 1] != '/' && path.start[start - 1] != '\\') {
        start--;
    }
    return span_skip(path, start);
}

static bool read_length(Span word, double *length)
{
    char text[40];
    char *end = NULL;
    if (!span_copy(word, text, sizeof text) || strspn(text, "0123456789.eE+") != word.length) {
        return false;
    }
    *length = strtod(text, &end);
    return end != text && *end == '\0' && *length < 1e12;
}

static bool read_numbers(const Span words[], ScenarioProblem *problem, Report *report)
{
    static const char *const names[] = {"width",   "height", "start x",
                                        "start y", "goal x", "goal y"};
    int *const targets[] = {&problem->map_size.x, &problem->map_size.y, &problem->start.x,
                            &problem->start.y,    &problem->goal.x,     &problem->goal.y};
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        const int low = i < 2 ? 1 : 0;
        const int high = i < 2 ? GRID_MAX_SIDE : *targets[i % 2] - 1;
        if (!span_to_int(words[i], low, high, targets[i])) {
            report_error(report, problem->line, words[i].start,
                         "the %s is a whole number from %d to %d, not '%.*s'", names[i], low, high,
                         SPAN_SHOWN(words[i]));
            return false;
        }
    }
    const Span length = words[NUMBERS_AFTER_MAP - 1];
    if (!read_length(length, &problem->length)) {
        report_error(report, problem->line, length.start,
                     "the length is a number like 4.41, not '%.*s'", SPAN_SHOWN(length));
        return false;
    }
    return true;
}

static void read_problem(Line line, Scenario *scenario, Report *report)
{
    /* The numbers are taken from the right, since the map's name may have spaces in it. */
    Span rest = line.span;
    Span bucket;
    span_next_word(&rest, &bucket);
    Span words[NUMBERS_AFTER_MAP];
    for (size_t i = NUMBERS_AFTER_MAP; i-- > 0;) {
        words[i] = take_last_word(&rest);
    }
    uint64_t bucket_number = 0;
    const bool has_bucket = span_to_u64(bucket, &bucket_number);
    if (!has_bucket && clue_rejects_note(line, report)) {
        return;
    }
    const Span map_name = without_folders(rest);
    if (!has_bucket || map_name.length == 0) {
        report_error(report, line, line.span.start,
                     "a problem has nine fields: bucket, map, width, height, start x and y, goal x "
                     "and y, length");
        return;
    }
    if (scenario->count > 0 &&
        (map_name.length != scenario->map_name.length ||
         memcmp(map_name.start, scenario->map_name.start, map_name.length) != 0)) {
        report_error(report, line, map_name.start,
                     "the problems above are on %.*s; give each map a scenario of its own",
                     SPAN_SHOWN(scenario->map_name));
        return;
    }
    ScenarioProblem problem = {.line = line};
    if (read_numbers(words, &problem, report)) {
        scenario->map_name = map_name;
        scenario->problems = memory_reserve(scenario->problems, &scenario->capacity,
                                            scenario->count + 1, sizeof problem);
        scenario->problems[scenario->count++] = problem;
    }
}

void scenario_read(const Text *text, Scenario *scenario, Report *report)
{
    *scenario = (Scenario){0};
    Line line = {0};
    text_next_content(text, &line);
    Span version = line.span;
    Span key;
    int thousandths = 0;
    if (line.number == 0 || !span_next_word(&version, &key) || !span_is(key, "version")) {
        report_error(report, line, line.span.start,
                     "a scenario begins with the line 'version 1', with no title or # comment "
                     "above it");
        return;
    }
    if (!span_to_milli(version, MILLI, MILLI, &thousandths)) {
        report_error(report, line, version.start, "only scenarios of version 1 can be read");
        return;
    }
    while (text_next_content(text, &line)) {
        read_problem(line, scenario, report);
    }
    if (scenario->count == 0 && report->errors == 0) {
        report_error(report, line, line.span.start, "this scenario has no problems in it");
    }
}

void scenario_check_map(const Scenario *scenario, const Level *map, Report *report)
{
    for (size_t i = 0; i < scenario->count; i++) {
        const ScenarioProblem *problem = &scenario->problems[i];
        if (!point_equal(problem->map_size, (Point){map->width, map->height})) {
            report_error(report, problem->line, problem->line.span.start,
                         "this problem is for a map of %d x %d, but the map is %d x %d",
                         problem->map_size.x, problem->map_size.y, map->width, map->height);
            return;
        }
    }
}

char *scenario_map_path(const Scenario *scenario, const char *path)
{
    Buffer name = {0};
    buffer_add_bytes(&name, scenario->map_name.start, scenario->map_name.length);
    char *beside = path_beside(path, buffer_string(&name));
    buffer_free(&name);
    return beside;
}

void scenario_free(Scenario *scenario)
{
    free(scenario->problems);
    *scenario = (Scenario){0};
}

static bool detect(const Text *text, Line line)
{
    (void)text;
    /* A title may begin with the same word, but it has more than a number after it. */
    Span rest = line.span;
    Span word;
    span_next_word(&rest, &word);
    span_next_word(&rest, &word);
    return clue_first_word_is(line, "version") && rest.length == 0;
}

static void mark_ends(const ScenarioProblem *problem, const char *map_path, Level *level,
                      Report *report)
{
    char *start = level_tile(level, problem->start);
    char *goal = level_tile(level, problem->goal);
    if (*start == '#' || *goal == '#') {
        report_error(report, problem->line, problem->line.span.start,
                     "this problem starts or ends in a wall; is %s the right map?", map_path);
    }
    *goal = 'X';
    *start = 'P';
    for (int y = 0; y < level->height; y++) {
        level->rows[y].line = problem->line.number;
    }
    level->columns_per_tile = 0;
}

static void adopt_map(const Reading *reading, const Scenario *scenario, Level *level,
                      Report *report)
{
    assert(scenario->count > 0 && scenario->problems != NULL);
    char *path = scenario_map_path(scenario, reading->path);
    Level map;
    Error error;
    if (!reading->open_map(path, &map, &error)) {
        report_error(report, scenario->problems[0].line, scenario->map_name.start,
                     "the map belongs beside its scenario: %s", error.message);
    } else {
        scenario_check_map(scenario, &map, report);
        if (report->errors == 0) {
            *level = map;
            mark_ends(&scenario->problems[0], path, level, report);
        } else {
            level_free(&map);
        }
    }
    free(path);
}

static void read_level(const Reading *reading, Level *level, Report *report)
{
    if (reading->open_map == NULL) {
        report_add(report, SEVERITY_ERROR, 1, 1, "this is a scenario, not a map");
        return;
    }
    Scenario scenario;
    scenario_read(reading->text, &scenario, report);
    if (report->errors == 0) {
        adopt_map(reading, &scenario, level, report);
    }
    scenario_free(&scenario);
}

const Format format_scenario = {NULL, NULL, detect, read_level};
