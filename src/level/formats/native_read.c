#include "level/formats/native.h"

#include "base/ascii.h"
#include "base/files/path.h"
#include "base/keyword.h"
#include "base/utf8.h"
#include "level/formats/clues.h"
#include "level/formats/graph.h"
#include "level/formats/rows.h"
#include "level/graphs/read.h"
#include "level/loose/glyph.h"

#include <string.h>

/* Whether the line reads as words: mostly letters, and some that cannot be tiles. */
static bool is_prose(const Legend *legend, Span text)
{
    size_t letters = 0;
    size_t strangers = 0;
    size_t marks = 0;
    for (const char *at = text.start; at < text.start + text.length;) {
        const uint32_t character = utf8_next(&at);
        if (glyph_is_letter(character)) {
            letters++;
            strangers += character >= LEGEND_SIZE ||
                         legend_get(legend, (char)character)->kind == TILE_UNKNOWN;
        } else {
            marks += character != ' ' && (character < '0' || character > '9');
        }
    }
    return strangers >= 2 && letters >= marks;
}

static void report_missing_colon(Line line, HeaderKey key, Span word, Report *report)
{
    const bool declares = key == KEY_OF_TILE || key == KEY_OF_GHOST;
    Span rest = span_skip(line.span, (size_t)(word.start - line.span.start) + word.length);
    if (declares) {
        span_next_word(&rest, &word);
    }
    const char *example = key == KEY_OF_TILE ? "tile ~: cost=5" : "ghost A: kind=hunter";
    report_error(report, line, word.start + word.length, "a header line needs a colon, like %s",
                 declares ? example : "name: My Maze");
}

/* Reports a line that is neither header nor grid, if it is one of the usual mistakes. */
static bool is_stray_text(const Level *level, Line line, bool in_grid, Report *report)
{
    Span text;
    Span rest;
    Span word;
    Span value;
    span_split(line.span, ';', &text, &rest);
    const bool ends_in_wall = text.start[text.length - 1] == '#';
    if (span_starts_with(text, "//") || span_starts_with(text, "#")) {
        /* Words between walls are a row of unknown tiles, unless they make a heading. */
        const bool is_heading = !in_grid && memchr(text.start, ' ', text.length) != NULL;
        const bool is_comment =
            is_prose(&level->header.legend, text) && (!ends_in_wall || is_heading);
        if (is_comment) {
            report_error(report, line, text.start,
                         "this looks like a comment, but %s; start comments with ;",
                         text.start[0] == '#' ? "# is a wall" : "// means nothing here");
        }
        return is_comment;
    }
    if (ends_in_wall || !is_prose(&level->header.legend, text)) {
        return false;
    }
    rest = text;
    span_next_setting(&rest, &word, &value);
    const int key = keyword_find(header_key_names().at, word);
    if (key >= 0) {
        report_missing_colon(line, (HeaderKey)key, word, report);
    } else {
        report_error(report, line, text.start,
                     "this looks like a title or a note, not a row of tiles; %s",
                     in_grid ? "start it with ; to make it a comment"
                             : "put name: before it, or ; to make it a comment");
    }
    return true;
}

bool native_has_our_suffix(const char *path)
{
    const Span suffix = span_of(path_extension(path));
    return span_is(suffix, ".level") || span_is(suffix, ".lesson");
}

bool native_is_header_line(Line line, Span *key)
{
    Span value;
    return span_split(line.span, ':', key, &value) && key->length > 0 &&
           ascii_is_letter((uint8_t)key->start[0]);
}

static void add_line(Buffer *buffer, Span line)
{
    buffer_add_bytes(buffer, line.start, line.length);
    buffer_add_char(buffer, '\n');
}

static void keep_lesson(Level *level, Line line)
{
    buffer_add(&level->lesson, line.span.start);
    size_t length = level->lesson.length;
    while (level->lesson.bytes[length - 2] == '\n') {
        length--;
    }
    buffer_truncate(&level->lesson, length);
}

static char translate(const void *legend, uint32_t character)
{
    const bool is_known =
        character < LEGEND_SIZE && legend_get(legend, (char)character)->kind != TILE_UNKNOWN;
    return (char)(is_known ? character : '\0');
}

/* "# 1" and "---" are made of tiles, but outside the level's wall they are probably notes. */
static void warn_if_outside_wall(Line row, Line beside, Report *report)
{
    const bool looks_like_note =
        span_starts_with(row.span, "# ") || span_starts_with(row.span, "--");
    if (looks_like_note && row.span.start[row.span.length - 1] != '#' &&
        strspn(beside.span.start, "#") == beside.span.length) {
        report_warning(report, row, row.span.start,
                       "this is read as a row of tiles, outside the wall; if it is a comment, "
                       "start it with ;");
    }
}

/* A level can make a tile of %, so its header must be known before its grid is looked at. */
static bool detect(const Text *text, Line line)
{
    (void)text;
    return clue_first_word_is(line, "tile") || clue_first_word_is(line, "ghost") ||
           span_starts_with(span_trim(line.span), "lesson:");
}

/* Any line of the header may decide the format, and it holds for the lines above that one too. */
static int format_of(const Text *text)
{
    Header header;
    Report told_later = {0};
    header_init(&header);
    Span key;
    for (Line line = {0}; !header.is_too_new && text_next_line(text, &line);) {
        if (line_is_comment(line)) {
            continue;
        }
        if (!native_is_header_line(line, &key) || span_is(key, "lesson")) {
            break;
        }
        header_read_line(&header, line, &told_later);
    }
    const int format = header.format;
    header_free(&header);
    report_free(&told_later);
    return format;
}

static void read_level(const Reading *reading, Level *level, Report *report)
{
    const Text *text = reading->text;
    level->header.format = format_of(text);
    Line graph = graph_below_header(reading);
    RowList rows = {0};
    Line line = {0};
    for (int previous = 0; !level->header.is_too_new && text_next_line(text, &line);
         previous = line.number) {
        const bool in_grid = rows.count > 0;
        if (!in_grid && previous > 0 && line.number > previous + 1) {
            header_add_note(&level->header, span_of(""));
        }
        if (line.number == graph.number) {
            break;
        }
        Span key;
        if (line_is_comment(line)) {
            if (in_grid) {
                add_line(&rows.pending_notes, line.span);
            } else {
                header_add_note(&level->header, line.span);
            }
        } else if (!native_is_header_line(line, &key)) {
            const bool is_row = rows_has_named_wall(line, reading->hints) ||
                                !is_stray_text(level, line, in_grid, report);
            if (is_row && !rows_add(&rows, line, report)) {
                break;
            }
        } else if (span_is(key, "lesson")) {
            keep_lesson(level, line);
            graph = line;
            break;
        } else if (in_grid) {
            report_error(report, line, key.start,
                         "header lines go above the grid, which begins on line %d; move this one "
                         "up, or start it with ; to make it a comment",
                         rows.lines[0].number);
        } else {
            header_read_line(&level->header, line, report);
        }
    }
    if (rows.count > 0 && !rows.is_too_big) {
        const Alphabet alphabet = {translate, &level->header.legend,
                                   "use # _ . o P G X - or 1-9, or declare it with a tile or ghost "
                                   "line"};
        rows_build(&rows, rows.widest, &alphabet, reading, level, report);
        rows_warn_of_spaced(text, &rows, '_', report);
        if (rows.count > 2) {
            warn_if_outside_wall(rows.lines[0], rows.lines[1], report);
            warn_if_outside_wall(rows.lines[rows.count - 1], rows.lines[rows.count - 2], report);
        }
    } else if (report->errors == 0 && graph.number > 0) {
        graph_read(text, graph, reading->hints, level, report, reading->account);
    } else if (report->errors == 0) {
        report_error(report, line, line.span.start,
                     "there is no grid; draw rows of tiles below the header, like #P..X#");
    }
    rows_free(&rows);
}

const Format format_native = {"hauntpath", ".level", detect, read_level};
const Format format_remarked = {NULL, NULL, detect, read_level};
