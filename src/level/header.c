#include "level/header.h"

#include "base/keyword.h"
#include "base/memory.h"
#include "level/settings.h"

#include <assert.h>
#include <string.h>

void header_init(Header *header)
{
    memset(header, 0, sizeof *header);
    header->format = header->stated_format = FIRST_FORMAT;
    header->mud = UNSET;
    header->par_seconds = UNSET;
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

bool header_knows_line(Span line)
{
    Span label;
    Span value;
    Span word;
    return span_split(line, ':', &label, &value) && span_next_word(&label, &word) &&
           keyword_find(header_key_names().at, word) >= 0;
}

int header_line_of(const Header *header, HeaderKey key)
{
    const HeaderEntry *entry = find_entry(header, key, '\0');
    return entry != NULL ? entry->line : 0;
}

int header_line_of_symbol(const Header *header, char symbol)
{
    const HeaderEntry *entry = find_entry(header, KEY_OF_TILE, symbol);
    return entry != NULL ? entry->line : 0;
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

/*
 * Release 1 passed over a word that it did not know, so a newer one must not change an older file.
 * A line that is being set, and not read from a file, raises the format instead.
 */
static bool format_allows(Header *header, int needed, const char *name, bool may_raise,
                          Error *error)
{
    header->format = max_int(header->format, may_raise ? needed : FIRST_FORMAT);
    header->ignores_newer |= header->format < needed;
    return header->format >= needed ||
           error_set(error, "'%s' is ignored in format %d; begin the file with format: %d", name,
                     header->format, needed);
}

static void read_settings(Header *header, HeaderEntry *entry, Line line, Span rest, bool may_raise,
                          Report *report)
{
    Symbol *symbol = &header->legend.symbols[(uint8_t)entry->symbol];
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
        } else if (!keyword_parse(names.at, key, "setting", &setting, &error) ||
                   !format_allows(header, symbol_settings(symbol)[setting].format,
                                  names.at[setting], may_raise, &error)) {
            report_warning(report, line, key.start, "%s", error.message);
            add_extra(entry, typed);
        } else if ((seen & 1U << setting) != 0) {
            report_error(report, line, key.start, "%s is set twice; keep one", names.at[setting]);
        } else {
            seen |= 1U << setting;
            if (!symbol_settings(symbol)[setting].set(symbol, value, &error)) {
                report_error(report, line, value.start, "%s", error.message);
            }
            header->format = max_int(header->format, ghost_kind_format(symbol->ghost.kind));
        }
    }
    if (entry->symbol == 'G') {
        header->legend.symbols['g'].ghost = symbol->ghost;
    }
}

static void read_value(Header *header, HeaderEntry *entry, Line line, Span value, bool may_raise,
                       Report *report)
{
    Buffer old_extra = entry->extra;
    entry->extra = (Buffer){0};
    buffer_truncate(&entry->typed, 0);
    buffer_add_bytes(&entry->typed, line.span.start, line.span.length);
    buffer_printf(&entry->typed, "%s\n", buffer_string(&old_extra));

    const KeyRow *row = &key_rows[entry->key];
    const Span comment = row->is_prose ? span_of("") : take_comment(&value);
    Error error;
    if (entry->symbol != '\0') {
        read_settings(header, entry, line, value, may_raise, report);
    } else if (!row->set(header, row, value, &error)) {
        report_error(report, line, value.start, "%s", error.message);
    }
    add_extra(entry, comment);
    buffer_add(&entry->extra, buffer_string(&old_extra));
    buffer_free(&old_extra);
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
    if (!keyword_parse(header_key_names().at, word, "header key", &found, &error) ||
        !format_allows(header, key_rows[found].format, key_rows[found].name, may_replace, &error)) {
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
                     declares ? wanted : key_rows[key].name);
        return;
    }
    char symbol = (char)(declares ? label.start[0] : '\0');
    symbol = (char)(symbol == 'g' ? 'G' : symbol);
    HeaderEntry *entry = find_entry(header, key, symbol);
    if (entry != NULL && !may_replace) {
        report_error(report, line, word.start, "'%s%s%.*s' is given twice; keep one line",
                     key_rows[key].name, declares ? " " : "", SPAN_SHOWN(label));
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
    entry->line = line.number;
    read_value(header, entry, line, value, may_replace, report);
}

void header_read_line(Header *header, Line line, Report *report)
{
    read_line(header, line, false, report);
}

static void restate_format(Header *header)
{
    HeaderEntry *entry = find_entry(header, KEY_OF_FORMAT, '\0');
    if (entry == NULL) {
        const bool has_opening_notes = header->entries[0].key == KEY_OF_NOTES;
        entry = insert_entry(header, has_opening_notes, KEY_OF_FORMAT, '\0');
    }
    header->stated_format = header->format;
    buffer_truncate(&entry->typed, 0);
    buffer_printf(&entry->typed, "format: %d%s\n", header->format, buffer_string(&entry->extra));
}

/* A key that is known can only be among the notes because the format was too old for it. */
static void comment_out_keys(Buffer *notes)
{
    Buffer changed = {0};
    for (const char *line = buffer_string(notes); *line != '\0';) {
        const size_t length = strcspn(line, "\n") + 1;
        if (header_knows_line((Span){line, length - 1})) {
            buffer_add(&changed, "; ");
        }
        buffer_add_bytes(&changed, line, length);
        line += length;
    }
    buffer_free(notes);
    *notes = changed;
}

static void comment_out_settings(const Header *header, HeaderEntry *entry)
{
    const Names names = symbol_setting_names(legend_get(&header->legend, entry->symbol));
    Span rest = span_of(buffer_string(&entry->extra));
    take_comment(&rest);
    bool has_known = false;
    for (Span key, value; span_next_setting(&rest, &key, &value);) {
        has_known |= keyword_find(names.at, key) >= 0;
    }
    if (has_known) {
        Buffer comment = {0};
        buffer_printf(&comment, " ;%s", buffer_string(&entry->extra));
        buffer_free(&entry->extra);
        entry->extra = comment;
        buffer_truncate(&entry->typed, 0);
        header_describe(header, entry->key, entry->symbol, &entry->typed);
        buffer_printf(&entry->typed, "%s\n", buffer_string(&comment));
    }
}

/* What the older format ignored would come to life, or fail to read, when the file is next read. */
static void comment_out_ignored(Header *header)
{
    for (HeaderEntry *entry = header->entries; entry < header->entries + header->count; entry++) {
        if (entry->key == KEY_OF_NOTES) {
            comment_out_keys(&entry->typed);
        } else if (entry->symbol != '\0') {
            comment_out_settings(header, entry);
        }
    }
    header->ignores_newer = false;
}

bool header_set(Header *header, const char *line, Error *error)
{
    Header changed = header_copy(header);
    Report report = {0};
    read_line(&changed, (Line){span_trim(span_of(line)), 0}, true, &report);
    const bool is_good = report.errors == 0;
    if (is_good) {
        if (changed.format > header->format) {
            comment_out_ignored(&changed);
        }
        if (changed.format > changed.stated_format) {
            restate_format(&changed);
        }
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
