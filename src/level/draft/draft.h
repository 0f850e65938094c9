/*
 * A draft is a level that holds all of its file's text, mistakes included, and so can be written
 * back as it was. Unknown tiles stay on the grid, and a line that is not understood is kept among
 * the comments. Only the editor handles drafts: review.h makes a level of one, for all the rest.
 */
#ifndef LEVEL_DRAFT_DRAFT_H
#define LEVEL_DRAFT_DRAFT_H

#include "level/level.h"

/* Reads text in our own format, as every command does, whatever else it may look like. */
void draft_read_strictly(const Text *text, Level *level, Report *report);

/*
 * Fails only if the text is not text, is past a limit, or is in a newer format. Otherwise the
 * caller frees the draft, which may have no rows.
 */
bool draft_read(const Text *text, Level *draft, Error *error);
bool draft_read_bytes(Span bytes, Level *draft, Error *error);

/* Any level may be written as a draft. */
void draft_write(const Level *draft, Buffer *out);

/* Whether the two would be written alike. */
bool draft_is_same(const Level *a, const Level *b);

#endif
