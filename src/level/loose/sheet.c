#include "level/loose/sheet.h"

#include "base/memory.h"
#include "level/loose/glyph.h"

#include <string.h>

enum { SLOT_COUNT = 2 * MOST_MARKS, MOST_COLUMNS = 8 * GRID_MAX_SIDE, CELLS_PER_BYTE = 4 };

typedef struct {
    Span text;
    MarkId mark;
} Memo;

static Mark mark_of(Span text)
{
    Mark mark = {.text = text, .number = cell_number(text)};
    Span rest = text;
    const uint32_t first = glyph_next(&rest);
    if (mark.number.kind == NUMBER_WHOLE) {
        const bool is_digit = mark.number.value >= 0 && mark.number.value <= 9;
        mark.glyph = is_digit ? (uint32_t)('0' + mark.number.value) : 0;
    } else if (cell_spelt_glyph(text) != 0) {
        mark.glyph = cell_spelt_glyph(text);
    } else if (mark.number.kind == NUMBER_NONE && cell_is_plausible(text)) {
        mark.glyph = first;
    }
    mark.arms = glyph_arms(mark.glyph);
    return mark;
}

static bool is_same(const Mark *a, const Mark *b)
{
    if (a->number.kind == NUMBER_WHOLE || b->number.kind == NUMBER_WHOLE) {
        return a->number.kind == b->number.kind && a->number.value == b->number.value;
    }
    if (a->glyph != 0 || b->glyph != 0) {
        return a->glyph == b->glyph;
    }
    return a->text.length == b->text.length &&
           memcmp(a->text.start, b->text.start, a->text.length) == 0;
}

static size_t hash_of(const Mark *mark)
{
    uint32_t hash = mark->glyph + (uint32_t)mark->number.value;
    const bool is_text = mark->glyph == 0 && mark->number.kind != NUMBER_WHOLE;
    for (size_t i = 0; is_text && i < mark->text.length; i++) {
        hash = hash * 31 + (uint8_t)mark->text.start[i];
    }
    return (hash * 2654435761U >> 16) % SLOT_COUNT;
}

static MarkId intern(Sheet *sheet, Span text)
{
    const Mark mark = mark_of(text);
    size_t slot = hash_of(&mark);
    while (sheet->slots[slot] != MARK_BLANK && !is_same(&sheet->marks[sheet->slots[slot]], &mark)) {
        slot = (slot + 1) % SLOT_COUNT;
    }
    if (sheet->slots[slot] == MARK_BLANK && sheet->mark_count == MOST_MARKS) {
        sheet->has_too_many_marks = true;
    } else if (sheet->slots[slot] == MARK_BLANK) {
        sheet->slots[slot] = (MarkId)sheet->mark_count;
        sheet->marks[sheet->mark_count++] = mark;
    }
    return sheet->slots[slot];
}

/* Most cells are spelt just as a recent one was, and need not be parsed again. */
static MarkId recall(Sheet *sheet, Memo memos[UINT8_MAX + 1], Span text)
{
    Memo *memo = &memos[(uint8_t)(text.start[text.length / 2] + 7 * text.start[text.length - 1])];
    if (memo->text.length != text.length ||
        memcmp(memo->text.start, text.start, text.length) != 0) {
        *memo = (Memo){text, intern(sheet, text)};
    }
    return memo->mark;
}

/* Among emoji, which are two columns wide, the floor is often two blanks. */
static bool pairs_narrow_cells(const Block *block)
{
    bool has_wide = false;
    for (int y = 0; block->separator == SEPARATOR_NONE && y < block->count; y++) {
        bool is_odd = false;
        for (Span rest = block->rows[y].span; rest.length > 0;) {
            const bool is_wide = glyph_is_wide(glyph_next(&rest));
            if (is_wide && is_odd) {
                return false;
            }
            has_wide |= is_wide;
            is_odd = !is_wide && !is_odd;
        }
    }
    return has_wide;
}

static bool is_narrow(Span cell)
{
    return cell.length == 0 || !glyph_is_wide(glyph_next(&cell));
}

static bool next_cell(Cells *cells, bool pairs_narrow, Span *cell)
{
    if (!cells_next(cells, cell)) {
        return false;
    }
    Span second;
    if (pairs_narrow && is_narrow(*cell) && cells_next(cells, &second) && cell->length == 0) {
        *cell = second;
    }
    return true;
}

static void count_marks(const Sheet *sheet)
{
    for (int i = 0; i < sheet->mark_count; i++) {
        sheet->marks[i].count = 0;
    }
    for (int y = 0; y < sheet->height; y++) {
        for (int x = 0; x < sheet->width; x++) {
            sheet_mark(sheet, x, y)->count++;
        }
    }
}

static void fill(Sheet *sheet, const Block *block, bool pairs_narrow)
{
    Memo memos[UINT8_MAX + 1] = {0};
    for (int y = 0; y < block->count; y++) {
        Cells cells = cells_of(block->rows[y].span, block->separator);
        int x = 0;
        for (Span cell; next_cell(&cells, pairs_narrow, &cell); x++) {
            *sheet_cell(sheet, x, y) = cell.length > 0 ? recall(sheet, memos, cell) : MARK_BLANK;
        }
        for (; x < sheet->width; x++) {
            *sheet_cell(sheet, x, y) = MARK_MISSING;
        }
        sheet->lines[y] = block->rows[y].number;
    }
    count_marks(sheet);
}

bool sheet_refuse_size(Report *report, int line, bool is_too_wide)
{
    report_add(report, SEVERITY_ERROR, line, 1, "the grid is too %s; the limit is %d x %d tiles",
               is_too_wide ? "wide" : "tall", GRID_MAX_SIDE, GRID_MAX_SIDE);
    return false;
}

bool sheet_cut(Sheet *sheet, const Block *block, Report *report)
{
    const bool pairs_narrow = pairs_narrow_cells(block);
    /* Short rows are filled out, which must not take far more memory than the file does. */
    const size_t most_cells =
        (size_t)GRID_MAX_SIDE * GRID_MAX_SIDE + CELLS_PER_BYTE * block->weight;
    int width = 0;
    for (int y = 0; y < block->count; y++) {
        Cells cells = cells_of(block->rows[y].span, block->separator);
        int count = 0;
        for (Span cell; count <= MOST_COLUMNS && next_cell(&cells, pairs_narrow, &cell);) {
            count++;
        }
        width = max_int(width, count);
        if (width > MOST_COLUMNS || (size_t)width * (size_t)block->count > most_cells) {
            return sheet_refuse_size(report, block->rows[y].number, width > block->count);
        }
    }
    *sheet = (Sheet){.marks = memory_alloc(MOST_MARKS, sizeof(Mark)),
                     .mark_count = FIRST_WRITTEN_MARK,
                     .slots = memory_alloc(SLOT_COUNT, sizeof(MarkId))};
    sheet->marks[MARK_BLANK].glyph = ' ';
    sheet_redraw(sheet, width, block->count);
    fill(sheet, block, pairs_narrow);
    return true;
}

void sheet_free(Sheet *sheet)
{
    free(sheet->cells);
    free(sheet->lines);
    free(sheet->marks);
    free(sheet->slots);
    *sheet = (Sheet){0};
}

Sheet sheet_redraw(Sheet *sheet, int width, int height)
{
    const Sheet old = *sheet;
    sheet->width = width;
    sheet->height = height;
    sheet->cells = memory_alloc((size_t)width * (size_t)height, sizeof(MarkId));
    sheet->lines = memory_alloc((size_t)height, sizeof(int));
    return old;
}

void sheet_end_redraw(Sheet *sheet, Sheet *old)
{
    free(old->cells);
    free(old->lines);
    *old = (Sheet){0};
    count_marks(sheet);
}

void sheet_crop(Sheet *sheet, Point origin, int width, int height, int step)
{
    Sheet old = sheet_redraw(sheet, width, height);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            *sheet_cell(sheet, x, y) = *sheet_cell(&old, origin.x + x * step, origin.y + y);
        }
        sheet->lines[y] = old.lines[origin.y + y];
    }
    sheet_end_redraw(sheet, &old);
}

Mark *sheet_find(const Sheet *sheet, uint32_t glyph)
{
    for (int i = 0; i < sheet->mark_count; i++) {
        if (sheet->marks[i].glyph == glyph && sheet->marks[i].count > 0) {
            return &sheet->marks[i];
        }
    }
    return NULL;
}
