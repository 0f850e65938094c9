#include "ui/own/pack.h"

#include "base/ascii.h"
#include "base/files/path.h"
#include "base/keyword.h"
#include "base/memory.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { MOST_LETTERS_IN_A_ROW = 5, LEAST_SIDE = 2 };

static bool has_extension(const char *path, const char *const extensions[])
{
    return keyword_find(extensions, span_of(path_extension(path))) >= 0;
}

/* A manual may show a maze, and an editor's backup is one. */
static bool is_named_as_other(const char *path)
{
    static const char *const others[] = {".lesson", ".scen", ".md", ".bak", ".orig", NULL};
    const Span name = span_of(path_base(path));
    return has_extension(path, others) || span_is(path_stem(path), "readme") ||
           strchr("~#", name.start[name.length - 1]) != NULL;
}

static bool is_named_as_level(const char *path)
{
    static const char *const levels[] = {".level", ".lay", ".map", NULL};
    return has_extension(path, levels);
}

/* Words need many different letters, and a row of tiles only a few. */
static bool is_like_a_row(Span line)
{
    bool is_seen[UINT8_MAX + 1] = {false};
    int letters = 0;
    for (size_t i = 0; i < line.length; i++) {
        const uint8_t byte = (uint8_t)line.start[i];
        letters += ascii_is_letter(byte) && !is_seen[byte];
        is_seen[byte] = true;
    }
    return letters <= MOST_LETTERS_IN_A_ROW;
}

static bool is_like_a_maze(const Text *text)
{
    int rows = 0;
    int lines = 0;
    for (Line line = {0}; text_next_content(text, &line); lines++) {
        rows += is_like_a_row(line.span);
    }
    return rows >= LEAST_SIDE && 3 * rows > 2 * lines;
}

/* Returns whether the file is a level at all, be it sound or broken. */
static bool read_level(PackLevel *level, const Hints *hints, Source *source)
{
    Error cause;
    const bool is_read = source_open_hinted(source, level->path, hints, &cause);
    const bool is_understood = is_read && source->report.errors == 0;
    level->fitness = is_read ? fitness_of(source, &cause) : FITNESS_NONE;
    /* Whoever made the pack meant this as it stands, so its fault is told and not covered up. */
    if (level->fitness == FITNESS_MAZE && fitness_is_meant_as_game(source)) {
        level->fitness = FITNESS_NONE;
        source_explain(source, &cause);
    }
    const bool is_broken = level->fitness == FITNESS_NONE;
    buffer_truncate(&level->title, 0);
    buffer_add(&level->title, is_broken ? path_base(level->path) : source_title(source));
    buffer_truncate(&level->note, 0);
    buffer_add(&level->note, is_broken ? cause.message : source->level.header.intro);
    const bool is_drawn = is_understood
                              ? min_int(source->level.width, source->level.height) >= LEAST_SIDE
                              : is_like_a_maze(&source->text);
    return source->level.lesson.length == 0 &&
           (level->fitness == FITNESS_GAME || is_drawn || is_named_as_level(level->path) ||
            fitness_is_meant_as_game(source));
}

void pack_read_level(Pack *pack, int index, Source *source)
{
    read_level(&pack->levels[index], pack->hints, source);
}

static void free_level(PackLevel *level)
{
    free(level->path);
    free(level->record_name);
    buffer_free(&level->title);
    buffer_free(&level->note);
}

static bool add_level(Pack *pack, const char *path)
{
    PackLevel level = {.path = memory_copy_string(path),
                       .record_name = source_record_name(path, false)};
    Source source;
    const bool is_level = read_level(&level, pack->hints, &source);
    source_free(&source);
    if (is_level) {
        pack->levels[pack->count++] = level;
    } else {
        free_level(&level);
    }
    return is_level;
}

static void add_files(Pack *pack, const char *folder)
{
    PathList files = {0};
    path_list_add(&files, folder, "");
    pack->levels = memory_alloc(files.count, sizeof(PackLevel));
    for (size_t i = 0; i < files.count; i++) {
        const char *path = files.paths[i];
        const char *name = path_base(path);
        if (name[0] != '.' && (is_named_as_other(path) || !add_level(pack, path))) {
            buffer_printf(&pack->others, "%s%s", pack->other_count++ > 0 ? ", " : "", name);
        }
    }
    path_list_free(&files);
}

bool pack_open(Pack *pack, const char *folder, const Hints *hints, Error *error)
{
    *pack = (Pack){.hints = hints};
    char *real = realpath(folder, NULL);
    if (real == NULL || access(real, R_OK | X_OK) != 0) {
        error_set(error, "cannot read %s: %s", folder, strerror(errno));
        free(real);
        return false;
    }
    pack->name = memory_copy_string(path_base(real));
    free(real);

    char *trimmed = memory_copy_string(folder);
    for (size_t end = strlen(trimmed); end > 1 && trimmed[end - 1] == '/'; end--) {
        trimmed[end - 1] = '\0';
    }
    add_files(pack, trimmed);
    free(trimmed);
    return pack->count > 0 ||
           error_set(error,
                     "the folder %s has no levels in it; a pack is a folder of files such "
                     "as 1.level and 2.level",
                     folder);
}

int pack_count_broken(const Pack *pack)
{
    int broken = 0;
    for (int i = 0; i < pack->count; i++) {
        broken += pack->levels[i].fitness == FITNESS_NONE;
    }
    return broken;
}

void pack_free(Pack *pack)
{
    for (int i = 0; i < pack->count; i++) {
        free_level(&pack->levels[i]);
    }
    free(pack->levels);
    free(pack->name);
    buffer_free(&pack->others);
    *pack = (Pack){0};
}
