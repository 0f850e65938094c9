/* A maze that is written line by line, perhaps between a title and a legend. */
#include "level/loose/find.h"

#include "base/ascii.h"
#include "level/loose/cell.h"
#include "level/loose/glyph.h"

#include <assert.h>
#include <string.h>

enum { SHORTEST_ROW_WITH_NOTE = 3, BYTE_VALUES = 256 };

typedef enum { LINE_ROW, LINE_PROSE, LINE_COMMENT } LineKind;

/* The bytes that a block's rows are written in. */
typedef struct {
    bool has[BYTE_VALUES];
} Repertoire;

static const char *find_text(Span span, const char *wanted)
{
    for (; span.length > 0; span = span_skip(span, 1)) {
        if (span.start[0] == wanted[0] && span_starts_with(span, wanted)) {
            return span.start;
        }
    }
    return NULL;
}

static Span span_before(Span span, const char *end)
{
    while (end > span.start && glyph_is_blank((uint8_t)end[-1])) {
        end--;
    }
    return (Span){span.start, (size_t)(end - span.start)};
}

/* A string of many lines may begin on the first row's line, and end on the last's. */
static Span inside_long_quotes(Span line)
{
    static const char *const quotes[] = {"\"\"\"", "'''", "`"};
    for (size_t i = 0; i < COUNT_OF(quotes); i++) {
        const char *at = memchr(line.start, quotes[i][0], line.length) != NULL
                             ? find_text(line, quotes[i])
                             : NULL;
        if (at != NULL) {
            const Span before = span_before(line, at);
            const Span after = span_skip(line, (size_t)(at - line.start) + strlen(quotes[i]));
            const bool opens = find_text(before, "=") != NULL || find_text(before, "(") != NULL ||
                               (before.length == 0 && !span_starts_with(after, "."));
            return opens ? after : before;
        }
    }
    return line;
}

/* What is left of a line without the note at its end, whose first word is at `prose`. */
static Span before_note(Span line, const char *prose)
{
    static const char *const openers[] = {" //", " /*", " <-", " ←", " ; ", " ("};
    const Span head = {line.start, (size_t)(prose - line.start)};
    for (size_t i = 0; i < COUNT_OF(openers); i++) {
        const char *opener = find_text(head, openers[i]);
        if (opener != NULL) {
            return span_before(line, opener);
        }
    }
    for (const char *at = prose - 1; at > line.start; at--) {
        const bool opens_comment = at[0] == '#' && span_trim(span_before(line, prose)).length > 0 &&
                                   span_before(line, prose).length == (size_t)(at - line.start) + 1;
        if (glyph_is_blank((uint8_t)at[-1]) && (at[0] == ' ' || opens_comment)) {
            return span_before(line, at);
        }
    }
    return (Span){line.start, 0};
}

/* Cuts the line down to the part that may be a row. */
static LineKind classify(Line *line)
{
    const Span content = span_trim(line->span);
    const Span row = inside_long_quotes(line->span);
    const char *prose = cell_find_prose(row);
    if (span_starts_with(content, "sep=")) {
        return LINE_COMMENT; /* Excel's */
    }
    if (span_starts_with(content, ";")) {
        /* A spreadsheet's row begins so too, if its first cell is empty. */
        const bool has_more = memchr(content.start + 1, ';', content.length - 1) != NULL;
        return has_more && prose == NULL ? LINE_ROW : LINE_COMMENT;
    }
    const Span kept = prose != NULL ? before_note(row, prose) : row;
    if (span_trim(kept).length >= (prose != NULL ? SHORTEST_ROW_WITH_NOTE : 1)) {
        line->span = kept;
        return LINE_ROW;
    }
    const bool is_comment = span_starts_with(content, "//") || span_starts_with(content, "# ");
    return is_comment ? LINE_COMMENT : LINE_PROSE;
}

static Block largest_run(const Text *text)
{
    Block best = {0};
    Block run = {0};
    for (Line line = {0}; !run.is_too_tall && text_next_line(text, &line);) {
        Line row = line;
        const LineKind kind = classify(&row);
        if (kind == LINE_ROW) {
            block_add(&run, row);
        } else if (kind == LINE_PROSE) {
            block_offer(&best, &run);
        }
    }
    block_offer(&best, &run);
    block_free(&run);
    return best;
}

static Repertoire repertoire_of(const Block *block)
{
    Repertoire repertoire = {{false}};
    for (int y = 0; y < block->count; y++) {
        for (size_t i = 0; i < block->rows[y].span.length; i++) {
            repertoire.has[(uint8_t)block->rows[y].span.start[i]] = true;
        }
    }
    return repertoire;
}

/* As long as a row, and mostly of the same characters. */
static bool resembles(Span line, Span row, const Repertoire *repertoire)
{
    size_t known = 0;
    size_t written = 0;
    for (size_t i = 0; line.length == row.length && i < line.length; i++) {
        const uint8_t byte = (uint8_t)line.start[i];
        written += !glyph_is_blank(byte);
        known += !glyph_is_blank(byte) && repertoire->has[byte];
    }
    return 2 * known > written;
}

static bool is_titled_in_walls(Span line)
{
    const char *prose = cell_find_prose(line);
    return prose != NULL && prose > line.start && prose[-1] == ' ' &&
           ascii_is_letter((uint8_t)prose[0]) && find_text(line, "  ") == NULL;
}

/*
 * A row may spell a word by chance, so the run is gathered again with such rows in it. Whatever
 * else resembles a row is noted, so that no part of a maze is ever left out in silence.
 */
static Block regather(const Text *text, const Block *seed)
{
    const Repertoire repertoire = repertoire_of(seed);
    const Span typical = block_typical_row(seed);
    Block run = {0};
    int rival_line = seed->rival_line;
    int first_alike = 0;
    bool is_over = false;
    for (Line line = {0}; !run.is_too_tall && text_next_line(text, &line);) {
        const bool is_alike = resembles(line.span, typical, &repertoire);
        Line row = line;
        const LineKind kind = classify(&row);
        if (is_over) {
            rival_line = rival_line == 0 && is_alike && kind == LINE_ROW ? line.number : rival_line;
        } else if (kind == LINE_ROW || (is_alike && !is_titled_in_walls(line.span))) {
            block_add(&run, row);
            first_alike = first_alike == 0 && is_alike ? line.number : first_alike;
        } else if (kind == LINE_PROSE && line.number > seed->rows[0].number) {
            is_over = true;
        } else if (kind == LINE_PROSE) {
            rival_line = rival_line == 0 ? first_alike : rival_line;
            run = (Block){.rows = run.rows, .capacity = run.capacity};
        }
    }
    assert(run.count > 0); /* it holds at least the seed */
    const bool has_joined =
        rival_line >= run.rows[0].number && rival_line <= run.rows[run.count - 1].number;
    run.rival_line = has_joined ? 0 : rival_line;
    return run;
}

Block find_in_lines(const Text *text)
{
    Block seed = largest_run(text);
    if (seed.count == 0 || seed.is_too_tall) {
        return seed;
    }
    const Block block = regather(text, &seed);
    block_free(&seed);
    return block;
}
