#include "level/formats/loose_form.h"

#include "level/loose/find.h"
#include "level/loose/meaning.h"
#include "level/loose/shape.h"

enum { SMALLEST_HALF = 3 };

static const char *end_of(const Block *block)
{
    const Span last = block->rows[block->count - 1].span;
    return last.start + last.length;
}

/* An array's own lines make a run too, so the two often overlap. */
static Block find_block(const Text *text)
{
    Block code = find_in_code(text);
    Block lines = code.is_too_tall ? (Block){0} : find_in_lines(text);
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
    *form = (LooseForm){.block = find_block(text)};
    Block *block = &form->block;
    Sheet *sheet = &form->sheet;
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

/* Trailing blanks are lost, so only where blanks are not the floor is a short row a mistake. */
static void check_lengths(const LooseForm *form, Report *report)
{
    const Sheet *sheet = &form->sheet;
    int full = 0;
    for (int y = 0; y < sheet->height; y++) {
        full += length_of_row(sheet, y) == sheet->width;
    }
    if (full == sheet->height || has_blank_floor(sheet)) {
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

/* Blank lines are ignored, but some part two mazes, and some were meant as a row of floor. */
static void check_gaps(const LooseForm *form, const Text *text, Report *report)
{
    const Block *block = &form->block;
    int gaps = 0;
    int after = 0;
    for (int y = 1; !block->is_in_code && y < block->count; y++) {
        const Line *above = &block->rows[y - 1];
        Line next = {0};
        /* The row may be only a part of its line. */
        for (next.span = above->span; next.span.start[next.span.length] != '\n';) {
            next.span.length++;
        }
        next.number = above->number;
        if (text_next_line(text, &next) && next.number > above->number + 1) {
            after = gaps++ == 0 ? y : after;
        }
    }
    const Sheet *sheet = &form->sheet;
    if (gaps == 0 || gaps == block->count - 1) {
        return;
    }
    const int line = block->rows[after].number - 1;
    if (after >= SMALLEST_HALF && after * (gaps + 1) == block->count) {
        report_add(report, SEVERITY_WARNING, line, 1,
                   "this blank line is ignored; if another maze begins here, give it its own file");
    } else if (form->layout != LAYOUT_DRAWN && has_blank_floor(sheet) &&
               sheet->marks[MARK_MISSING].count > sheet->height) {
        report_add(report, SEVERITY_WARNING, line, 1,
                   "this blank line is ignored; for a row of floor, write _ in it");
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
