/* Every format that can be read, and how a file is matched to one. */
#ifndef LEVEL_FORMATS_TABLE_H
#define LEVEL_FORMATS_TABLE_H

#include "level/formats/format.h"

/* NULL-terminated. Our own comes first. */
extern const Format *const formats[];

/*
 * Goes by the content, and looks past a stray first line, so that the reader can point at it. A
 * file that is in no other format, and is not named as ours, is a loose grid.
 */
const Format *formats_detect(const Reading *reading);

/* Appends the names of other people's formats, as "a, b or c". */
void formats_list_foreign(Buffer *out);

#endif
