/*
 * The lines above a level's grid. A Header holds what they mean, and owns a copy of each as it was
 * typed, so that saving a level does not disturb its author's comments, order or spacing.
 */
#ifndef LEVEL_HEADER_H
#define LEVEL_HEADER_H

#include "base/files/report.h"
#include "level/legend.h"

enum { LEVEL_FORMAT = 1, HEADER_TEXT_SIZE = 512 };

typedef enum {
    KEY_OF_FORMAT,
    KEY_OF_NAME,
    KEY_OF_INTRO,
    KEY_OF_WRAP,
    KEY_OF_PURPOSE,
    KEY_OF_TILE,
    KEY_OF_GHOST,
    KEY_OF_NOTES, /* a run of comments, blank lines and lines that were not understood */
} HeaderKey;

/* NULL-terminated, in the order of the enum. */
extern const char *const header_key_names[];

typedef enum { WRITE_CANONICAL, WRITE_AS_AUTHORED } WriteStyle;

typedef struct {
    HeaderKey key;
    char symbol;  /* for `tile` and `ghost` */
    Buffer typed; /* with its newline */
    Buffer extra; /* settings that were not understood, and a comment at the end of the line */
} HeaderEntry;

typedef struct {
    char name[HEADER_TEXT_SIZE];
    char intro[HEADER_TEXT_SIZE];
    bool wraps;
    bool search_only;
    bool is_too_new;
    Legend legend;
    HeaderEntry *entries;
    size_t count;
    size_t capacity;
} Header;

void header_init(Header *header);
Header header_copy(const Header *header);
void header_free(Header *header);

/* Reads a `key: value` line of a file. */
void header_read_line(Header *header, Line line, Report *report);

/* Keeps a comment or a blank line. */
void header_add_note(Header *header, Span note);

/* Applies a `key: value` line in place of any that sets the same thing. Failure changes nothing. */
bool header_set(Header *header, const char *line, Error *error);

/* The same for a line that the program wrote, which cannot be wrong. */
void header_declare(Header *header, const char *line);

/* The canonical line for a key, with no newline. */
void header_describe(const Header *header, HeaderKey key, char symbol, Buffer *out);
void header_write(const Header *header, WriteStyle style, Buffer *out);

#endif
