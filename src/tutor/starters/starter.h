/* Programs that do the judge's reading and printing, and leave the search to be written. */
#ifndef TUTOR_STARTERS_STARTER_H
#define TUTOR_STARTERS_STARTER_H

#include "base/error.h"
#include "base/span.h"

/* Ends with NULL. */
extern const char *const starter_languages[];

/* The text lasts for ever. It fails for an unknown language. */
bool starter_text(const char *language, bool is_for_graphs, Span *text, Error *error);

#endif
