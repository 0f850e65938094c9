/* The layouts of Berkeley's Pacman course. */
#include "level/formats/clues.h"
#include "level/formats/format.h"
#include "level/formats/rows.h"

static bool detect(const Text *text, Line line)
{
    (void)text;
    return clue_has(line, '%') && !clue_has(line, '#') && !clue_has_words(line);
}

static void read_level(const Reading *reading, Level *level, Report *report)
{
    const Text *text = reading->text;
    static const Alphabet alphabet = {rows_translate_pairs, "%#  ..OoPPGG1G2G3G4G",
                                      "a Berkeley maze has only % . o P G 1-4 and spaces"};
    RowList rows = {0};
    for (Line line = {0}; !rows.is_too_big && text_next_content(text, &line);) {
        if (!clue_rejects_note(line, report)) {
            /* Berkeley's own program takes no notice of indentation. */
            rows_add(&rows, (Line){span_trim(line.span), line.number}, report);
        }
    }
    if (rows.count > 0 && !rows.is_too_big) {
        const int width = row_length(rows.lines[0]);
        rows_build(&rows, width, &alphabet, reading, level, report);
        rows_warn_of_spaced(text, &rows, '.', report);
        int first_long = 0;
        int long_rows = 0;
        for (int y = 1; y < rows.count; y++) {
            if (row_length(rows.lines[y]) > width && long_rows++ == 0) {
                first_long = rows.lines[y].number;
            }
        }
        if (long_rows > 0) {
            report_add(report, SEVERITY_WARNING, first_long, width + 1,
                       "the first row sets the width at %d, so the rest of this row is ignored%s",
                       width, long_rows > 1 ? ", as in each longer row below" : "");
        }
    }
    rows_free(&rows);
}

const Format format_berkeley = {"Berkeley", ".lay", detect, read_level};
