#include "base/utf8.h"

#include "base/ascii.h"

#include <wchar.h>
#include <wctype.h>

static bool is_continuation(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

static bool is_encodable(uint32_t character)
{
    return character < UTF8_INVALID && (character < 0xD800 || character > 0xDFFF);
}

uint32_t utf8_next_beyond_ascii(const char **cursor)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const char *bytes = (*cursor)++;
    const uint8_t lead = (uint8_t)bytes[0];
    if (lead < 0xC2 || lead > 0xF4) {
        return UTF8_INVALID;
    }
    const int extra = 1 + (lead >= 0xE0) + (lead >= 0xF0);
    uint32_t character = lead & (0x3FU >> extra);
    for (int i = 1; i <= extra; i++) {
        if (!is_continuation(bytes[i])) {
            return UTF8_INVALID;
        }
        character = character << 6 | ((uint8_t)bytes[i] & 0x3FU);
    }
    if (character < smallest[extra] || !is_encodable(character)) {
        return UTF8_INVALID;
    }
    *cursor += extra;
    return character;
}

void utf8_add(Buffer *buffer, uint32_t character)
{
    static const uint32_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    if (!is_encodable(character)) {
        character = UTF8_REPLACEMENT;
    }
    const int extra = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    buffer_add_char(buffer, (char)(leads[extra] | character >> (6 * extra)));
    for (int i = extra - 1; i >= 0; i--) {
        buffer_add_char(buffer, (char)(0x80U | (character >> (6 * i) & 0x3FU)));
    }
}

bool utf8_is_printable(uint32_t character)
{
    const bool is_control = character < 0x20 || (character >= 0x7F && character < 0xA0);
    const bool reorders = (character >= 0x2028 && character <= 0x202E) ||
                          (character >= 0x2066 && character <= 0x2069);
    return !is_control && !reorders && is_encodable(character);
}

uint32_t utf8_lower(uint32_t character)
{
    const bool is_wide = character >= 0x80 && is_encodable(character);
    return is_wide ? (uint32_t)towlower((wint_t)character) : ascii_lower(character);
}

int utf8_character_width(uint32_t character)
{
    const int width = character < 0x80 ? 1 : wcwidth((wchar_t)character);
    return width < 0 ? 1 : width;
}

int utf8_width(const char *string)
{
    int width = 0;
    while (*string != '\0') {
        width += utf8_character_width(utf8_next(&string));
    }
    return width;
}

size_t utf8_clip(const char *bytes, size_t length, size_t limit)
{
    if (length <= limit) {
        return length;
    }
    while (limit > 0 && is_continuation(bytes[limit])) {
        limit--;
    }
    return limit;
}

void utf8_print_safely(FILE *stream, const char *string)
{
    Buffer safe = {0};
    while (*string != '\0') {
        const uint32_t character = utf8_next(&string);
        utf8_add(&safe, utf8_is_printable(character) ? character : UTF8_REPLACEMENT);
    }
    fputs(buffer_string(&safe), stream);
    buffer_free(&safe);
}
