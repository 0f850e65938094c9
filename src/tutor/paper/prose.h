/* Breaking text into lines, by any measure of width. */
#ifndef TUTOR_PAPER_PROSE_H
#define TUTOR_PAPER_PROSE_H

#include "base/span.h"
#include "base/utf8.h"

enum { PAGE_COLUMNS = 80 };

typedef int (*Ruler)(uint32_t character);

/*
 * Takes a line off `rest`, with the blank that ends it. It breaks a word only if that is too wide
 * for a line of its own.
 */
Span prose_next_line(const char **rest, int width, Ruler ruler);

/* A paragraph within the page. `lead` begins it, and later lines are indented to match. */
void prose_print(const char *lead, const char *text, FILE *stream);

/* A list within the page, broken only between its items. `*column` begins at 0. */
void prose_print_item(const char *item, int *column, FILE *stream);

#endif
