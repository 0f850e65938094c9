/* Mending a draft as text. Each of these gives a new draft on success, which the caller frees. */
#ifndef LEVEL_DRAFT_MEND_H
#define LEVEL_DRAFT_MEND_H

#include "level/draft/review.h"

/*
 * Puts one line in place of a mistake's text, or with "" removes it. The line is never left after a
 * row, and if it belongs in the header it goes there.
 */
bool mend_retype(const Review *review, const Mistake *mistake, const char *line, Level *mended,
                 Error *error);

/* Keeps a mistake's text, as a comment on a line of its own. */
bool mend_comment_out(const Review *review, const Mistake *mistake, Level *mended, Error *error);

/* Reads it afresh. Once the rows above it have gone, a header line in the grid comes to life. */
bool mend_reread(const Level *draft, Level *mended, Error *error);

#endif
