/* Looking a word up in a NULL-terminated list of names, and helping when it is not there. */
#ifndef BASE_KEYWORD_H
#define BASE_KEYWORD_H

#include "base/buffer.h"
#include "base/error.h"
#include "base/span.h"

enum { MOST_NAMES = 47 };

/* The names in a table's rows, as such a list. It borrows them. */
typedef struct {
    const char *at[MOST_NAMES + 1];
} Names;

/* For an array of structs that have a `name`. */
#define NAMES_OF(rows) names_of_rows(&(rows)[0].name, COUNT_OF(rows), sizeof((rows)[0]))
Names names_of_rows(const char *const *first, size_t count, size_t row_size);

Names names_of_list(const char *const list[]);
void names_add(Names *names, const char *name);
int keyword_count(const char *const names[]);

/* Appends "a, b or c". */
void keyword_list(const char *const names[], Buffer *out);

/* The word's index in any letter case, or -1. */
int keyword_find(const char *const names[], Span word);

/* The name that the word is probably a slip for, or NULL. */
const char *keyword_suggest(const char *const names[], Span word);

/* Like keyword_find, but a miss sets "unknown WHAT 'word'" with a likely spelling or the list. */
bool keyword_parse(const char *const names[], Span word, const char *what, int *index,
                   Error *error);

#endif
