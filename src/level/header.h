/*
 * The lines above a level's grid. A Header holds what they mean, and owns a copy of each as it was
 * typed, so that saving a level does not disturb its author's comments, order or spacing.
 */
#ifndef LEVEL_HEADER_H
#define LEVEL_HEADER_H

#include "base/files/report.h"
#include "level/keys.h"

typedef enum { WRITE_CANONICAL, WRITE_AS_AUTHORED } WriteStyle;

void header_init(Header *header);
Header header_copy(const Header *header);
void header_free(Header *header);

/* Reads a `key: value` line of a file. */
void header_read_line(Header *header, Line line, Report *report);

/* Whether a line is `key: value`, with a key that some format has. */
bool header_knows_line(Span line);

/* Where a key was in the file, or where a symbol was declared; or 0. */
int header_line_of(const Header *header, HeaderKey key);
int header_line_of_symbol(const Header *header, char symbol);

/* Keeps a comment or a blank line. */
void header_add_note(Header *header, Span note);

/*
 * Applies a `key: value` line in place of any that sets the same thing, and raises the format if
 * the line needs it; whatever the older format ignored then becomes a comment. The old line's
 * comment and unknown settings stay. Failure changes nothing.
 */
bool header_set(Header *header, const char *line, Error *error);

/* The same for a line that the program wrote, which cannot be wrong. */
void header_declare(Header *header, const char *line);

/* The canonical line for a key, with no newline. */
void header_describe(const Header *header, HeaderKey key, char symbol, Buffer *out);
void header_write(const Header *header, WriteStyle style, Buffer *out);

#endif
