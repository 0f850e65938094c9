/* Reading and writing hauntpath's own level format. docs/level-format.md describes it. */
#ifndef LEVEL_FORMATS_NATIVE_H
#define LEVEL_FORMATS_NATIVE_H

#include "level/level.h"

/*
 * Fills in an initialised, empty level. It reads on past errors, so that one run can report them
 * all; the level is fit to use only if there were none.
 */
void format_read(const Text *text, Level *level, Report *report);
void format_write(const Level *level, WriteStyle style, Buffer *out);

/* Prints the canonical form. */
void format_print(const Level *level, FILE *stream);

#endif
