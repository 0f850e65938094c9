/* What the editor takes in: which files are ours to rewrite, and which texts are worth mending. */
#ifndef LEVEL_DRAFT_INTAKE_H
#define LEVEL_DRAFT_INTAKE_H

#include "level/formats/source.h"

/* Whether the file, or the one that it links to, is named .level or .lesson. */
bool intake_has_our_suffix(const char *path);

/* Whether a file is in our format, with our suffix or our header; or is empty. */
bool intake_is_ours(const Source *source);

/*
 * Makes a draft of a file of ours, whatever its mistakes; with only a header, it has no rows. Any
 * other must still be plainly a maze. On success the caller frees the draft.
 */
bool intake_file(const Source *source, Level *draft, Error *error);

/* The same for text that might be anything at all, and must prove to be a maze. */
bool intake_paste(const Source *source, Level *draft, Error *error);

/* Whether the reader asks for --wall; and reading it again, with that answered. */
bool intake_doubts_wall(const Source *source);
void intake_name_wall(Source *source, const char *wall);

/* Once it is taken in, how it was read and what that left out; or nothing, with no doubt. */
void intake_account(const Source *source, Buffer *out);

#endif
