#include "level/edit/document.h"

#include "base/memory.h"
#include "level/draft/draft.h"
#include "level/draft/intake.h"
#include "level/edit/piece.h"

enum { NEW_WIDTH = 21, NEW_HEIGHT = 13 };

static const uint64_t no_version = UINT64_MAX;

static void draw_room(Level *level)
{
    level_resize(level, NEW_WIDTH, NEW_HEIGHT);
    region_fill(level, (Region){{0, 0}, {NEW_WIDTH, NEW_HEIGHT}}, '#');
    region_fill(level, (Region){{1, 1}, {NEW_WIDTH - 2, NEW_HEIGHT - 2}}, ' ');
    *level_tile(level, (Point){1, 1}) = 'P';
    *level_tile(level, (Point){NEW_WIDTH - 2, NEW_HEIGHT - 2}) = 'X';
}

Level document_blank_level(void)
{
    Level level;
    level_init(&level);
    header_declare(&level.header, "format: 1");
    header_add_note(&level.header, span_of(""));
    draw_room(&level);
    return level;
}

/* The editor needs a grid to show, so a draft that has none gets the room. */
static Level with_a_grid(Level draft)
{
    if (draft.height == 0 && draft.header.count == 0 && draft.lesson.length == 0) {
        level_free(&draft);
        return document_blank_level();
    }
    if (draft.height == 0) {
        draw_room(&draft);
    }
    return draft;
}

/* Takes over the draft and the origin. */
static void begin(Document *document, Level draft, Origin origin)
{
    *document = (Document){.origin = origin};
    edit_init(&document->edit, with_a_grid(draft));
}

void document_new(Document *document, const char *path)
{
    begin(document, document_blank_level(),
          (Origin){path != NULL ? memory_copy_string(path) : NULL, path != NULL, 0});
}

bool document_open(Document *document, const Source *source, Error *error)
{
    Level draft;
    if (!intake_file(source, &draft, error)) {
        return false;
    }
    const bool is_own_file = source->builtin == NULL && intake_is_ours(source);
    char *name = is_own_file ? memory_copy_string(source->name)
                             : source_record_name(source->name, source->builtin != NULL);
    begin(document, draft, (Origin){name, is_own_file, is_own_file ? source->fingerprint : 0});
    return true;
}

bool document_is_blank(const Document *document)
{
    const Level *level = &document->edit.level;
    Level blank = document_blank_level();
    const bool is_blank = level_size(level) == level_size(&blank) && draft_is_same(level, &blank);
    level_free(&blank);
    return is_blank;
}

bool document_is_modified(const Document *document)
{
    return edit_version(&document->edit) != document->saved_version;
}

bool document_was_started_afresh(const Document *document)
{
    return edit_start(&document->edit) != document->saved_start;
}

bool document_is_imported(const Document *document)
{
    /* A file's name is its full path, unlike a built-in's. */
    const Origin *origin = &document->origin;
    return origin->name != NULL && origin->name[0] == '/' && !origin->is_own_file &&
           !document_was_started_afresh(document);
}

const char *document_path(const Document *document)
{
    /* A file that has yet to be written has nothing to lose. */
    const Origin *origin = &document->origin;
    return origin->is_own_file &&
                   (!document_was_started_afresh(document) || origin->fingerprint == 0)
               ? origin->name
               : NULL;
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
    if (document_is_blank(document)) {
        edit_become(edit, with_a_grid(level));
        return true;
    }
    const bool is_untouched =
        document_was_started_afresh(document) && edit_version(edit) == edit_start(edit);
    const bool is_safe = !document_is_modified(document) || is_untouched || shelve(document, error);
    /* The editor never shows a lesson's pages, so their loss would go unnoticed. */
    if (edit->level.lesson.length > 0) {
        buffer_free(&level.lesson);
        level.lesson = buffer_copy(&edit->level.lesson);
    }
    edit_replace(edit, with_a_grid(level));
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
