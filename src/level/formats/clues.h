/* What a line looks like, for telling formats apart and for spotting stray notes. */
#ifndef LEVEL_FORMATS_CLUES_H
#define LEVEL_FORMATS_CLUES_H

#include "base/files/report.h"

bool clue_has(Line line, char character);
bool clue_first_word_is(Line line, const char *wanted);

/* Two letters in a row that are not the usual tiles. */
bool clue_has_words(Line line);

/* Reports a line that looks like a title or a # comment, and says whether it was one. */
bool clue_rejects_note(Line line, Report *report);

#endif
