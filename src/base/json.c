#include "base/json.h"

#include "base/utf8.h"

#include <inttypes.h>

static void add_character(Buffer *out, uint32_t character)
{
    if (character == '"' || character == '\\' || character == '\n') {
        buffer_printf(out, "\\%c", character == '\n' ? 'n' : (int)character);
    } else if (utf8_is_printable(character)) {
        utf8_add(out, character);
    } else {
        buffer_printf(out, "\\u%04" PRIx32, character <= UINT16_MAX ? character : UTF8_REPLACEMENT);
    }
}

void json_add_string(Buffer *out, const char *text)
{
    if (text == NULL) {
        buffer_add(out, "null");
        return;
    }
    buffer_add_char(out, '"');
    while (*text != '\0') {
        add_character(out, utf8_next(&text));
    }
    buffer_add_char(out, '"');
}

void json_print_string(FILE *stream, const char *text)
{
    Buffer string = {0};
    json_add_string(&string, text);
    fputs(buffer_string(&string), stream);
    buffer_free(&string);
}
