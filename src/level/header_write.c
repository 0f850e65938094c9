#include "level/header.h"

#include "level/settings.h"

#include <string.h>

static void describe_declaration(const Symbol *symbol, Buffer *out)
{
    for (const SymbolSetting *setting = symbol_settings(symbol); setting->name != NULL; setting++) {
        Buffer value = {0};
        setting->show(symbol, &value);
        const char *quote = strpbrk(buffer_string(&value), " \t;") != NULL ? "\"" : "";
        if (value.length > 0) {
            buffer_printf(out, " %s=%s%s%s", setting->name, quote, buffer_string(&value), quote);
        }
        buffer_free(&value);
    }
}

void header_describe(const Header *header, HeaderKey key, char symbol, Buffer *out)
{
    buffer_add(out, key_rows[key].name);
    if (key == KEY_OF_TILE || key == KEY_OF_GHOST) {
        buffer_printf(out, " %c:", symbol);
        describe_declaration(legend_get(&header->legend, symbol), out);
    } else {
        Buffer value = {0};
        key_rows[key].show(header, &key_rows[key], &value);
        buffer_printf(out, ":%s%s", value.length > 0 ? " " : "", buffer_string(&value));
        buffer_free(&value);
    }
}

static void write_without_blanks(const Buffer *notes, Buffer *out)
{
    for (Span rest = span_of(buffer_string(notes)), note; span_split(rest, '\n', &note, &rest);) {
        if (note.length > 0) {
            buffer_add_bytes(out, note.start, note.length);
            buffer_add_char(out, '\n');
        }
    }
}

void header_write(const Header *header, WriteStyle style, Buffer *out)
{
    if (style == WRITE_CANONICAL) {
        buffer_printf(out, "format: %d\n", header->format);
    }
    for (size_t i = 0; i < header->count; i++) {
        const HeaderEntry *entry = &header->entries[i];
        if (style == WRITE_AS_AUTHORED) {
            buffer_add(out, buffer_string(&entry->typed));
        } else if (entry->key == KEY_OF_NOTES) {
            write_without_blanks(&entry->typed, out);
        } else if (entry->key == KEY_OF_FORMAT) {
            const Span comment = span_trim(span_of(buffer_string(&entry->extra)));
            buffer_printf(out, comment.length > 0 ? "%s\n" : "%s", comment.start);
        } else {
            header_describe(header, entry->key, entry->symbol, out);
            buffer_printf(out, "%s\n", buffer_string(&entry->extra));
        }
    }
    if (style == WRITE_CANONICAL) {
        buffer_add_char(out, '\n');
    }
}
