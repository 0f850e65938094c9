/*
 * A level being edited, and the file that it belongs in. This is what keeps an author's work safe:
 * careful saves, and a recovery copy of whatever is unsaved. A Document owns all that it holds.
 */
#ifndef LEVEL_EDIT_DOCUMENT_H
#define LEVEL_EDIT_DOCUMENT_H

#include "level/edit/edit.h"
#include "level/edit/recovery.h"
#include "level/formats/source.h"

typedef struct {
    Edit edit;
    Origin origin;
    uint64_t saved_version;
    uint64_t saved_start; /* the edit_start of what was last read or saved */
    Recovery recovery;
    uint64_t protected_version; /* the one in the recovery copy */
} Document;

typedef enum {
    TARGET_FREE,    /* nothing there, or just what this document last read or wrote */
    TARGET_TAKEN,   /* some other file, or this one after something else has written to it */
    TARGET_FOREIGN, /* a file that is not ours, which is never overwritten */
} SaveTarget;

/* An empty, walled room, which the caller frees. */
Level document_blank_level(void);

/* Starts with the blank level. `path` may be NULL. */
void document_new(Document *document, const char *path);

/* Copies the level of a source, mistakes and all. Fails if it is not a grid that can be mended. */
bool document_open(Document *document, const Source *source, Error *error);

/* Ends the editing. The recovery copy stays as it is. */
void document_close(Document *document);

bool document_is_modified(const Document *document);

/* Whether it is just the empty room. */
bool document_is_blank(const Document *document);

/* Whether another level has replaced the one that was last read or saved. */
bool document_was_started_afresh(const Document *document);

/* Whether it began as a file that is not ours, and has yet to be saved. */
bool document_is_imported(const Document *document);

/*
 * The file that a plain save goes to, borrowed; or NULL if it needs a name first. A level that was
 * started afresh is no longer the one in the file that was opened.
 */
const char *document_path(const Document *document);

/* A name to offer for it. The caller frees this and the next two. */
char *document_suggest_path(const Document *document);

/* One to offer in place of a file that is not ours: NAME.level, in the same folder. */
char *document_path_beside(const Document *document, const char *foreign);

/* The file meant by a typed name: with ~/ expanded, and an extension if it has none. */
char *document_typed_path(const char *typed, const Level *level);

/* Unless it is free, `obstacle` says what is in the way. */
SaveTarget document_check_target(const Document *document, const char *path, Error *obstacle);

/*
 * Before a save: puts the file on the shelf of discarded work, if it is taken, or holds what no
 * draft keeps, such as a control code, a Markdown fence or another encoding.
 */
bool document_shelve_original(const Document *document, const char *path, Error *error);
bool document_save(Document *document, const char *path, Error *error);

/* Brings the recovery copy up to date, or removes it if nothing is unsaved. */
bool document_protect(Document *document, Error *error);

/* Moves whatever is unsaved to the shelf of discarded work. If that fails, nothing changes. */
bool document_discard(Document *document, Error *error);

/*
 * Takes over a level in place of the present one, whose unsaved work goes on that shelf. If that
 * fails the level is still replaced, and only undo brings the work back. The blank level is
 * just changed, so it keeps its file.
 */
bool document_start_afresh(Document *document, Level level, Error *error);

/* Gives it up for good. */
void document_forget(Document *document);

/* Opens a copy from either shelf, as unsaved work, and leaves the copy as it is. */
bool document_open_copy(Document *document, const char *copy, Error *error);

/*
 * Opens the newest unsaved work of an editor that is no longer running, and takes over its copy:
 * work on the file or the built-in of that name, or any if it is NULL. False if there is none. A
 * sentence is added to `trouble` for each copy that cannot be read.
 */
bool document_recover(Document *document, const char *name, Buffer *trouble);

#endif
