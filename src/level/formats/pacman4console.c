/* The levels of pacman4console: a fixed grid of numbers. */
#include "level/formats/clues.h"
#include "level/formats/format.h"
#include "level/formats/rows.h"

enum { DAT_WIDTH = 28, DAT_HEIGHT = 29, DAT_SIZE = DAT_WIDTH * DAT_HEIGHT };

static const char symbols[] = " #.o-GGGGP";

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

/* Its own program reads number after number, however the lines are broken. */
static bool has_every_number(const Text *text)
{
    int count = 0;
    int number = 0;
    for (Line line = {0}; count <= DAT_SIZE + 1 && text_next_content(text, &line);) {
        for (Span rest = line.span, word; span_next_word(&rest, &word); count++) {
            if (!span_to_int(word, 0, count < DAT_SIZE ? 9 : INT32_MAX, &number) ||
                (count < DAT_SIZE && word.length > 1)) {
                return false;
            }
        }
    }
    return count == DAT_SIZE || count == DAT_SIZE + 1;
}

/* With one tile missing from a row, the level's number would pass for the last tile. */
static bool has_a_row_short(const Text *text)
{
    int full_rows = 0;
    int count = 0;
    for (Line line = {0}; text_next_content(text, &line);) {
        full_rows += count_numbers(line.span) == DAT_WIDTH;
        count += count_numbers(line.span);
    }
    return count == DAT_SIZE && full_rows == DAT_HEIGHT - 1;
}

/* Other matrices are this wide too, but a level has a number after it, or pellets and few actors.
 */
static bool has_usual_tiles(const Text *text)
{
    int counts[10] = {0};
    int count = 0;
    int number = 0;
    for (Line line = {0}; count <= DAT_SIZE + 1 && text_next_content(text, &line);) {
        for (Span rest = line.span, word; count <= DAT_SIZE + 1 && span_next_word(&rest, &word);
             count++) {
            counts[count < DAT_SIZE && span_to_int(word, 0, 9, &number) ? number : 0]++;
        }
    }
    const int actors = counts[5] + counts[6] + counts[7] + counts[8] + counts[9];
    const bool is_peopled = counts[9] == 1 && actors > 1;
    const bool is_numbered = count == DAT_SIZE + 1 && has_every_number(text);
    return is_numbered ||
           (actors < DAT_WIDTH && (is_peopled || (counts[2] > 2 && counts[3] < DAT_WIDTH)));
}

static bool detect(const Text *text, Line line)
{
    return (abs(count_numbers(line.span) - DAT_WIDTH) <= 1 || has_every_number(text)) &&
           has_usual_tiles(text);
}

static void read_every_number(const Text *text, const Hints *hints, Level *level)
{
    int count = 0;
    for (Line line = {0}; text_next_content(text, &line);) {
        if (count < DAT_SIZE && count_numbers(line.span) != DAT_WIDTH) {
            level->columns_per_tile = 0;
        }
        for (Span rest = line.span, word; count < DAT_SIZE && span_next_word(&rest, &word);
             count++) {
            level->tiles[count] =
                rows_obey_hints(hints, (uint8_t)word.start[0], symbols[word.start[0] - '0']);
            if (count % DAT_WIDTH == 0) {
                level->rows[count / DAT_WIDTH].line = line.number;
            }
        }
    }
}

static void read_dat_row(Line line, int y, Level *level, Report *report)
{
    Span rest = line.span;
    int x = 0;
    for (Span word; span_next_word(&rest, &word); x++) {
        int number = 0;
        if (!span_to_int(word, 0, 9, &number)) {
            report_error(report, line, word.start, "a tile is a number from 0 to 9, not '%.*s'",
                         SPAN_SHOWN(word));
            return;
        }
        if (x < DAT_WIDTH) {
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

/* Row by row, so as to say where a file that is not whole goes wrong. */
static void read_rows(const Text *text, Level *level, Report *report)
{
    Line line = {0};
    int count = 0;
    while (text_next_content(text, &line)) {
        if (clue_rejects_note(line, report)) {
            continue;
        }
        if (count < DAT_HEIGHT) {
            /* The rows after a wrong one are often wrong in the same way. */
            if (report->errors == 0) {
                read_dat_row(line, count, level, report);
            }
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
}

static void read_level(const Reading *reading, Level *level, Report *report)
{
    level_resize(level, DAT_WIDTH, DAT_HEIGHT);
    level->columns_per_tile = 2;
    header_declare(&level->header, "wrap: yes");
    if (has_every_number(reading->text) && !has_a_row_short(reading->text)) {
        read_every_number(reading->text, reading->hints, level);
    } else {
        read_rows(reading->text, level, report);
    }
    rows_check_ghosts(level, report);
}

/* Too many other files end in .dat for the menus to list them. */
const Format format_pacman4console = {"pacman4console", NULL, detect, read_level};
