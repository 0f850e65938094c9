#include "level/formats/source.h"

#include "base/file.h"
#include "base/keyword.h"
#include "base/memory.h"
#include "base/path.h"
#include "level/formats/native.h"
#include "level/formats/scenario.h"

#include <string.h>

static void begin(Source *source, const char *name)
{
    memset(source, 0, sizeof *source);
    source->name = memory_copy_string(strcmp(name, "-") == 0 ? "<stdin>" : name);
    level_init(&source->level);
}

static void decode(Source *source, const char *bytes, size_t length)
{
    Error error;
    if (!text_decode(&source->text, bytes, length, &error)) {
        report_add(&source->report, SEVERITY_ERROR, 1, 1, "%s", error.message);
    } else if (!text_next_line(&source->text, &(Line){0})) {
        report_add(&source->report, SEVERITY_ERROR, 1, 1,
                   "the file is empty; a level needs at least one row of tiles, like #P..X#");
    }
    if (source->text.garbled_line > 0) {
        report_add(
            &source->report, SEVERITY_WARNING, source->text.garbled_line, 1,
            "the file is not UTF-8, and this line looks wrong as Windows-1252; save it as UTF-8");
    }
    source->format = import_detect(&source->text);
}

static void read_maze(Source *source)
{
    static void (*const readers[])(const Text *, Level *, Report *) = {
        [FORMAT_LEVEL] = format_read,
        [FORMAT_MOVING_AI] = import_moving_ai,
        [FORMAT_BERKELEY] = import_berkeley,
        [FORMAT_PACMAN4CONSOLE] = import_pacman4console,
    };
    if (source->format == FORMAT_SCENARIO) {
        report_add(&source->report, SEVERITY_ERROR, 1, 1, "this is a scenario, not a map");
    } else if (source->report.errors == 0) {
        readers[source->format](&source->text, &source->level, &source->report);
    }
}

/* Borrows the scenario's map, with the ends of its first problem marked as P and X. */
static void adopt_map(Source *source, const Scenario *scenario, Source *map)
{
    scenario_check_map(scenario, &map->level, &source->report);
    if (source->report.errors > 0) {
        return;
    }
    const ScenarioProblem *first = &scenario->problems[0];
    source->level = map->level;
    level_init(&map->level);
    char *start = level_tile(&source->level, first->start);
    char *goal = level_tile(&source->level, first->goal);
    if (*start == '#' || *goal == '#') {
        report_error(&source->report, first->line, first->line.span.start,
                     "this problem starts or ends in a wall; is %s the right map?", map->name);
    }
    *goal = 'X';
    *start = 'P';
    for (int y = 0; y < source->level.height; y++) {
        source->level.rows[y].line = first->line.number;
    }
    source->level.columns_per_tile = 0;
}

static void read_scenario(Source *source)
{
    Scenario scenario;
    scenario_read(&source->text, &scenario, &source->report);
    if (source->report.errors == 0) {
        char *path = scenario_map_path(&scenario, source->name);
        Source map;
        Error error;
        const bool opened = source_open_text(&map, path, &error);
        if (opened) {
            read_maze(&map);
        }
        if (opened && (map.report.errors == 0 || source_explain(&map, &error))) {
            adopt_map(source, &scenario, &map);
        } else {
            report_error(&source->report, scenario.problems[0].line, scenario.map_name.start,
                         "the map belongs beside its scenario: %s", error.message);
        }
        source_free(&map);
        free(path);
    }
    scenario_free(&scenario);
}

static void parse(Source *source)
{
    if (source->format == FORMAT_SCENARIO) {
        read_scenario(source);
    } else {
        read_maze(source);
    }
}

void source_open_bytes(Source *source, const char *name, const char *bytes, size_t length)
{
    begin(source, name);
    decode(source, bytes, length);
    parse(source);
}

void source_open_builtin(Source *source, const Builtin *builtin)
{
    source_open_bytes(source, builtin->name, (const char *)builtin->bytes, builtin->length);
    source->builtin = builtin;
}

bool source_open_text(Source *source, const char *argument, Error *error)
{
    begin(source, argument);
    Buffer bytes = {0};
    const bool was_read = file_read(argument, &bytes, error);
    if (was_read) {
        source->fingerprint = buffer_fingerprint(&bytes);
        decode(source, buffer_string(&bytes), bytes.length);
    }
    buffer_free(&bytes);
    return was_read;
}

static const Builtin *builtin_at(int index)
{
    return index < builtin_levels.count ? &builtin_levels.items[index]
                                        : &builtin_lessons.items[index - builtin_levels.count];
}

const Builtin *source_find_builtin(const char *name)
{
    for (int i = 0; i < builtin_levels.count + builtin_lessons.count; i++) {
        if (span_is(span_of(name), builtin_at(i)->name)) {
            return builtin_at(i);
        }
    }
    return NULL;
}

static const char *likely_builtin(const char *name)
{
    const int count = builtin_levels.count + builtin_lessons.count;
    const char **names = memory_alloc((size_t)count + 1, sizeof *names);
    for (int i = 0; i < count; i++) {
        names[i] = builtin_at(i)->name;
    }
    const char *likely = keyword_suggest(names, span_of(name));
    free((void *)names);
    return likely;
}

bool source_open(Source *source, const char *argument, Error *error)
{
    const Builtin *builtin = source_find_builtin(argument);
    if (builtin != NULL && !file_is_regular(argument)) {
        source_open_builtin(source, builtin);
        return true;
    }
    if (source_open_text(source, argument, error)) {
        parse(source);
        return true;
    }
    const char *likely = likely_builtin(argument);
    if (!file_exists(argument) && likely != NULL) {
        error_set(error, "no file or built-in is called '%s'; did you mean '%s'?", argument,
                  likely);
    } else if (!file_exists(argument) && strpbrk(argument, "/.") == NULL && argument[0] != '-') {
        error_set(error, "no file or built-in is called '%s'; 'hauntpath list' names the built-ins",
                  argument);
    }
    return false;
}

char *source_record_name(const char *name, bool is_builtin)
{
    Buffer record = {0};
    buffer_printf(&record, "%s%s", is_builtin ? "" : "file-", path_base(name));
    return buffer_take(&record);
}

const char *source_title(const Source *source)
{
    const char *name = source->level.header.name;
    return name[0] != '\0' ? name : path_base(source->name);
}

bool source_explain(const Source *source, Error *error)
{
    const Problem *problem = report_worst(&source->report);
    return error_set(error, "%s:%d:%d: %s", source->name, problem->line, problem->column,
                     problem->cause.message);
}

void source_print_report(const Source *source, FILE *stream)
{
    report_print(&source->report, source->name, &source->text, stream);
}

void source_free(Source *source)
{
    free(source->name);
    source->name = NULL;
    text_free(&source->text);
    report_free(&source->report);
    level_free(&source->level);
}
