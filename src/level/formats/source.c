#include "level/formats/source.h"

#include "base/files/file.h"
#include "base/files/path.h"
#include "base/keyword.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "level/formats/table.h"

#include <string.h>

const Hints no_hints = {.read_as = READ_AS_EITHER};

static void begin(Source *source, const char *name)
{
    memset(source, 0, sizeof *source);
    source->name = memory_copy_string(strcmp(name, "-") == 0 ? "<stdin>" : name);
    level_init(&source->level);
}

static Reading reading_of(Source *source, const Hints *hints, MapOpener open_map)
{
    return (Reading){&source->text, source->name, open_map, hints, &source->account};
}

static void decode(Source *source, const Hints *hints, const char *bytes, size_t length)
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
    const Reading reading = reading_of(source, hints, NULL);
    source->format = formats_detect(&reading);
}

static void parse(Source *source, const Hints *hints, MapOpener open_map)
{
    if (source->report.errors == 0) {
        const Reading reading = reading_of(source, hints, open_map);
        source->format->read(&reading, &source->level, &source->report);
    }
}

static bool open_as_map(const char *path, Level *map, Error *error)
{
    Source source;
    bool is_good = source_open_text(&source, path, error);
    if (is_good) {
        parse(&source, &no_hints, NULL);
        is_good = source.report.errors == 0 || source_explain(&source, error);
    }
    if (is_good) {
        *map = source.level;
        level_init(&source.level);
    }
    source_free(&source);
    return is_good;
}

static void open_bytes(Source *source, const char *name, Span bytes, const Hints *hints)
{
    begin(source, name);
    decode(source, hints, bytes.start, bytes.length);
    parse(source, hints, open_as_map);
}

void source_open_bytes(Source *source, const char *name, const char *bytes, size_t length)
{
    open_bytes(source, name, (Span){bytes, length}, &no_hints);
}

static void open_builtin(Source *source, const Builtin *builtin, const Hints *hints)
{
    open_bytes(source, builtin->name, (Span){(const char *)builtin->bytes, builtin->length}, hints);
    source->builtin = builtin;
}

void source_open_builtin(Source *source, const Builtin *builtin)
{
    open_builtin(source, builtin, &no_hints);
}

static bool open_text(Source *source, const char *argument, const Hints *hints, Error *error)
{
    begin(source, argument);
    Buffer bytes = {0};
    const bool was_read = file_read(argument, &bytes, error);
    if (was_read) {
        source->fingerprint = buffer_fingerprint(&bytes);
        decode(source, hints, buffer_string(&bytes), bytes.length);
    }
    buffer_free(&bytes);
    return was_read;
}

bool source_open_text(Source *source, const char *argument, Error *error)
{
    return open_text(source, argument, &no_hints, error);
}

static const BuiltinList *const builtins[] = {&builtin_levels, &builtin_puzzles, &builtin_lessons};

const Builtin *source_find_builtin(const char *name)
{
    const Builtin *found = NULL;
    for (size_t i = 0; i < COUNT_OF(builtins) && found == NULL; i++) {
        found = builtin_named(builtins[i], name);
    }
    return found;
}

static const char *likely_builtin(const char *name)
{
    const int most = builtin_levels.count + builtin_puzzles.count + builtin_lessons.count;
    const char **names = memory_alloc((size_t)most + 1, sizeof *names);
    size_t count = 0;
    for (size_t list = 0; list < COUNT_OF(builtins); list++) {
        for (int i = 0; i < builtins[list]->count; i++) {
            names[count++] = builtins[list]->items[i].name;
        }
    }
    const char *likely = keyword_suggest(names, span_of(name));
    free((void *)names);
    return likely;
}

char *source_complete_name(const char *name)
{
    static const char *const extensions[] = {".level", ".lesson"};
    for (size_t i = 0; i < COUNT_OF(extensions) && !file_exists(name) && strcmp(name, "-") != 0;
         i++) {
        Buffer path = {0};
        buffer_printf(&path, "%s%s", name, extensions[i]);
        if (file_is_regular(buffer_string(&path))) {
            return buffer_take(&path);
        }
        buffer_free(&path);
    }
    return NULL;
}

bool source_open(Source *source, const char *argument, Error *error)
{
    return source_open_hinted(source, argument, &no_hints, error);
}

bool source_open_hinted(Source *source, const char *argument, const Hints *hints, Error *error)
{
    const Builtin *builtin = source_find_builtin(argument);
    if (builtin != NULL && !file_is_regular(argument)) {
        open_builtin(source, builtin, hints);
        return true;
    }
    char *completed = source_complete_name(argument);
    const bool was_read = open_text(source, completed != NULL ? completed : argument, hints, error);
    free(completed);
    if (was_read) {
        parse(source, hints, open_as_map);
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
    return is_builtin ? memory_copy_string(name) : path_absolute(name);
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
    if (source->account.length > 0) {
        utf8_print_safely(stream, source->name);
        fputs(": ", stream);
        utf8_print_safely(stream, buffer_string(&source->account));
        fputc('\n', stream);
    }
    report_print(&source->report, source->name, &source->text, stream);
}

void source_free(Source *source)
{
    free(source->name);
    source->name = NULL;
    text_free(&source->text);
    report_free(&source->report);
    buffer_free(&source->account);
    level_free(&source->level);
}
