/*
 * The one place where a file's bytes become lines. However the file was saved, every reader gets
 * UTF-8 with no byte-order mark, no trailing blanks, no Markdown fence and no control codes but
 * tabs. A Text owns its bytes; a Line borrows from its Text.
 */
#ifndef BASE_FILES_TEXT_H
#define BASE_FILES_TEXT_H

#include "base/buffer.h"
#include "base/error.h"
#include "base/span.h"

/* A line that held only spaces. It reads as blank, though its author may have meant floor. */
typedef struct {
    int number;
    size_t width;
} SpacedLine;

enum { MOST_SPACED_LINES = 16 };

typedef struct {
    Buffer lines; /* each ends in a newline */
    SpacedLine spaced[MOST_SPACED_LINES];
    int spaced_count;
    int garbled_line; /* the first that was read as Windows-1252 and does not look like it, or 0 */
} Text;

/* `Line line = {0};` stands before the first line. */
typedef struct {
    Span span;
    int number;
} Line;

/* Fails on binary data. The text must be freed either way. */
bool text_decode(Text *text, const char *bytes, size_t length, Error *error);
void text_free(Text *text);

/* Moves to the next line that is not blank. */
bool text_next_line(const Text *text, Line *line);

/* Like text_next_line, but passes over comments too. */
bool text_next_content(const Text *text, Line *line);

bool line_is_comment(Line line);

/* Whether it is `key: ...`, in any letter case. */
bool line_has_key(Line line, const char *key);

/* The column of a place in the line, in characters from 1. */
int line_column(Line line, const char *place);

#endif
