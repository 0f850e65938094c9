#include "level/draft/draft.h"

#include "base/utf8.h"
#include "level/draft/spelling.h"
#include "level/formats/native.h"

#include <string.h>

/* The strict reader says what each line is, and this puts back all that it dropped. */
typedef struct {
    const Level *read;
    size_t next_entry;
    int next_row;
    Level *draft;
    int rows_kept;
    int widest;
} Salvage;

void draft_read_strictly(const Text *text, Level *level, Report *report)
{
    Buffer account = {0};
    Hints hints = no_hints;
    hints.read_as = READ_AS_GRID;
    const Reading reading = {.text = text, .path = "", .hints = &hints, .account = &account};
    level_init(level);
    format_native.read(&reading, level, report);
    buffer_free(&account);
}

/* Below the first row, notes gather at the end until another row takes them. */
static void keep_note(Salvage *salvage, Span note)
{
    if (salvage->rows_kept == 0) {
        header_add_note(&salvage->draft->header, note);
    } else {
        buffer_add_bytes(&salvage->draft->closing_notes, note.start, note.length);
        buffer_add_char(&salvage->draft->closing_notes, '\n');
    }
}

static void keep_blank_line(Salvage *salvage, const Text *text, int number)
{
    Buffer spaces = {0};
    for (int i = 0; i < text->spaced_count; i++) {
        if (text->spaced[i].number == number) {
            buffer_printf(&spaces, "%*s", (int)text->spaced[i].width, "");
        }
    }
    keep_note(salvage, span_of(buffer_string(&spaces)));
    buffer_free(&spaces);
}

/* The part of a row that comes before any comment, and before the blanks that lead up to one. */
static Span tiles_of(Line line)
{
    const Span before = {line.span.start, strcspn(line.span.start, ";\n")};
    const Span trimmed = span_trim(before);
    return (Span){before.start, (size_t)(trimmed.start - before.start) + trimmed.length};
}

/* False if the row has more kinds of unknown character than a draft can tell apart. */
static bool keep_row(Salvage *salvage, Line line)
{
    Level *draft = salvage->draft;
    const Span typed = tiles_of(line);
    char *tiles = level_tile(draft, (Point){0, salvage->rows_kept});
    memset(tiles, BLANK_TILE, (size_t)draft->width);
    int length = 0;
    for (const char *at = typed.start; at < typed.start + typed.length; length++) {
        tiles[length] = spelling_tile(&draft->header.legend, utf8_next(&at));
        if (tiles[length] == '\0') {
            return false;
        }
    }
    Row *row = &draft->rows[salvage->rows_kept++];
    row->notes = draft->closing_notes;
    draft->closing_notes = (Buffer){0};
    const Span remark = span_skip(line.span, typed.length);
    if (remark.length > 0) {
        buffer_add_bytes(&row->remark, remark.start, remark.length);
    }
    salvage->widest = max_int(salvage->widest, length);
    return true;
}

static bool is_next_entry(Salvage *salvage, Line line)
{
    const Header *header = &salvage->read->header;
    while (salvage->next_entry < header->count &&
           header->entries[salvage->next_entry].line < line.number) {
        salvage->next_entry++;
    }
    return salvage->next_entry < header->count &&
           header->entries[salvage->next_entry].line == line.number;
}

static void keep_line(Salvage *salvage, Line line)
{
    const Level *read = salvage->read;
    const bool is_row =
        salvage->next_row < read->height && read->rows[salvage->next_row].line == line.number;
    salvage->next_row += is_row;
    if (is_next_entry(salvage, line)) {
        Report told_by_the_review = {0};
        header_read_line(&salvage->draft->header, line, &told_by_the_review);
        report_free(&told_by_the_review);
    } else if (!is_row || !keep_row(salvage, line)) {
        keep_note(salvage, line.span);
    }
}

static void keep_outer_spaces(Level *draft)
{
    for (NodeId node = 0; node < level_size(draft); node++) {
        const Point at = level_point(draft, node);
        if (draft->tiles[node] == ' ' && (at.x == 0 || at.y == 0 || at.y == draft->height - 1)) {
            draft->tiles[node] = BLANK_TILE;
        }
    }
}

static void salvage_text(const Text *text, const Level *read, Level *draft)
{
    Salvage salvage = {.read = read, .draft = draft};
    level_init(draft);
    level_resize(draft, read->width, read->height);
    spelling_allow_blanks(&draft->header.legend);
    draft->header.format = read->header.format;
    draft->header.ignores_newer = read->header.ignores_newer;
    draft->lesson = buffer_copy(&read->lesson);
    int number = 0;
    for (Line line = {0}; text_next_line(text, &line);) {
        while (++number < line.number) {
            keep_blank_line(&salvage, text, number);
        }
        if (line_has_key(line, "lesson")) {
            break;
        }
        keep_line(&salvage, line);
    }
    level_resize(draft, salvage.widest, salvage.rows_kept);
    keep_outer_spaces(draft);
}

/* The strict reader builds no grid at all if it would be too large. */
static bool could_be_too_large(const Text *text)
{
    int count = 0;
    for (Line line = {0}; text_next_content(text, &line) && !line_has_key(line, "lesson");) {
        if (++count > GRID_MAX_SIDE || line.span.length > GRID_MAX_SIDE) {
            return true;
        }
    }
    return false;
}

bool draft_read(const Text *text, Level *draft, Error *error)
{
    Level read;
    Report report = {0};
    draft_read_strictly(text, &read, &report);
    const bool is_whole = !read.header.is_too_new && (read.height > 0 || !could_be_too_large(text));
    if (is_whole) {
        salvage_text(text, &read, draft);
    } else if (read.header.is_too_new) {
        error_set(error, "that format is newer than this hauntpath, which reads format %d",
                  LEVEL_FORMAT);
    } else {
        error_set(error, "the grid is too large; the limit is %d x %d tiles", GRID_MAX_SIDE,
                  GRID_MAX_SIDE);
    }
    report_free(&report);
    level_free(&read);
    return is_whole;
}

bool draft_read_bytes(Span bytes, Level *draft, Error *error)
{
    Text text;
    const bool is_read =
        text_decode(&text, bytes.start, bytes.length, error) && draft_read(&text, draft, error);
    text_free(&text);
    return is_read;
}
