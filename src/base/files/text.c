#include "base/files/text.h"

#include "base/files/picture.h"
#include "base/utf8.h"

#include <string.h>

enum { CONTROL_Z = 0x1A, BYTE_ORDER_MARK = 0xFEFF, ZERO_WIDTH_SPACE = 0x200B };

/* Old tools fill the last block of a file with Ctrl-Z. */
enum { MOST_PADDING = 512 };
/* Western names seldom have this many accents in a row; other code pages are little else. */
enum { GARBLED_RUN = 4 };

typedef enum { ENCODING_UTF8, ENCODING_WINDOWS_1252, ENCODING_UTF16, ENCODING_UTF32 } Encoding;

typedef struct {
    const uint8_t *next;
    const uint8_t *end;
    Encoding encoding;
    bool big_endian;
} Decoder;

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

static uint32_t next_character(Decoder *decoder)
{
    switch (decoder->encoding) {
    case ENCODING_UTF16:
        return next_utf16(decoder);
    case ENCODING_UTF32:
        return next_unit(decoder, 4);
    case ENCODING_WINDOWS_1252:
        return next_windows_1252(decoder);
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

/* How many of the next bytes are ASCII that stands for itself. Most files are little else. */
static size_t plain_run(Decoder decoder)
{
    const uint8_t *at = decoder.next;
    while (decoder.encoding < ENCODING_UTF16 && at < decoder.end && *at >= ' ' && *at < 0x7F) {
        at++;
    }
    return (size_t)(at - decoder.next);
}

static bool begins_with(Decoder decoder, uint32_t character)
{
    return decoder.next < decoder.end && next_character(&decoder) == character;
}

/* Every format starts with ASCII, so wide text shows itself even with no byte-order mark. */
static bool reads_as_text(Decoder decoder)
{
    const uint32_t first = next_character(&decoder);
    const bool is_ascii = first < 0x7F && (first >= ' ' || (first >= '\t' && first <= '\r'));
    return first == BYTE_ORDER_MARK || is_ascii;
}

static Decoder detect_encoding(const uint8_t *bytes, size_t length)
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
        trial.next += plain_run(trial);
        if (trial.next == trial.end) {
            break;
        }
        const uint32_t character = next_utf8(&trial);
        lead += character == UTF8_INVALID ? -1 : character >= 0x80;
    }
    if (lead < 0 && !begins_with(narrow, BYTE_ORDER_MARK)) {
        narrow.encoding = ENCODING_WINDOWS_1252;
    }
    return narrow;
}

static bool is_odd_space(uint32_t character)
{
    return character == 0xA0 || character == 0x202F || character == 0x3000 ||
           (character >= 0x2000 && character <= 0x200A);
}

static bool only_padding_follows(Decoder decoder)
{
    while (decoder.next < decoder.end) {
        const uint32_t character = next_character(&decoder);
        if (character != CONTROL_Z && character != '\r' && character != '\n') {
            return false;
        }
    }
    return true;
}

typedef struct {
    Text *text;
    int lines_ended;
    size_t line_start;
    bool has_content;
    bool in_tilde_fence;
    size_t last_content_start;
} Builder;

static void end_line(Builder *builder)
{
    Text *text = builder->text;
    Buffer *lines = &text->lines;
    const char *start = buffer_string(lines) + builder->line_start;
    const Span content = span_trim((Span){start, lines->length - builder->line_start});
    builder->lines_ended++;
    if (content.length == 0 && *start == ' ' && text->spaced_count < MOST_SPACED_LINES) {
        text->spaced[text->spaced_count++] = (SpacedLine){builder->lines_ended, strlen(start)};
    }
    /* Tildes can be terrain, but not on the first line: nothing has declared them yet. */
    const bool opens_tildes = !builder->has_content && span_starts_with(content, "~~~");
    builder->in_tilde_fence |= opens_tildes;
    if (content.length == 0 || opens_tildes || span_starts_with(content, "```")) {
        buffer_truncate(lines, builder->line_start);
    } else {
        buffer_truncate(lines,
                        builder->line_start + (size_t)(content.start - start) + content.length);
        builder->has_content = true;
        builder->last_content_start = builder->line_start;
    }
    buffer_add_char(lines, '\n');
    builder->line_start = lines->length;
}

static void drop_closing_tildes(const Builder *builder)
{
    const char *last = buffer_string(&builder->text->lines) + builder->last_content_start;
    if (builder->in_tilde_fence && strspn(last, "~") == strcspn(last, "\n")) {
        buffer_truncate(&builder->text->lines, builder->last_content_start);
    }
}

bool text_decode(Text *text, const char *bytes, size_t length, Error *error)
{
    *text = (Text){0};
    const char *picture = picture_kind(bytes, length);
    if (picture != NULL) {
        return error_set(error,
                         "this is a %s picture, and pictures are not read; draw the maze in "
                         "characters, like #P..X#",
                         picture);
    }
    Decoder decoder = detect_encoding((const uint8_t *)bytes, length);
    Builder builder = {.text = text};
    uint32_t previous = 0;
    int accents = 0;
    while (decoder.next < decoder.end) {
        const size_t run = plain_run(decoder);
        if (run > 1) {
            buffer_add_bytes(&text->lines, (const char *)decoder.next, run - 1);
            decoder.next += run - 1;
        }
        const uint32_t character = next_character(&decoder);
        accents = character >= 0x80 && !is_odd_space(character) ? accents + 1 : 0;
        if (accents == GARBLED_RUN && decoder.encoding == ENCODING_WINDOWS_1252 &&
            text->garbled_line == 0) {
            text->garbled_line = builder.lines_ended + 1;
        }
        if ((character >= ' ' && character < 0x7F) || character == '\t') {
            buffer_add_char(&text->lines, (char)character);
        } else if (character == '\r' || (character == '\n' && previous != '\r')) {
            end_line(&builder);
        } else if (character == 0) {
            text_free(text);
            return error_set(error, "this is a binary file, not text; save it as plain text");
        } else if (character == CONTROL_Z && decoder.end - decoder.next < MOST_PADDING &&
                   only_padding_follows(decoder)) {
            break;
        } else if (is_odd_space(character)) {
            buffer_add_char(&text->lines, ' ');
        } else if (character != '\n' && character != BYTE_ORDER_MARK &&
                   character != ZERO_WIDTH_SPACE) {
            utf8_add(&text->lines, utf8_is_printable(character) ? character : UTF8_REPLACEMENT);
        }
        previous = character;
    }
    end_line(&builder);
    drop_closing_tildes(&builder);
    return true;
}

void text_free(Text *text)
{
    buffer_free(&text->lines);
}

bool text_next_line(const Text *text, Line *line)
{
    const char *next =
        line->number == 0 ? buffer_string(&text->lines) : line->span.start + line->span.length + 1;
    int number = line->number + 1;
    for (; *next == '\n'; next++) {
        number++;
    }
    if (*next == '\0') {
        return false;
    }
    *line = (Line){{next, strcspn(next, "\n")}, number};
    return true;
}

bool line_is_comment(Line line)
{
    return span_starts_with(span_trim(line.span), ";");
}

bool text_next_content(const Text *text, Line *line)
{
    while (text_next_line(text, line)) {
        if (!line_is_comment(*line)) {
            return true;
        }
    }
    return false;
}

int line_column(Line line, const char *place)
{
    int column = 1;
    for (const char *cursor = line.span.start; cursor < place; column++) {
        utf8_next(&cursor);
    }
    return column;
}
