#include "level/formats/loose_form.h"

#include "level/loose/find.h"
#include "level/loose/meaning.h"
#include "level/loose/shape.h"

#include <string.h>

enum { SMALLEST_HALF = 3, LONGEST_ROW_BYTES = 64 * GRID_MAX_SIDE };

static const char *end_of(const Block *block)
{
    const Span last = block->rows[block->count - 1].span;
    return last.start + last.length;
}

/* Only an array can have a line that is longer than any row. Gives its number, or 0. */
static int find_long_line(const Text *text)
{
    for (Line line = {0}; text_next_line(text, &line);) {
        if (line.span.length > LONGEST_ROW_BYTES) {
            return line.number;
        }
    }
    return 0;
}

/* An array's own lines make a run too, so the two often overlap. */
static Block find_block(const Text *text, bool is_only_code)
{
    Block code = find_in_code(text);
    Block lines = code.is_too_tall || is_only_code ? (Block){0} : find_in_lines(text);
    const bool is_code = code.count > 0 && (lines.count == 0 || code.weight >= lines.weight ||
                                            (code.rows[0].span.start < end_of(&lines) &&
                                             lines.rows[0].span.start < end_of(&code) &&
                                             2 * code.count > lines.count));
    block_free(is_code ? &lines : &code);
    return is_code ? code : lines;
}

static Layout find_layout(Sheet *sheet, Separator separator)
{
    if (separator != SEPARATOR_NONE) {
        shape_drop_empties(sheet);
        return LAYOUT_AS_CUT;
    }
    if (shape_from_lines(sheet)) {
        return LAYOUT_DRAWN;
    }
    if (shape_from_half_blocks(sheet)) {
        return LAYOUT_HALF_BLOCKS;
    }
    if (shape_from_spacing(sheet)) {
        return LAYOUT_SPACED;
    }
    return shape_from_repeats(sheet) ? LAYOUT_REPEATED : LAYOUT_AS_CUT;
}

static int length_of_row(const Sheet *sheet, int y)
{
    int length = sheet->width;
    while (length > 0 && sheet_is_blank(sheet, length - 1, y)) {
        length--;
    }
    return length;
}

static bool has_blank_floor(const Sheet *sheet)
{
    int written = 0;
    int spanned = 0;
    for (int i = MARK_LINE; i < sheet->mark_count; i++) {
        written += sheet->marks[i].count;
    }
    for (int y = 0; y < sheet->height; y++) {
        spanned += length_of_row(sheet, y);
    }
    return spanned > written;
}

static bool has_open_sides(const Sheet *sheet)
{
    int openings = 0;
    for (int y = 0; y < sheet->height; y++) {
        openings += sheet_is_blank(sheet, 0, y) + sheet_is_blank(sheet, sheet->width - 1, y);
    }
    return openings > 2 || 2 * openings >= sheet->height;
}

/* The row may be only a part of its line. */
static int blank_lines_after(const Text *text, Line row)
{
    row.span.length += strcspn(row.span.start + row.span.length, "\n");
    Line next = row;
    return text_next_line(text, &next) ? next.number - row.number - 1 : 0;
}

/* Counts the rows that have blank lines above them, and finds the first. */
static int count_gaps(const Block *block, const Text *text, int *first)
{
    int gaps = 0;
    for (int y = 1; !block->is_in_code && y < block->count; y++) {
        if (blank_lines_after(text, block->rows[y - 1]) > 0 && gaps++ == 0) {
            *first = y;
        }
    }
    /* A gap under every row is only double spacing. */
    return gaps == block->count - 1 && gaps >= SMALLEST_HALF ? 0 : gaps;
}

/* In an open field whose floor is blank, a row with no wall in it looks like a blank line. */
static bool restore_blank_rows(LooseForm *form, const Text *text, Report *report)
{
    Block *block = &form->block;
    int first = 0;
    if (form->layout != LAYOUT_AS_CUT || count_gaps(block, text, &first) == 0 ||
        (block->separator != SEPARATOR_NONE && block->separator != SEPARATOR_TAB) ||
        !has_blank_floor(&form->sheet) || !has_open_sides(&form->sheet)) {
        return true;
    }
    form->floor_line = block->rows[first].number - 1;
    Block written = {.rows = block->rows, .count = block->count};
    block->rows = NULL;
    block->capacity = block->weight = 0;
    block->count = 0;
    for (int y = 0; y < written.count; y++) {
        const Line row = written.rows[y];
        block_add(block, row);
        const int blanks = y < written.count - 1 ? blank_lines_after(text, row) : 0;
        for (int i = 1; i <= blanks; i++) {
            block_add(block, (Line){{row.span.start, 0}, row.number + i});
        }
    }
    block_free(&written);
    sheet_free(&form->sheet);
    return sheet_cut(&form->sheet, block, report);
}

bool loose_form_refuse(const Text *text, Report *report)
{
    Line first = {0};
    text_next_line(text, &first);
    report_error(report, first, first.span.start,
                 "this is not a maze; draw one in rows of tiles, like #S..G#");
    return false;
}

bool loose_form_find(LooseForm *form, const Text *text, Report *report)
{
    const int long_line = find_long_line(text);
    *form = (LooseForm){.block = find_block(text, long_line > 0)};
    Block *block = &form->block;
    Sheet *sheet = &form->sheet;
    if (long_line > 0 && block->count == 0) {
        return sheet_refuse_size(report, long_line, true);
    }
    if (block->is_too_tall) {
        return sheet_refuse_size(report, block->rows[GRID_MAX_SIDE].number, false);
    }
    if (block->separator != SEPARATOR_CODE) {
        block->separator = find_punctuation(block);
        find_margins(block);
    }
    if (block->count > 0 && block->separator == SEPARATOR_NONE) {
        block->separator = find_spacing(block);
    }
    if (!sheet_cut(sheet, block, report)) {
        return false;
    }
    if (sheet->width < 2 && sheet->height < 3) {
        return loose_form_refuse(text, report);
    }
    form->layout = find_layout(sheet, block->separator);
    if (!restore_blank_rows(form, text, report)) {
        return false;
    }
    if (sheet->width > GRID_MAX_SIDE) {
        return sheet_refuse_size(report, sheet->lines[0], true);
    }
    return sheet->height <= GRID_MAX_SIDE ||
           sheet_refuse_size(report, sheet->lines[GRID_MAX_SIDE], false);
}

void loose_form_free(LooseForm *form)
{
    block_free(&form->block);
    sheet_free(&form->sheet);
}

/* A maze may be sized in its tiles, or in the cells between its walls. */
static bool measures(int number, int tiles)
{
    return number == tiles || 2 * number + 1 == tiles;
}

bool loose_form_has_size_line(const LooseForm *form)
{
    const int *size = form->block.size;
    const int width = form->sheet.width;
    const int height = form->sheet.height;
    if (form->block.size_line == 0 || size[1] == 0) {
        return form->block.size_line > 0 && (measures(size[0], width) || measures(size[0], height));
    }
    return (measures(size[0], width) && measures(size[1], height)) ||
           (measures(size[0], height) && measures(size[1], width));
}

/* A spreadsheet writes its empty cells out, and with no other floor they are the floor. */
static bool is_padded(const Block *block, const Sheet *sheet)
{
    bool is_even =
        (block->separator == SEPARATOR_COMMA || block->separator == SEPARATOR_SEMICOLON) &&
        sheet_find(sheet, '0') == NULL && sheet_find(sheet, '.') == NULL;
    for (int y = 1; is_even && y < block->count; y++) {
        is_even = cells_count(block->rows[y].span, block->separator) ==
                  cells_count(block->rows[0].span, block->separator);
    }
    return is_even;
}

/* Trailing blanks are lost, so only where blanks are not the floor is a short row a mistake. */
static void check_lengths(const LooseForm *form, Report *report)
{
    const Sheet *sheet = &form->sheet;
    int full = 0;
    for (int y = 0; y < sheet->height; y++) {
        full += length_of_row(sheet, y) == sheet->width;
    }
    if (full == sheet->height || has_blank_floor(sheet) || is_padded(&form->block, sheet)) {
        return;
    }
    const bool is_one_long = 2 * full < sheet->height;
    int odd = 0;
    int usual = 0;
    for (int y = sheet->height - 1; y >= 0; y--) {
        *((length_of_row(sheet, y) == sheet->width) == is_one_long ? &odd : &usual) = y;
    }
    const bool is_fatal = form->block.separator != SEPARATOR_NONE ||
                          sheet_mark(sheet, 0, usual)->number.kind != NUMBER_NONE;
    report_add(report, is_fatal ? SEVERITY_ERROR : SEVERITY_WARNING, sheet->lines[odd], 1,
               "this row has %d cells, but the row on line %d has %d; %s",
               length_of_row(sheet, odd), sheet->lines[usual], length_of_row(sheet, usual),
               is_fatal ? "make them the same" : "short rows are filled out with floor");
}

/* A blank line may part two mazes. */
static void check_gaps(const LooseForm *form, const Text *text, Report *report)
{
    const Block *block = &form->block;
    int first = 0;
    const int gaps = form->floor_line > 0 ? 0 : count_gaps(block, text, &first);
    if (form->floor_line > 0) {
        report_add(
            report, SEVERITY_WARNING, form->floor_line, 1,
            "a blank line in an open field is read as a row of floor; delete it if it is not");
    } else if (gaps > 0 && first >= SMALLEST_HALF && first * (gaps + 1) == block->count) {
        report_add(report, SEVERITY_WARNING, block->rows[first].number - 1, 1,
                   "this blank line is ignored; if another maze begins here, give it its own file");
    }
}

void loose_form_check(const LooseForm *form, const Reading *reading, Report *report)
{
    const Block *block = &form->block;
    const Sheet *sheet = &form->sheet;
    const Mark *dots = sheet_find(sheet, '.');
    if (form->layout != LAYOUT_DRAWN && shape_has_posts(sheet) && reading->hints->wall == NULL) {
        report_add(report, SEVERITY_ERROR, sheet->lines[0], 1,
                   "the lines of this drawing are not evenly spaced; line them up, or give "
                   "--wall '+-|' to make each character a tile");
        return;
    }
    if (block->separator == SEPARATOR_CODE && dots != NULL && span_is(dots->text, "...")) {
        report_add(report, SEVERITY_ERROR, sheet->lines[0], 1,
                   "part of this array was left out, as ..., when it was printed; print all of it");
        return;
    }
    check_lengths(form, report);
    check_gaps(form, reading->text, report);
    if (block->rival_line > 0) {
        report_add(report, SEVERITY_WARNING, block->rival_line, 1,
                   "this looks like a maze too, but only lines %d to %d are read",
                   block->rows[0].number, block->rows[block->count - 1].number);
    }
    const bool is_sized = block->size_line == 0 || loose_form_has_size_line(form);
    if (!is_sized || block->number_line > 0) {
        report_add(report, SEVERITY_WARNING, is_sized ? block->number_line : block->size_line, 1,
                   "these numbers are left out: they are neither a row of the grid, nor its size "
                   "of %d x %d",
                   sheet->width, sheet->height);
    }
}

void loose_form_describe(const LooseForm *form, Buffer *out)
{
    static const char *const separators[] = {
        [SEPARATOR_NONE] = "of characters",     [SEPARATOR_BLANKS] = "parted by blanks",
        [SEPARATOR_TAB] = "parted by tabs",     [SEPARATOR_SEMICOLON] = "parted by semicolons",
        [SEPARATOR_COMMA] = "parted by commas", [SEPARATOR_BAR] = "in a table",
        [SEPARATOR_CODE] = "in an array"};
    static const char *const layouts[] = {
        [LAYOUT_SPACED] = "of spaced characters",
        [LAYOUT_REPEATED] = "of repeated characters",
        [LAYOUT_HALF_BLOCKS] = "of half blocks",
        [LAYOUT_DRAWN] = "drawn in lines, where a move to the next cell costs 2"};
    const Block *block = &form->block;
    buffer_printf(out, "%d x %d tiles %s%s%s", form->sheet.width, form->sheet.height,
                  form->layout == LAYOUT_AS_CUT ? separators[block->separator]
                                                : layouts[form->layout],
                  loose_form_has_size_line(form) ? ", after a size line" : "",
                  block->had_labels ? ", without their labels" : "");
}
