#include "level/formats/bare.h"

#include "base/ascii.h"
#include "base/keyword.h"
#include "level/formats/clues.h"
#include "level/formats/loose_form.h"
#include "level/formats/native.h"
#include "level/loose/meaning.h"

#include <string.h>

/* More exits than this, with no other walls, are more likely to be the walls. */
enum { MOST_LIKELY_EXITS = 8 };

/* These lines matter too much to be passed over as a legend, wherever they stand. */
static bool has_our_lines(const Text *text)
{
    for (Line line = {0}; text_next_content(text, &line);) {
        if (line_has_key(line, "lesson") || line_has_key(line, "wrap")) {
            return true;
        }
    }
    return false;
}

bool bare_is_declared_ours(const Reading *reading)
{
    bool is_ours = native_has_our_suffix(reading->path) || has_our_lines(reading->text);
    Span key;
    Span word;
    for (Line line = {0}; !is_ours && text_next_content(reading->text, &line);) {
        /* A title may begin with "Ghost" too, but it sets nothing. */
        if (format_native.detect(reading->text, line) &&
            (clue_has(line, ':') || clue_has(line, '='))) {
            return true;
        }
        if (!native_is_header_line(line, &key)) {
            break;
        }
        is_ours = span_next_word(&key, &word) && key.length == 0 &&
                  keyword_find(header_key_names().at, word) >= 0;
    }
    return is_ours;
}

/* Keys that we do not know may stand above the grid, and are only warned of. */
static bool is_written_in(const Text *text, const char *alphabet, bool may_have_keys)
{
    Span key;
    for (Line line = {0}; text_next_content(text, &line);) {
        may_have_keys = may_have_keys && native_is_header_line(line, &key);
        if (!may_have_keys && strspn(line.span.start, alphabet) < line.span.length) {
            return false;
        }
    }
    return true;
}

static Mark *find_letter(const Sheet *sheet, char capital)
{
    Mark *mark = sheet_find(sheet, (uint32_t)capital);
    return mark != NULL ? mark : sheet_find(sheet, ascii_lower((uint32_t)capital));
}

static bool are_exits_walls(const Sheet *sheet, const Hints *hints)
{
    const Mark *exits = find_letter(sheet, 'X');
    if (exits == NULL || hints->goal != NULL) {
        return false;
    }
    const bool has_other_goal =
        hints->ends.to.text != NULL && evidence_at(sheet, hints->ends.to) != exits;
    if (find_letter(sheet, 'P') == NULL) {
        return has_other_goal || (exits->count > 1 && evidence_of_clumps(sheet, exits));
    }
    return exits->count > 1 &&
           (evidence_of_clumps(sheet, exits) || exits->count > MOST_LIKELY_EXITS ||
            find_letter(sheet, 'G') != NULL || (has_other_goal && exits->count > 2));
}

/* With no # in it, a grid may use one of our other tiles for its walls. */
static bool has_other_walls(const Sheet *sheet, const Hints *hints)
{
    if (sheet_find(sheet, '#') != NULL || sheet->height == 1 || hints->wall != NULL) {
        return false;
    }
    const bool has_floor = sheet_find(sheet, ' ') != NULL || sheet_find(sheet, '.') != NULL;
    const Mark *dash = sheet_find(sheet, '-');
    const Mark *ring = find_letter(sheet, 'O');
    const Mark *digit = NULL;
    int digits = 0;
    for (const Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        digit = mark->number.kind != NUMBER_NONE ? mark : digit;
        digits += mark->number.kind != NUMBER_NONE;
    }
    return are_exits_walls(sheet, hints) ||
           (has_floor && dash != NULL && evidence_of_border(sheet, dash)) ||
           (has_floor && ring != NULL && evidence_of_clumps(sheet, ring)) ||
           (has_floor && digits == 1 && digit->glyph == '1' && digit->count > 1);
}

/* An end that falls in the indentation, or in a wall because of it, was counted without it. */
static bool ignores_indentation(const LooseForm *form, ChosenEnd end)
{
    end.point.x -= end.point.x >= 0 ? form->block.indent : 0;
    const Mark *mark = evidence_at(&form->sheet, end);
    return end.is_tile && form->block.indent > 0 &&
           (end.point.x < 0 || (mark != NULL && mark->glyph == '#'));
}

/* Our format reads indentation as floor, which does no harm unless a path can run along it. */
static bool leaks_into_indentation(const LooseForm *form, const ChosenEnds *ends)
{
    const Sheet *sheet = &form->sheet;
    int openings = 0;
    int top_walls = 0;
    for (int y = 0; y < sheet->height; y++) {
        openings += sheet_mark(sheet, 0, y)->glyph != '#';
    }
    for (int x = 0; x < sheet->width; x++) {
        top_walls += sheet_mark(sheet, x, 0)->glyph == '#';
    }
    /* In a field whose floor is blank, those blanks are more of the field. */
    const bool is_field = sheet_find(sheet, ' ') != NULL && top_walls < sheet->width - 2;
    return !is_field &&
           ((form->block.indent > 0 && openings > 1) || ignores_indentation(form, ends->from) ||
            ignores_indentation(form, ends->to));
}

static bool is_misread(const Reading *reading, bool is_ours)
{
    LooseForm form;
    Report told_later = {0};
    bool is_loose = false;
    if (loose_form_find(&form, reading->text, &told_later)) {
        const Separator separator = form.block.separator;
        const bool is_parted = separator != SEPARATOR_NONE && form.sheet.height > 1;
        is_loose = is_parted || form.layout == LAYOUT_SPACED || form.block.had_labels ||
                   loose_form_has_size_line(&form) ||
                   (form.block.size_line > 0 && form.block.size[1] > 0) ||
                   (is_ours && separator == SEPARATOR_NONE &&
                    (has_other_walls(&form.sheet, reading->hints) ||
                     leaks_into_indentation(&form, &reading->hints->ends)));
    }
    loose_form_free(&form);
    report_free(&told_later);
    return is_loose;
}

bool bare_is_loose(const Reading *reading, const Format *format)
{
    const bool is_ours = format == &format_native;
    const char *alphabet = is_ours ? "# _.oOPpGgXx-123456789" : "% \t.oOPpGg1234";
    return !is_written_in(reading->text, alphabet, is_ours) || is_misread(reading, is_ours);
}
