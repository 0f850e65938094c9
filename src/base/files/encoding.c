#include "base/files/encoding.h"

#include "base/utf8.h"

#include <string.h>

enum { FIRST_DOS_DRAWING = 0xB0, LAST_DOS_DRAWING = 0xDF, FEWEST_IN_A_DRAWING = 8 };

static uint32_t next_unit(Decoder *decoder, int size)
{
    if (decoder->end - decoder->next < size) {
        /* DOS tools append their end mark as one byte, whatever the encoding. */
        const bool is_end_mark = decoder->next < decoder->end && *decoder->next == CONTROL_Z;
        decoder->next = decoder->end;
        return is_end_mark ? CONTROL_Z : UTF8_INVALID;
    }
    uint32_t unit = 0;
    for (int i = 0; i < size; i++) {
        unit = unit << 8 | decoder->next[decoder->big_endian ? i : size - 1 - i];
    }
    decoder->next += size;
    return unit;
}

static uint32_t next_utf16(Decoder *decoder)
{
    const uint32_t high = next_unit(decoder, 2);
    Decoder ahead = *decoder;
    const uint32_t low = next_unit(&ahead, 2);
    if (high >> 10 != 0xD800 >> 10 || low >> 10 != 0xDC00 >> 10) {
        return high;
    }
    *decoder = ahead;
    return 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
}

static uint32_t next_utf8(Decoder *decoder)
{
    if (*decoder->next < 0x80) {
        return *decoder->next++;
    }
    char terminated[5] = {0};
    const size_t left = (size_t)(decoder->end - decoder->next);
    memcpy(terminated, decoder->next, left < 4 ? left : 4);
    const char *cursor = terminated;
    const uint32_t character = utf8_next(&cursor);
    decoder->next += cursor - terminated;
    return character;
}

static uint32_t next_windows_1252(Decoder *decoder)
{
    /* The only bytes that differ from their Unicode numbers. */
    static const uint16_t from_0x80[] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    const uint8_t byte = *decoder->next++;
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

static uint32_t next_dos(Decoder *decoder)
{
    static const uint16_t drawing[] = u"░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀";
    const uint8_t byte = *decoder->next++;
    if (byte >= FIRST_DOS_DRAWING && byte <= LAST_DOS_DRAWING) {
        return drawing[byte - FIRST_DOS_DRAWING];
    }
    switch (byte) {
    case 0xF9:
    case 0xFA:
        return U'·';
    case 0xFE:
        return U'■';
    default:
        return byte < 0x80 ? byte : UTF8_REPLACEMENT;
    }
}

uint32_t encoding_next(Decoder *decoder)
{
    switch (decoder->encoding) {
    case ENCODING_UTF16:
        return next_utf16(decoder);
    case ENCODING_UTF32:
        return next_unit(decoder, 4);
    case ENCODING_WINDOWS_1252:
        return next_windows_1252(decoder);
    case ENCODING_DOS:
        return next_dos(decoder);
    default:
        break;
    }
    Decoder ahead = *decoder;
    const uint32_t character = next_utf8(&ahead);
    if (character == UTF8_INVALID) {
        return next_windows_1252(decoder);
    }
    *decoder = ahead;
    return character;
}

static bool begins_with(Decoder decoder, uint32_t character)
{
    return decoder.next < decoder.end && encoding_next(&decoder) == character;
}

/* Text starts with ASCII or a drawn wall, so wide text shows itself with no byte-order mark. */
static bool reads_as_text(Decoder decoder)
{
    /* Two bytes of ASCII can pass for a wall, but then no line would end in a wide newline. */
    const bool has_zero = memchr(decoder.next, 0, (size_t)(decoder.end - decoder.next)) != NULL;
    const uint32_t first = encoding_next(&decoder);
    const bool is_ascii = first < 0x7F && (first >= ' ' || (first >= '\t' && first <= '\r'));
    bool is_drawn = has_zero && ((first >= 0x2500 && first <= 0x25FF) || first == U'⬛' ||
                                 first == U'⬜' || (first >= 0x1F300 && first <= 0x1FAFF));
    uint32_t last = first;
    while (is_drawn && last != '\n' && last != '\r') {
        is_drawn = decoder.next < decoder.end;
        last = is_drawn ? encoding_next(&decoder) : 0;
    }
    return first == BYTE_ORDER_MARK || is_ascii || is_drawn;
}

/* No language writes mostly in the few bytes that are DOS's blocks and straight lines. */
static bool is_dos_drawing(const uint8_t *bytes, size_t length)
{
    size_t high = 0;
    size_t walls = 0;
    for (size_t i = 0; i < length; i++) {
        high += bytes[i] >= 0x80;
        walls += bytes[i] >= 0x80 &&
                 strchr("\xB0\xB1\xB2\xB3\xBA\xC4\xCD\xDB\xDC\xDF\xFE", bytes[i]) != NULL;
    }
    return walls >= FEWEST_IN_A_DRAWING && 3 * walls > high;
}

size_t encoding_plain_run(Decoder decoder)
{
    const uint8_t *at = decoder.next;
    while (decoder.encoding < ENCODING_UTF16 && at < decoder.end && *at >= ' ' && *at < 0x7F) {
        at++;
    }
    return (size_t)(at - decoder.next);
}

Decoder encoding_detect(const uint8_t *bytes, size_t length)
{
    for (int i = 0; i < 4; i++) {
        const Decoder wide = {bytes, bytes + length, i < 2 ? ENCODING_UTF32 : ENCODING_UTF16,
                              i % 2 == 1};
        if (reads_as_text(wide)) {
            return wide;
        }
    }
    Decoder narrow = {bytes, bytes + length, ENCODING_UTF8, false};
    /* One stray byte should not spoil every accent in a file that is otherwise UTF-8. */
    int64_t lead = 0;
    for (Decoder trial = narrow; trial.next < trial.end;) {
        const size_t run = encoding_plain_run(trial);
        trial.next += run > 0 ? run - 1 : 0;
        const uint32_t character = next_utf8(&trial);
        lead += character == UTF8_INVALID ? -1 : character >= 0x80;
    }
    if (lead < 0 && !begins_with(narrow, BYTE_ORDER_MARK)) {
        narrow.encoding = is_dos_drawing(bytes, length) ? ENCODING_DOS : ENCODING_WINDOWS_1252;
    }
    return narrow;
}
