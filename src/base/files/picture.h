/* Telling a picture from text, so that one is refused for what it is. */
#ifndef BASE_FILES_PICTURE_H
#define BASE_FILES_PICTURE_H

#include "base/common.h"

/* "PNG", "PGM" and so on; or NULL. */
const char *picture_kind(const char *bytes, size_t length);

#endif
