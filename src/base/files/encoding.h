/* Telling how text is encoded, and reading its characters. A Decoder borrows the bytes. */
#ifndef BASE_FILES_ENCODING_H
#define BASE_FILES_ENCODING_H

#include "base/common.h"

enum { CONTROL_Z = 0x1A, BYTE_ORDER_MARK = 0xFEFF };

typedef enum {
    ENCODING_UTF8,
    ENCODING_WINDOWS_1252,
    ENCODING_DOS, /* code page 437, if it is used for drawing */
    ENCODING_UTF16,
    ENCODING_UTF32,
} Encoding;

typedef struct {
    const uint8_t *next;
    const uint8_t *end;
    Encoding encoding;
    bool big_endian;
} Decoder;

Decoder encoding_detect(const uint8_t *bytes, size_t length);

/* How many of the next bytes are ASCII that stands for itself. Most files are little else. */
size_t encoding_plain_run(Decoder decoder);

/* There must be a byte left. */
uint32_t encoding_next(Decoder *decoder);

#endif
