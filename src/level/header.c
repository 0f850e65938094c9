#include "level/header.h"

#include "base/keyword.h"
#include "base/memory.h"
#include "level/settings.h"

#include <assert.h>
#include <string.h>

const char *const header_key_names[] = {"format",  "name", "intro", "wrap",
                                        "purpose", "tile", "ghost", NULL};
static const char *const purposes[] = {"game", "search", NULL};

void header_init(Header *header)
{
    memset(header, 0, sizeof *header);
    legend_init(&header->legend);
}

Header header_copy(const Header *header)
{
    Header copy = *header;
    copy.entries = memory_copy(header->entries, header->count, sizeof(HeaderEntry));
    copy.capacity = header->count;
    for (size_t i = 0; i < header->count; i++) {
        copy.entries[i].typed = buffer_copy(&header->entries[i].typed);
        copy.entries[i].extra = buffer_copy(&header->entries[i].extra);
    }
    return copy;
}

void header_free(Header *header)
{
    for (size_t i = 0; i < header->count; i++) {
        buffer_free(&header->entries[i].typed);
        buffer_free(&header->entries[i].extra);
    }
    free(header->entries);
    header->entries = NULL;
    header->count = header->capacity = 0;
}

static HeaderEntry *insert_entry(Header *header, size_t index, HeaderKey key, char symbol)
{
    header->entries =
        memory_reserve(header->entries, &header->capacity, header->count + 1, sizeof(HeaderEntry));
    HeaderEntry *entry = &header->entries[index];
    memmove(entry + 1, entry, (header->count++ - index) * sizeof *entry);
    *entry = (HeaderEntry){.key = key, .symbol = symbol};
    return entry;
}

static HeaderEntry *find_entry(const Header *header, HeaderKey key, char symbol)
{
    for (size_t i = 0; i < header->count; i++) {
        HeaderEntry *entry = &header->entries[i];
        if (symbol != '\0' ? entry->symbol == symbol : entry->key == key) {
            return entry;
        }
    }
    return NULL;
}

static bool ends_in_notes(const Header *header)
{
    return header->count > 0 && header->entries[header->count - 1].key == KEY_OF_NOTES;
}

void header_add_note(Header *header, Span note)
{
    if (!ends_in_notes(header)) {
        insert_entry(header, header->count, KEY_OF_NOTES, '\0');
    }
    Buffer *notes = &header->entries[header->count - 1].typed;
    buffer_add_bytes(notes, note.start, note.length);
    buffer_add_char(notes, '\n');
}

/* Splits off a comment that follows a value. */
static Span take_comment(Span *value)
{
    Span rest = *value;
    for (Span word; span_next_word(&rest, &word);) {
        if (word.start[0] == ';') {
            const size_t length = (size_t)(word.start - value->start);
            const Span comment = span_skip(*value, length);
            *value = span_trim((Span){value->start, length});
            return comment;
        }
    }
    return rest;
}

static void add_extra(HeaderEntry *entry, Span text)
{
    if (text.length > 0) {
        buffer_add_char(&entry->extra, ' ');
        buffer_add_bytes(&entry->extra, text.start, text.length);
    }
}

static void read_settings(Symbol *symbol, HeaderEntry *entry, Line line, Span rest, Report *report)
{
    const Names names = symbol_setting_names(symbol);
    unsigned seen = 0;
    for (Span key, value; span_next_setting(&rest, &key, &value);) {
        Error error;
        int setting = 0;
        const Span typed = span_trim((Span){key.start, (size_t)(rest.start - key.start)});
        if (key.length == 0 || typed.length == key.length || value.length == 0) {
            report_error(report, line, key.start, "'%.*s' needs the form setting=value, like %s",
                         SPAN_SHOWN(typed),
                         symbol->kind == TILE_GHOST ? "kind=hunter" : "cost=5 name=\"deep water\"");
        } else if (!keyword_parse(names.at, key, "setting", &setting, &error)) {
            report_warning(report, line, key.start, "%s", error.message);
            add_extra(entry, typed);
        } else if ((seen & 1U << setting) != 0) {
            report_error(report, line, key.start, "%s is set twice; keep one", names.at[setting]);
        } else {
            seen |= 1U << setting;
            if (!symbol_settings(symbol)[setting].set(symbol, value, &error)) {
                report_error(report, line, value.start, "%s", error.message);
            }
        }
    }
}

static bool read_format(Header *header, Span value, Error *error)
{
    uint64_t format = 0;
    if (!span_to_u64(value, &format) || format == 0) {
        return error_set(error, "format is a whole number, not '%.*s'; write format: %d",
                         SPAN_SHOWN(value), LEVEL_FORMAT);
    }
    header->is_too_new = format > LEVEL_FORMAT;
    return !header->is_too_new ||
           error_set(error,
                     "format %" PRIu64 " is newer than this hauntpath, which reads format %d; "
                     "upgrade hauntpath to open it",
                     format, LEVEL_FORMAT);
}

static bool read_plain_value(Header *header, HeaderKey key, Span value, Error *error)
{
    int purpose = 0;
    switch (key) {
    case KEY_OF_FORMAT:
        return read_format(header, value, error);
    case KEY_OF_WRAP:
        return span_to_bool(value, &header->wraps) ||
               error_set(error, "wrap is yes or no, not '%.*s'", SPAN_SHOWN(value));
    case KEY_OF_PURPOSE:
        if (!keyword_parse(purposes, value, "purpose", &purpose, error)) {
            return false;
        }
        header->search_only = purpose == 1;
        return true;
    default:
        return span_copy(value, key == KEY_OF_NAME ? header->name : header->intro,
                         HEADER_TEXT_SIZE) ||
               error_set(error, "this %s is too long; keep it under %d bytes",
                         header_key_names[key], HEADER_TEXT_SIZE);
    }
}

static void read_value(Header *header, HeaderEntry *entry, Line line, Span value, Report *report)
{
    buffer_truncate(&entry->extra, 0);
    buffer_truncate(&entry->typed, 0);
    buffer_add_bytes(&entry->typed, line.span.start, line.span.length);
    buffer_add_char(&entry->typed, '\n');

    /* A name or an introduction is prose, and may hold a semicolon. */
    const bool is_prose = entry->key == KEY_OF_NAME || entry->key == KEY_OF_INTRO;
    const Span comment = is_prose ? span_of("") : take_comment(&value);
    Error error;
    if (entry->symbol != '\0') {
        Symbol *symbol = &header->legend.symbols[(uint8_t)entry->symbol];
        read_settings(symbol, entry, line, value, report);
        if (entry->symbol == 'G') {
            header->legend.symbols['g'].ghost = symbol->ghost;
        }
    } else if (!read_plain_value(header, entry->key, value, &error)) {
        report_error(report, line, value.start, "%s", error.message);
    }
    add_extra(entry, comment);
}

static void read_line(Header *header, Line line, bool may_replace, Report *report)
{
    Span label;
    Span value;
    Span word;
    span_split(line.span, ':', &label, &value);
    span_next_word(&label, &word);
    Error error;
    int found = 0;
    if (!keyword_parse(header_key_names, word, "header key", &found, &error)) {
        report_warning(report, line, word.start, "%s",
                       span_is(word, "title") ? "unknown header key 'title'; did you mean 'name'?"
                                              : error.message);
        header_add_note(header, line.span);
        return;
    }
    const HeaderKey key = (HeaderKey)found;
    const bool declares = key == KEY_OF_TILE || key == KEY_OF_GHOST;
    if (label.length != (declares ? 1 : 0)) {
        const char *wanted = key == KEY_OF_TILE ? "tile ~: cost=5" : "ghost A: kind=hunter";
        report_error(report, line, label.start,
                     declares ? "name one ASCII character before the colon, like %s"
                              : "put the colon straight after '%s'",
                     declares ? wanted : header_key_names[key]);
        return;
    }
    char symbol = (char)(declares ? label.start[0] : '\0');
    symbol = (char)(symbol == 'g' ? 'G' : symbol);
    HeaderEntry *entry = find_entry(header, key, symbol);
    if (entry != NULL && !may_replace) {
        report_error(report, line, word.start, "'%s%s%.*s' is given twice; keep one line",
                     header_key_names[key], declares ? " " : "", SPAN_SHOWN(label));
        return;
    }
    const TileKind kind = key == KEY_OF_GHOST ? TILE_GHOST : TILE_FLOOR;
    if (declares && legend_declare(&header->legend, symbol, kind, &error) == NULL) {
        report_error(report, line, label.start, "%s", error.message);
        return;
    }
    if (entry == NULL) {
        /* An added line goes above the blank line and comments that lead into the grid. */
        const size_t index =
            header->count - (may_replace && header->count > 1 && ends_in_notes(header));
        entry = insert_entry(header, index, key, symbol);
    }
    entry->key = key;
    read_value(header, entry, line, value, report);
}

void header_read_line(Header *header, Line line, Report *report)
{
    read_line(header, line, false, report);
}

bool header_set(Header *header, const char *line, Error *error)
{
    Header changed = header_copy(header);
    Report report = {0};
    read_line(&changed, (Line){span_trim(span_of(line)), 1}, true, &report);
    const bool is_good = report.errors == 0;
    if (is_good) {
        header_free(header);
        *header = changed;
    } else {
        *error = report_worst(&report)->cause;
        header_free(&changed);
    }
    report_free(&report);
    return is_good;
}

void header_declare(Header *header, const char *line)
{
    Error error;
    const bool is_good = header_set(header, line, &error);
    assert(is_good);
    (void)is_good;
}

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
    buffer_add(out, header_key_names[key]);
    if (key == KEY_OF_TILE || key == KEY_OF_GHOST) {
        buffer_printf(out, " %c:", symbol);
        describe_declaration(legend_get(&header->legend, symbol), out);
    } else if (key == KEY_OF_FORMAT) {
        buffer_printf(out, ": %d", LEVEL_FORMAT);
    } else {
        const char *const values[] = {[KEY_OF_NAME] = header->name,
                                      [KEY_OF_INTRO] = header->intro,
                                      [KEY_OF_WRAP] = header->wraps ? "yes" : "no",
                                      [KEY_OF_PURPOSE] = purposes[header->search_only]};
        buffer_printf(out, ":%s%s", values[key][0] != '\0' ? " " : "", values[key]);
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
        buffer_printf(out, "format: %d\n", LEVEL_FORMAT);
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
