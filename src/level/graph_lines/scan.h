/* Small ways to look at a piece of a line, for this folder's own use. */
#ifndef LEVEL_GRAPH_LINES_SCAN_H
#define LEVEL_GRAPH_LINES_SCAN_H

#include "base/ascii.h"
#include "base/span.h"

#include <string.h>

/* What may stand between cells. */
#define GAPS " \t,;|"

static inline bool is_word_byte(char byte)
{
    return ascii_is_letter((uint8_t)byte) || ascii_is_digit((uint8_t)byte) || (uint8_t)byte >= 0x80;
}

static inline bool is_among(char byte, const char *marks)
{
    while (!is_word_byte(byte) && *marks != '\0' && *marks != byte) {
        marks++;
    }
    return *marks == byte;
}

static inline bool has(Span text, char byte)
{
    return memchr(text.start, byte, text.length) != NULL;
}

static inline char last_of(Span text)
{
    return (char)(text.length > 0 ? text.start[text.length - 1] : '\0');
}

static inline Span trim(Span text, const char *leading, const char *trailing)
{
    while (text.length > 0 && is_among(text.start[0], leading)) {
        text = span_skip(text, 1);
    }
    while (text.length > 0 && is_among(last_of(text), trailing)) {
        text.length--;
    }
    return text;
}

/* The last run of bytes that are not `marks`. */
static inline Span last_word(Span text, const char *marks)
{
    size_t at = text.length;
    while (at > 0 && !is_among(text.start[at - 1], marks)) {
        at--;
    }
    return span_skip(text, at);
}

static inline Span before(Span text, Span end)
{
    return (Span){text.start, (size_t)(end.start - text.start)};
}

#endif
