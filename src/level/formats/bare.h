/* Whether a file that says nothing of itself is in the format that it seems to be, or is loose. */
#ifndef LEVEL_FORMATS_BARE_H
#define LEVEL_FORMATS_BARE_H

#include "level/formats/format.h"

/* Whether it is named .level or .lesson, or begins with our header. */
bool bare_is_declared_ours(const Reading *reading);

/* Whether `format`, which draws a tile with each character, would refuse the grid or misread it. */
bool bare_is_loose(const Reading *reading, const Format *format);

#endif
