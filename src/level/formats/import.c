#include "level/formats/import.h"

#include "level/formats/rows.h"

#include <ctype.h>
#include <string.h>

enum { DAT_WIDTH = 28, DAT_HEIGHT = 29, LINES_SNIFFED = 3 };

static bool has(Line line, char character)
{
    return memchr(line.span.start, character, line.span.length) != NULL;
}

static bool first_word_is(Line line, const char *wanted)
{
    Span word;
    return span_next_word(&line.span, &word) && span_is(word, wanted);
}

static int count_numbers(Span rest)
{
    int count = 0;
    uint64_t number = 0;
    for (Span word; span_next_word(&rest, &word); count++) {
        if (!span_to_u64(word, &number)) {
            return 0;
        }
    }
    return count;
}

static bool has_words(Line line)
{
    int run = 0;
    for (size_t i = 0; i < line.span.length && run < 2; i++) {
        const uint8_t byte = (uint8_t)line.span.start[i];
        run = isalpha(byte) && strchr("opgxOPGX", byte) == NULL ? run + 1 : 0;
    }
    return run == 2;
}

FileFormat import_detect(const Text *text)
{
    Line line = {0};
    for (int i = 0; i < LINES_SNIFFED && text_next_content(text, &line); i++) {
        /* A level can make a tile of %. Any other line with a colon might be a title. */
        if (first_word_is(line, "tile") || first_word_is(line, "ghost") ||
            span_starts_with(span_trim(line.span), "lesson:")) {
            break;
        }
        if (has(line, ':') && !has(line, '#')) {
            continue;
        }
        if (first_word_is(line, "type") || first_word_is(line, "height")) {
            return FORMAT_MOVING_AI;
        }
        if (first_word_is(line, "version")) {
            return FORMAT_SCENARIO;
        }
        if (abs(count_numbers(line.span) - DAT_WIDTH) <= 1) {
            return FORMAT_PACMAN4CONSOLE;
        }
        if (!has_words(line)) {
            return has(line, '%') && !has(line, '#') ? FORMAT_BERKELEY : FORMAT_LEVEL;
        }
    }
    return FORMAT_LEVEL;
}

bool import_rejects_note(Line line, Report *report)
{
    const Span text = span_trim(line.span);
    const bool is_note = has_words(line) && !span_starts_with(text, "%");
    if (is_note) {
        report_error(report, line, text.start,
                     "this looks like a %s, which this format cannot hold; delete it or start it "
                     "with ;",
                     span_starts_with(text, "#") ? "comment" : "title or a note");
    }
    return is_note;
}

/* The context is a string of pairs: a character of the file, in capitals, then its symbol. */
static char translate(const void *pairs, uint32_t character)
{
    for (const char *pair = pairs; *pair != '\0' && character < LEGEND_SIZE; pair += 2) {
        if (toupper((int)character) == pair[0]) {
            return pair[1];
        }
    }
    return '\0';
}

void import_berkeley(const Text *text, Level *level, Report *report)
{
    static const Alphabet alphabet = {translate, "%#  ..OoPPGG1G2G3G4G",
                                      "a Berkeley maze has only % . o P G 1-4 and spaces"};
    RowList rows = {0};
    for (Line line = {0}; !rows.is_too_big && text_next_content(text, &line);) {
        if (!import_rejects_note(line, report)) {
            rows_add(&rows, line, report);
        }
    }
    if (rows.count > 0 && !rows.is_too_big) {
        const int width = row_length(rows.lines[0]);
        rows_build(&rows, width, &alphabet, level, report);
        for (int y = 1; y < rows.count; y++) {
            if (row_length(rows.lines[y]) > width) {
                report_add(report, SEVERITY_WARNING, rows.lines[y].number, width + 1,
                           "the first row sets the width at %d, so the rest of this row is ignored",
                           width);
            }
        }
    }
    rows_free(&rows);
}

typedef struct {
    int width;
    int height;
} MapSize;

static bool read_map_header(const Text *text, Line *line, MapSize *size, Report *report)
{
    while (text_next_content(text, line) && !span_is(span_trim(line->span), "map")) {
        Span value = line->span;
        Span key;
        span_next_word(&value, &key);
        if (span_is(key, "width") || span_is(key, "height")) {
            int *side = span_is(key, "width") ? &size->width : &size->height;
            if (!span_to_int(value, 1, GRID_MAX_SIDE, side)) {
                report_error(report, *line, value.start,
                             "%.*s is a whole number from 1 to the limit of %d, not '%.*s'",
                             SPAN_SHOWN(key), GRID_MAX_SIDE, SPAN_SHOWN(value));
            }
        } else if (span_is(key, "type")) {
            if (!span_is(value, "octile")) {
                report_error(report, *line, value.start, "only maps of type octile can be read");
            }
        } else if (strchr(".@", key.start[0]) != NULL || value.length == 0 ||
                   !import_rejects_note(*line, report)) {
            report_error(report, *line, key.start,
                         "a Moving AI map begins with four lines: type octile, height H, width W "
                         "and map; this is none of them");
            return false;
        }
    }
    if (report->errors == 0 && (size->width == 0 || size->height == 0)) {
        report_error(report, *line, line->span.start, "the %s line is missing above 'map'",
                     size->width == 0 ? "width" : "height");
    }
    return report->errors == 0;
}

void import_moving_ai(const Text *text, Level *level, Report *report)
{
    static const Alphabet alphabet = {translate, ". G S @#O#T#W#",
                                      "a Moving AI map has only . G S @ O T and W"};
    MapSize size = {0};
    Line line = {0};
    if (!read_map_header(text, &line, &size, report)) {
        return;
    }
    RowList rows = {0};
    while (rows.count < size.height && text_next_content(text, &line) &&
           rows_add(&rows, line, report)) {
        const int length = row_length(line);
        if (length != size.width) {
            report_add(report, SEVERITY_ERROR, line.number, min_int(length, size.width) + 1,
                       "this row has %d tiles, but the width is %d", length, size.width);
        }
    }
    if (rows.count < size.height && !rows.is_too_big) {
        report_error(report, line, line.span.start,
                     "the map ends after %d rows, but the height is %d; is the file cut short?",
                     rows.count, size.height);
    } else if (!rows.is_too_big && text_next_content(text, &line)) {
        report_error(report, line, line.span.start,
                     "the height is %d, but more rows or notes follow; delete them or raise it",
                     size.height);
    } else if (!rows.is_too_big) {
        rows_build(&rows, size.width, &alphabet, level, report);
        header_set(&level->header, "purpose: search", &(Error){{0}});
    }
    rows_free(&rows);
}

static void read_dat_row(Line line, int y, Level *level, Report *report)
{
    static const char symbols[] = " #.o-GGGGP";
    Span rest = line.span;
    int x = 0;
    for (Span word; span_next_word(&rest, &word); x++) {
        int number = 0;
        if (!span_to_int(word, 0, 9, &number)) {
            report_error(report, line, word.start, "a tile is a number from 0 to 9, not '%.*s'",
                         SPAN_SHOWN(word));
        } else if (x < DAT_WIDTH) {
            *level_tile(level, (Point){x, y}) = symbols[number];
        }
    }
    if (x != DAT_WIDTH) {
        report_error(report, line, line.span.start,
                     "this row has %d number%s, but a pacman4console level has %d rows of %d", x,
                     plural(x), DAT_HEIGHT, DAT_WIDTH);
    }
    level->rows[y].line = line.number;
}

void import_pacman4console(const Text *text, Level *level, Report *report)
{
    level_resize(level, DAT_WIDTH, DAT_HEIGHT);
    level->columns_per_tile = 2;
    header_set(&level->header, "wrap: yes", &(Error){{0}});
    Line line = {0};
    int count = 0;
    while (text_next_content(text, &line)) {
        if (import_rejects_note(line, report)) {
            continue;
        }
        if (count < DAT_HEIGHT) {
            read_dat_row(line, count, level, report);
        } else if (count > DAT_HEIGHT || count_numbers(line.span) != 1) {
            report_error(report, line, line.span.start,
                         "only the level's number may follow the %d rows", DAT_HEIGHT);
            return;
        }
        count++;
    }
    if (count < DAT_HEIGHT) {
        report_error(report, line, line.span.start,
                     "the level ends after %d rows of %d; is the file cut short?", count,
                     DAT_HEIGHT);
    }
    rows_check_ghosts(level, report);
}
