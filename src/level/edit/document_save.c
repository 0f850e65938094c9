#include "level/edit/document.h"

#include "base/memory.h"
#include "level/draft/draft.h"
#include "level/draft/intake.h"

#include <string.h>

static const char *extension_for(const Level *level)
{
    return level->lesson.length > 0 ? ".lesson" : ".level";
}

/* The first is NAME.level, and the second NAME-2.level. The caller frees it. */
static char *numbered_path(const Document *document, const char *foreign, int number)
{
    const Span stem = path_stem(foreign);
    Buffer name = {0};
    buffer_add_bytes(&name, stem.start, stem.length);
    if (number > 1) {
        buffer_printf(&name, "-%d", number);
    }
    buffer_add(&name, extension_for(&document->edit.level));
    char *path = path_beside(foreign, buffer_string(&name));
    if (path_is_same(path, buffer_string(&name))) {
        free(path);
        return buffer_take(&name);
    }
    buffer_free(&name);
    return path;
}

char *document_path_beside(const Document *document, const char *foreign)
{
    for (int number = 1;; number++) {
        char *path = numbered_path(document, foreign, number);
        Error obstacle;
        if (document_check_target(document, path, &obstacle) != TARGET_FOREIGN) {
            return path;
        }
        free(path);
    }
}

char *document_suggest_path(const Document *document)
{
    if (document_path(document) != NULL) {
        return memory_copy_string(document_path(document));
    }
    const bool has_name = document->origin.name != NULL && !document_was_started_afresh(document);
    return document_path_beside(document, has_name ? document->origin.name : "new");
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
    } else if (!intake_is_ours(&existing)) {
        error_set(obstacle, "%s is not a hauntpath file, so it is left as it is", path);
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

/* Whether a draft of the file would be written back byte for byte. */
static bool survives_a_draft(const char *path)
{
    Buffer bytes = {0};
    Buffer again = {0};
    Level draft;
    Error unreadable;
    if (file_read(path, &bytes, &unreadable) &&
        draft_read_bytes((Span){buffer_string(&bytes), bytes.length}, &draft, &unreadable)) {
        draft_write(&draft, &again);
        level_free(&draft);
    }
    const bool survives = buffer_fingerprint(&bytes) == buffer_fingerprint(&again);
    buffer_free(&bytes);
    buffer_free(&again);
    return survives;
}

bool document_shelve_original(const Document *document, const char *path, Error *error)
{
    Error obstacle;
    const SaveTarget target = document_check_target(document, path, &obstacle);
    const bool would_be_lost =
        target == TARGET_TAKEN ||
        (target == TARGET_FREE && file_is_regular(path) && !survives_a_draft(path));
    return !would_be_lost || recovery_shelve_file(path, error);
}

/* Under another suffix, only a header makes the file ours, and has it read as it was drawn. */
static bool sign(Document *document, const char *path, Error *error)
{
    const Header *header = &document->edit.level.header;
    const bool has_header =
        header->count > 1 || (header->count == 1 && header->entries[0].key != KEY_OF_NOTES);
    return has_header || intake_has_our_suffix(path) ||
           edit_set_header(&document->edit, "format: 1", error);
}

bool document_save(Document *document, const char *path, Error *error)
{
    if (document_check_target(document, path, error) == TARGET_FOREIGN ||
        !sign(document, path, error)) {
        return false;
    }
    Buffer bytes = {0};
    draft_write(&document->edit.level, &bytes);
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
