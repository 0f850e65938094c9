#include "ui/terminal/paste.h"

#include "base/files/file.h"
#include "base/utf8.h"

#include <string.h>
#include <wchar.h>

enum { LONGEST_CHARACTER = 4, FIRST_LEADING_BYTE = 0xC0 };

static const char closing_mark[] = "\033[201~";

void paste_begin(Paste *paste)
{
    buffer_truncate(&paste->bytes, 0);
    paste->closing_length = 0;
}

static void add_bytes(Paste *paste, const char *bytes, size_t length)
{
    if (paste->bytes.length < FILE_LIMIT) {
        buffer_add_bytes(&paste->bytes, bytes, length);
    }
}

static bool is_closed(const Paste *paste)
{
    return closing_mark[paste->closing_length] == '\0';
}

bool paste_add(Paste *paste, uint8_t byte)
{
    if (byte != (uint8_t)closing_mark[paste->closing_length]) {
        add_bytes(paste, closing_mark, paste->closing_length);
        paste->closing_length = 0;
    }
    if (byte != (uint8_t)closing_mark[paste->closing_length]) {
        add_bytes(paste, &(char){(char)byte}, byte != 0);
    } else {
        paste->closing_length++;
    }
    return is_closed(paste);
}

/* It comes in the locale's encoding. What is no character there stays as it is. */
static void recode(const Buffer *bytes, Buffer *text)
{
    buffer_truncate(text, 0);
    for (size_t at = 0, length = 0; at < bytes->length; at += length) {
        wchar_t character = 0;
        length = mbrtowc(&character, bytes->bytes + at, bytes->length - at, &(mbstate_t){0});
        if (length <= bytes->length && utf8_is_printable((uint32_t)character)) {
            utf8_add(text, (uint32_t)character);
        } else {
            length = 1;
            buffer_add_char(text, bytes->bytes[at]);
        }
    }
}

UiEvent paste_event(Paste *paste)
{
    recode(&paste->bytes, &paste->text);
    return (UiEvent){.kind = UI_PASTE,
                     .text = buffer_string(&paste->text),
                     .is_cut_short = !is_closed(paste) || paste->bytes.length >= FILE_LIMIT};
}

/* A key comes by itself, as one character or as an escape sequence. */
bool paste_goes_on(const Paste *paste, const uint8_t *bytes, size_t count)
{
    const char *due = closing_mark + paste->closing_length;
    const bool closes = count >= strlen(due) && memcmp(bytes, due, strlen(due)) == 0;
    const bool is_one_character =
        count == 1 || (bytes[0] >= FIRST_LEADING_BYTE && count <= LONGEST_CHARACTER);
    return closes || (bytes[0] != PRESS_ESCAPE && !is_one_character);
}

void paste_free(Paste *paste)
{
    buffer_free(&paste->bytes);
    buffer_free(&paste->text);
}
