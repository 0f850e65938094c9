#include "level/edit/document.h"

#include "base/memory.h"
#include "level/formats/native.h"

#include <string.h>

enum { NEW_WIDTH = 21, NEW_HEIGHT = 13 };

static const uint64_t no_version = UINT64_MAX;

/* Takes over the level and the origin. */
static void begin(Document *document, Level level, Origin origin)
{
    *document = (Document){.origin = origin};
    edit_init(&document->edit, level);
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
    begin(document, document_blank_level(),
          (Origin){path != NULL ? memory_copy_string(path) : NULL, path != NULL, 0});
}

void document_open(Document *document, const Source *source)
{
    const bool is_own_file = source->builtin == NULL && source->format == &format_native;
    char *name = is_own_file ? memory_copy_string(source->name)
                             : source_record_name(source->name, source->builtin != NULL);
    begin(document, level_copy(&source->level),
          (Origin){name, is_own_file, is_own_file ? source->fingerprint : 0});
}

bool document_is_modified(const Document *document)
{
    return edit_version(&document->edit) != document->saved_version;
}

static bool was_started_afresh(const Document *document)
{
    return edit_start(&document->edit) != document->saved_start;
}

const char *document_path(const Document *document)
{
    /* A file that has yet to be written has nothing to lose. */
    const Origin *origin = &document->origin;
    return origin->is_own_file && (!was_started_afresh(document) || origin->fingerprint == 0)
               ? origin->name
               : NULL;
}

static const char *extension_for(const Level *level)
{
    return level->lesson.length > 0 ? ".lesson" : ".level";
}

char *document_suggest_path(const Document *document)
{
    if (document_path(document) != NULL) {
        return memory_copy_string(document_path(document));
    }
    const bool has_name = document->origin.name != NULL && !was_started_afresh(document);
    const Span stem = has_name ? path_stem(document->origin.name) : span_of("new");
    Buffer name = {0};
    buffer_add_bytes(&name, stem.start, stem.length);
    buffer_add(&name, extension_for(&document->edit.level));
    return buffer_take(&name);
}

char *document_typed_path(const char *typed, const Level *level)
{
    const char *home = getenv("HOME");
    const bool is_in_home = home != NULL && strncmp(typed, "~/", 2) == 0;
    Buffer expanded = {0};
    buffer_printf(&expanded, "%s%s", is_in_home ? home : "", is_in_home ? &typed[1] : typed);
    char *path = path_with_extension(buffer_string(&expanded), extension_for(level));
    buffer_free(&expanded);
    return path;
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
    } else if (document_path(document) == NULL || !path_is_same(path, document->origin.name)) {
        error_set(obstacle, "%s already exists", path);
    } else if (existing.fingerprint != document->origin.fingerprint) {
        error_set(obstacle, "%s has changed on disk, and this work lacks those changes", path);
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
        char *name = memory_copy_string(path);
        free(document->origin.name);
        document->origin = (Origin){name, true, buffer_fingerprint(&bytes)};
        document->saved_start = edit_start(&document->edit);
        document_forget(document);
    }
    buffer_free(&bytes);
    return saved;
}

/* Where the work belongs as it now stands. The caller frees the name. */
static Origin present_origin(const Document *document)
{
    const Origin *origin = &document->origin;
    char *name =
        origin->name != NULL ? source_record_name(origin->name, !origin->is_own_file) : NULL;
    return (Origin){name, document_path(document) != NULL, origin->fingerprint};
}

bool document_protect(Document *document, Error *error)
{
    const uint64_t version = edit_version(&document->edit);
    if (!document_is_modified(document)) {
        recovery_remove(&document->recovery);
        return true;
    }
    if (document->recovery.path != NULL && document->protected_version == version) {
        return true;
    }
    const Origin origin = present_origin(document);
    const bool saved = recovery_write(&document->recovery, &document->edit.level, &origin, error);
    document->protected_version = saved ? version : no_version;
    free(origin.name);
    return saved;
}

void document_forget(Document *document)
{
    edit_end_step(&document->edit);
    document->saved_version = edit_version(&document->edit);
    recovery_remove(&document->recovery);
}

static bool shelve(const Document *document, Error *error)
{
    const Origin origin = present_origin(document);
    const bool is_kept = recovery_shelve(&document->edit.level, &origin, error);
    free(origin.name);
    return is_kept;
}

bool document_discard(Document *document, Error *error)
{
    const bool is_kept = shelve(document, error);
    if (is_kept) {
        document_forget(document);
    }
    return is_kept;
}

bool document_start_afresh(Document *document, Level level, Error *error)
{
    Edit *edit = &document->edit;
    const bool is_untouched =
        was_started_afresh(document) && edit_version(edit) == edit_start(edit);
    const bool is_safe = !document_is_modified(document) || is_untouched || shelve(document, error);
    edit_replace(edit, level);
    return is_safe;
}

bool document_open_copy(Document *document, const char *copy, Error *error)
{
    Level level;
    Origin origin;
    if (!recovery_read(copy, &level, &origin, error)) {
        return false;
    }
    begin(document, level, origin);
    document->saved_version = no_version;
    return true;
}

bool document_recover(Document *document, const char *name, Buffer *trouble)
{
    PathList copies = recovery_list(SHELF_UNSAVED);
    bool recovered = false;
    for (size_t i = 0; i < copies.count && !recovered; i++) {
        Error error;
        if (!document_open_copy(document, copies.paths[i], &error)) {
            buffer_printf(trouble, "%sA copy of unsaved work cannot be offered: %s.",
                          trouble->length > 0 ? "\n\n" : "", error.message);
            continue;
        }
        const char *origin = document->origin.name;
        recovered = (name == NULL || (origin != NULL && path_is_same(name, origin))) &&
                    recovery_claim(&document->recovery, copies.paths[i]);
        if (!recovered) {
            document_close(document);
        }
    }
    path_list_free(&copies);
    return recovered;
}

void document_close(Document *document)
{
    recovery_release(&document->recovery);
    edit_free(&document->edit);
    free(document->origin.name);
}
