/* A level together with where it came from and what was wrong with it. It owns all of that. */
#ifndef LEVEL_FORMATS_SOURCE_H
#define LEVEL_FORMATS_SOURCE_H

#include "level/builtin.h"
#include "level/formats/format.h"

typedef struct {
    char *name; /* for messages: the path, or the built-in's name */
    const Builtin *builtin;
    const Format *format;
    uint64_t fingerprint; /* of the bytes that were read from a file */
    Text text;
    Report report;
    Buffer account; /* how it was read; empty for a format that leaves no doubt */
    Level level;    /* fit to use only if the report has no errors */
} Source;

/*
 * Opens a path, a built-in's name, or "-", in any format. It fails only if there was nothing to
 * read; what is wrong inside a file goes in the report. Free the source either way.
 */
bool source_open(Source *source, const char *argument, Error *error);
bool source_open_hinted(Source *source, const char *argument, const Hints *hints, Error *error);

/* The file that a missing name stands for, with .level or .lesson added; or NULL. Free it. */
char *source_complete_name(const char *name);

/* The same as source_open for a path, but stops at the decoded text. */
bool source_open_text(Source *source, const char *argument, Error *error);

void source_open_builtin(Source *source, const Builtin *builtin);
void source_open_bytes(Source *source, const char *name, const char *bytes, size_t length);

/* The built-in level, puzzle or lesson of that name, or NULL. */
const Builtin *source_find_builtin(const char *name);

/* What progress is kept under: a built-in's name, or a file's full path. The caller frees it. */
char *source_record_name(const char *name, bool is_builtin);

/* The level's own name, or else its file's. Borrowed. */
const char *source_title(const Source *source);

/* The worst problem in the report, as one line. Always false, like error_set. */
bool source_explain(const Source *source, Error *error);

/* Prints how it was read, and then each problem. */
void source_print_report(const Source *source, FILE *stream);
void source_free(Source *source);

#endif
