/* Reading, writing and measuring UTF-8. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "base/buffer.h"

#include <stdio.h>

enum { UTF8_REPLACEMENT = 0xFFFD, UTF8_INVALID = 0x110000 };

/* Reads a character of a NUL-terminated string and moves on. A bad byte gives UTF8_INVALID. */
uint32_t utf8_next_beyond_ascii(const char **cursor);
static inline uint32_t utf8_next(const char **cursor)
{
    const uint8_t lead = (uint8_t)(*cursor)[0];
    if (lead >= 0x80) {
        /* A copy lets the caller's own cursor stay in a register. */
        const char *copy = *cursor;
        const uint32_t character = utf8_next_beyond_ascii(&copy);
        *cursor = copy;
        return character;
    }
    ++*cursor;
    return lead;
}
void utf8_add(Buffer *buffer, uint32_t character);

/* False for what could command a terminal or reorder its text, and for UTF8_INVALID. */
bool utf8_is_printable(uint32_t character);

/* The small form of a capital. Beyond ASCII it goes by the current locale. */
uint32_t utf8_lower(uint32_t character);

/* Terminal columns taken, by the current locale. */
int utf8_character_width(uint32_t character);
int utf8_width(const char *string);

/* The longest length up to `limit` bytes that does not split a character. */
size_t utf8_clip(const char *bytes, size_t length, size_t limit);

/* Prints text that came from outside, with anything unprintable replaced. */
void utf8_print_safely(FILE *stream, const char *string);

#endif
