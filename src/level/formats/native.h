/* Reading and writing hauntpath's own level format. docs/level-format.md describes it. */
#ifndef LEVEL_FORMATS_NATIVE_H
#define LEVEL_FORMATS_NATIVE_H

#include "level/formats/format.h"

extern const Format format_native;

/* Ours, with marks that the user named. Writing it back would change them. */
extern const Format format_remarked;

/* Whether the line has the form `key: value`, be the key known or not. */
bool native_is_header_line(Line line, Span *key);

/* .level or .lesson */
bool native_has_our_suffix(const char *path);

void format_write(const Level *level, WriteStyle style, Buffer *out);

/* Prints the canonical form. */
void format_print(const Level *level, FILE *stream);

#endif
