/* Looking a word up in a NULL-terminated list of names, and helping when it is not there. */
#ifndef BASE_KEYWORD_H
#define BASE_KEYWORD_H

#include "base/error.h"
#include "base/span.h"

/* The word's index in any letter case, or -1. */
int keyword_find(const char *const names[], Span word);

/* The name that the word is probably a slip for, or NULL. */
const char *keyword_suggest(const char *const names[], Span word);

/* Like keyword_find, but a miss sets "unknown WHAT 'word'" with a likely spelling or the list. */
bool keyword_parse(const char *const names[], Span word, const char *what, int *index,
                   Error *error);

#endif
