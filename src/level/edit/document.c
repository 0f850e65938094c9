#include "level/edit/document.h"

#include "base/files/file.h"
#include "base/files/path.h"
#include "base/memory.h"
#include "level/formats/native.h"

#include <string.h>
#include <unistd.h>

enum { NEW_WIDTH = 21, NEW_HEIGHT = 13 };

/* A recovery copy is a level whose first line is this comment, then a fingerprint and a path. */
static const char recovery_mark[] = "; hauntpath recovery 1 ";
static const uint64_t never_saved = UINT64_MAX;

static void begin(Document *document, Level level, const char *path)
{
    memset(document, 0, sizeof *document);
    edit_init(&document->edit, level);
    document->path = path != NULL ? memory_copy_string(path) : NULL;
    document->recovery_lock = -1;
}

Level document_blank_level(void)
{
    Level level;
    level_init(&level);
    level_resize(&level, NEW_WIDTH, NEW_HEIGHT);
    header_declare(&level.header, "format: 1");
    header_add_note(&level.header, span_of(""));
    for (NodeId node = 0; node < level_size(&level); node++) {
        const Point at = level_point(&level, node);
        if (!point_within((Point){at.x - 1, at.y - 1}, NEW_WIDTH - 2, NEW_HEIGHT - 2)) {
            level.tiles[node] = '#';
        }
    }
    *level_tile(&level, (Point){1, 1}) = 'P';
    *level_tile(&level, (Point){NEW_WIDTH - 2, NEW_HEIGHT - 2}) = 'X';
    return level;
}

void document_new(Document *document, const char *path)
{
    begin(document, document_blank_level(), path);
}

void document_open(Document *document, const Source *source)
{
    const bool is_own_file = source->builtin == NULL && source->format == &format_native;
    begin(document, level_copy(&source->level), is_own_file ? source->name : NULL);
    if (is_own_file) {
        document->fingerprint = source->fingerprint;
        return;
    }
    Buffer name = {0};
    const Span stem = path_stem(source->name);
    buffer_add_bytes(&name, stem.start, stem.length);
    buffer_add(&name, source->level.lesson.length > 0 ? ".lesson" : ".level");
    document->suggested_path = buffer_take(&name);
}

bool document_is_modified(const Document *document)
{
    return edit_version(&document->edit) != document->saved_version;
}

static bool same_file(const char *a, const char *b)
{
    char *full_a = path_absolute(a);
    char *full_b = path_absolute(b);
    const bool same = strcmp(full_a, full_b) == 0;
    free(full_a);
    free(full_b);
    return same;
}

SaveTarget document_check_target(const Document *document, const char *path, Error *obstacle)
{
    if (!file_is_regular(path)) {
        return TARGET_FREE;
    }
    Source existing;
    Error cause;
    SaveTarget target = TARGET_TAKEN;
    if (!source_open_text(&existing, path, &cause)) {
        error_set(obstacle, "%s already exists, and cannot be checked (%s)", path, cause.message);
    } else if (existing.format != &format_native) {
        error_set(obstacle, "%s is a maze in another format; save under a new name", path);
        target = TARGET_FOREIGN;
    } else if (document->path == NULL || !same_file(path, document->path)) {
        error_set(obstacle, "%s already exists", path);
    } else if (existing.fingerprint != document->fingerprint) {
        error_set(obstacle, "%s has changed on disk since you opened it", path);
    } else {
        target = TARGET_FREE;
    }
    source_free(&existing);
    return target;
}

bool document_save(Document *document, const char *path, Error *error)
{
    if (document_check_target(document, path, error) == TARGET_FOREIGN) {
        return false;
    }
    Buffer bytes = {0};
    format_write(&document->edit.level, WRITE_AS_AUTHORED, &bytes);
    const bool saved = file_save(path, &bytes, error);
    if (saved) {
        char *new_path = memory_copy_string(path);
        free(document->path);
        document->path = new_path;
        document->fingerprint = buffer_fingerprint(&bytes);
        document_discard(document);
    }
    buffer_free(&bytes);
    return saved;
}

/* The lock is a file of its own, since each save replaces the copy. It dies with its process. */
static char *lock_path_of(const char *recovery_path)
{
    Buffer path = {0};
    buffer_printf(&path, "%s.lock", recovery_path);
    return buffer_take(&path);
}

static bool claim(Document *document, const char *recovery_path)
{
    char *lock_path = lock_path_of(recovery_path);
    document->recovery_lock = file_lock(lock_path, false);
    free(lock_path);
    if (document->recovery_lock >= 0) {
        document->recovery_path = memory_copy_string(recovery_path);
    }
    return document->recovery_lock >= 0;
}

static void release(Document *document)
{
    if (document->recovery_lock >= 0) {
        close(document->recovery_lock);
    }
    free(document->recovery_path);
    document->recovery_path = NULL;
    document->recovery_lock = -1;
}

static void remove_recovery(Document *document)
{
    if (document->recovery_path != NULL) {
        char *lock_path = lock_path_of(document->recovery_path);
        unlink(document->recovery_path);
        unlink(lock_path);
        free(lock_path);
    }
    release(document);
}

static bool claim_new(Document *document, Error *error)
{
    for (int attempt = 0; document->recovery_path == NULL; attempt++) {
        char name[64];
        snprintf(name, sizeof name, "recovery/%ld-%d.level", (long)getpid(), attempt);
        char *path = path_for_user(FOLDER_STATE, name);
        if (path == NULL) {
            return error_set(error, "there is no home folder");
        }
        const bool is_usable =
            path_make_parents(path, error) && (file_exists(path) || claim(document, path) ||
                                               error_set(error, "cannot write beside %s", path));
        free(path);
        if (!is_usable) {
            return false;
        }
    }
    return true;
}

bool document_protect(Document *document, Error *error)
{
    if (!document_is_modified(document)) {
        remove_recovery(document);
        return true;
    }
    const uint64_t version = edit_version(&document->edit);
    if (document->recovery_path != NULL && document->protected_version == version) {
        return true;
    }
    if (!claim_new(document, error)) {
        return false;
    }
    char *path = document->path != NULL ? path_absolute(document->path) : memory_copy_string("");
    Buffer bytes = {0};
    buffer_printf(&bytes, "%s%" PRIu64 " %s\n", recovery_mark, document->fingerprint,
                  strpbrk(path, "\r\n") == NULL ? path : "");
    format_write(&document->edit.level, WRITE_AS_AUTHORED, &bytes);
    const bool saved = file_save_quickly(document->recovery_path, &bytes, error);
    document->protected_version = saved ? version : never_saved;
    buffer_free(&bytes);
    free(path);
    return saved;
}

void document_discard(Document *document)
{
    edit_end_step(&document->edit);
    document->saved_version = edit_version(&document->edit);
    remove_recovery(document);
}

static bool recover_bytes(Document *document, const Buffer *bytes, const char *wanted)
{
    Span first_line;
    Span rest;
    Span number;
    Span origin;
    uint64_t fingerprint = 0;
    span_split((Span){buffer_string(bytes), bytes->length}, '\n', &first_line, &rest);
    span_split(span_skip(first_line, strlen(recovery_mark)), ' ', &number, &origin);
    if (!span_starts_with(first_line, recovery_mark) || !span_to_u64(number, &fingerprint)) {
        return false;
    }
    Buffer path = {0};
    buffer_add_bytes(&path, origin.start, origin.length);
    Source source;
    source_open_bytes(&source, "", rest.start, rest.length);
    const bool is_wanted = wanted == NULL || same_file(wanted, buffer_string(&path));
    const bool recovered = is_wanted && source.report.errors == 0 && source.level.width > 0;
    if (recovered) {
        begin(document, level_copy(&source.level), path.bytes);
        document->fingerprint = fingerprint;
        document->saved_version = never_saved;
    }
    source_free(&source);
    buffer_free(&path);
    return recovered;
}

/* Within one second, the later process usually has the higher number, and so the later name. */
static int newest_first(const void *a, const void *b)
{
    const char *first = *(char *const *)a;
    const char *second = *(char *const *)b;
    const double lead = difftime(file_time(first), file_time(second));
    return lead != 0 ? (lead < 0) - (lead > 0) : strcmp(second, first);
}

bool document_recover(Document *document, const char *path, Buffer *trouble)
{
    char *folder = path_for_user(FOLDER_STATE, "recovery");
    PathList copies = {0};
    if (folder != NULL) {
        path_list_add(&copies, folder, ".level");
    }
    if (copies.count > 1) {
        qsort(copies.paths, copies.count, sizeof(char *), newest_first);
    }
    bool recovered = false;
    for (size_t i = 0; i < copies.count && !recovered; i++) {
        Buffer bytes = {0};
        Error error;
        if (!file_read(copies.paths[i], &bytes, &error)) {
            buffer_printf(trouble, "%sA copy of unsaved work cannot be offered: %s.",
                          trouble->length > 0 ? "\n\n" : "", error.message);
        } else if (recover_bytes(document, &bytes, path)) {
            recovered = claim(document, copies.paths[i]);
            if (!recovered) {
                document_close(document);
            }
        }
        buffer_free(&bytes);
    }
    path_list_free(&copies);
    free(folder);
    return recovered;
}

void document_close(Document *document)
{
    release(document);
    edit_free(&document->edit);
    free(document->path);
    free(document->suggested_path);
}
