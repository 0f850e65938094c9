/* Other people's maze formats. Each reader has the same contract as format_read. */
#ifndef LEVEL_FORMATS_IMPORT_H
#define LEVEL_FORMATS_IMPORT_H

#include "level/level.h"

typedef enum {
    FORMAT_LEVEL,
    FORMAT_MOVING_AI,
    FORMAT_SCENARIO,
    FORMAT_BERKELEY,
    FORMAT_PACMAN4CONSOLE,
} FileFormat;

/* Goes by the content. It looks past a stray first line, so that the reader can point at it. */
FileFormat import_detect(const Text *text);

void import_moving_ai(const Text *text, Level *level, Report *report);
void import_berkeley(const Text *text, Level *level, Report *report);
void import_pacman4console(const Text *text, Level *level, Report *report);

/* Reports a line that looks like a title or a # comment, and says whether it was one. */
bool import_rejects_note(Line line, Report *report);

#endif
