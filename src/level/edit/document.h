/*
 * A level being edited, and the file that it belongs in. This is what keeps an author's work safe:
 * careful saves, and a recovery copy of whatever is unsaved. A Document owns all that it holds.
 */
#ifndef LEVEL_EDIT_DOCUMENT_H
#define LEVEL_EDIT_DOCUMENT_H

#include "level/edit/edit.h"
#include "level/formats/source.h"

typedef struct {
    Edit edit;
    char *path;           /* NULL until there is a level file to save to */
    char *suggested_path; /* for an imported or built-in level */
    uint64_t fingerprint; /* of the file when it was last read or written */
    uint64_t saved_version;
    uint64_t protected_version; /* the one in the recovery copy */
    char *recovery_path;
    int recovery_lock;
} Document;

typedef enum {
    TARGET_FREE,    /* nothing there, or just what this document last read or wrote */
    TARGET_TAKEN,   /* some other file, or this one after something else has written to it */
    TARGET_FOREIGN, /* a maze in another format, which is never overwritten */
} SaveTarget;

/* An empty, walled room, which the caller frees. */
Level document_blank_level(void);

/* Starts with the blank level. `path` may be NULL. */
void document_new(Document *document, const char *path);

/* Copies the level of a source that has no errors. */
void document_open(Document *document, const Source *source);

/* Ends the editing. The recovery copy stays as it is. */
void document_close(Document *document);

bool document_is_modified(const Document *document);

/* Unless it is free, `obstacle` says what is in the way. */
SaveTarget document_check_target(const Document *document, const char *path, Error *obstacle);
bool document_save(Document *document, const char *path, Error *error);

/* Brings the recovery copy up to date, or removes it if nothing is unsaved. */
bool document_protect(Document *document, Error *error);
/* Gives up whatever is unsaved, and its recovery copy. */
void document_discard(Document *document);

/*
 * Opens the newest unsaved work of an editor that is no longer running: that for the file `path`,
 * or any if `path` is NULL. The document takes over the recovery copy. False if there is none.
 * A sentence is added to `trouble` for each copy that cannot be read.
 */
bool document_recover(Document *document, const char *path, Buffer *trouble);

#endif
