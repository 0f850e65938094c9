#include "base/files/text.h"

#include "base/files/encoding.h"
#include "base/files/picture.h"
#include "base/utf8.h"

#include <string.h>

enum { ZERO_WIDTH_SPACE = 0x200B };

/* Old tools fill the last block of a file with Ctrl-Z. */
enum { MOST_PADDING = 512 };
/* Western names seldom have this many accents in a row; other code pages are little else. */
enum { GARBLED_RUN = 4 };

static bool is_odd_space(uint32_t character)
{
    return character == 0xA0 || character == 0x202F || character == 0x3000 ||
           (character >= 0x2000 && character <= 0x200A);
}

static bool only_padding_follows(Decoder decoder)
{
    while (decoder.next < decoder.end) {
        const uint32_t character = encoding_next(&decoder);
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
    if (content.length == 0 || span_starts_with(content, "```")) {
        buffer_truncate(lines, builder->line_start);
    } else {
        buffer_truncate(lines,
                        builder->line_start + (size_t)(content.start - start) + content.length);
        builder->last_content_start = builder->line_start;
    }
    buffer_add_char(lines, '\n');
    builder->line_start = lines->length;
}

/* Tildes can be tiles, and then the row below them has one too. */
static void drop_tilde_fence(const Builder *builder)
{
    Buffer *lines = &builder->text->lines;
    Line first = {0};
    if (!text_next_line(builder->text, &first) || !span_starts_with(span_trim(first.span), "~~~")) {
        return;
    }
    Line second = first;
    const bool is_row =
        strcspn(first.span.start, "#.") < first.span.length ||
        (text_next_line(builder->text, &second) && span_starts_with(span_trim(second.span), "~") &&
         !span_is(span_trim(first.span), "~~~"));
    if (is_row) {
        return;
    }
    const size_t start = (size_t)(first.span.start - lines->bytes);
    const char *last = lines->bytes + builder->last_content_start;
    if (last != first.span.start && strspn(last, "~") == strcspn(last, "\n")) {
        buffer_truncate(lines, builder->last_content_start);
    }
    const size_t length = lines->length - first.span.length;
    memmove(lines->bytes + start, first.span.start + first.span.length, length - start);
    buffer_truncate(lines, length);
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
    Decoder decoder = encoding_detect((const uint8_t *)bytes, length);
    Builder builder = {.text = text};
    uint32_t previous = 0;
    int accents = 0;
    while (decoder.next < decoder.end) {
        /* The last of a run goes the long way, which keeps the counts below right. */
        const size_t run = encoding_plain_run(decoder);
        if (run > 1) {
            buffer_add_bytes(&text->lines, (const char *)decoder.next, run - 1);
            decoder.next += run - 1;
        }
        const uint32_t character = encoding_next(&decoder);
        const bool is_accent = character >= 0x80 && !is_odd_space(character);
        accents = is_accent ? accents + (character != previous) : 0;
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
    drop_tilde_fence(&builder);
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

bool line_has_key(Line line, const char *key)
{
    Span label;
    Span value;
    return span_split(line.span, ':', &label, &value) && span_is(label, key);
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
