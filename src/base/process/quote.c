#include "base/process/quote.h"

#include "base/utf8.h"

static bool is_direction_mark(uint32_t character)
{
    return character == 0x061C || character == 0x200E || character == 0x200F;
}

void quote_safely(Buffer *out, Span text)
{
    /* utf8_next needs a NUL to stop at. */
    Buffer copy = {0};
    buffer_add_bytes(&copy, text.start, text.length);
    const char *cursor = buffer_string(&copy);
    for (const char *end = cursor + copy.length; cursor < end;) {
        const char *start = cursor;
        const uint32_t character = utf8_next(&cursor);
        if (character == '\n' || (utf8_is_printable(character) && !is_direction_mark(character))) {
            utf8_add(out, character);
        } else if (character == '\t') {
            buffer_add_char(out, ' ');
        } else if (character != '\r' || *cursor != '\n') {
            for (; start < cursor; start++) {
                buffer_printf(out, "\\x%02x", (uint8_t)*start);
            }
        }
    }
    buffer_free(&copy);
}
