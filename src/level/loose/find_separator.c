/* The punctuation in a block's rows: what parts them into cells, and what is around them. */
#include "level/loose/find.h"

#include "level/loose/cell.h"
#include "level/loose/glyph.h"

#include <string.h>

/* A separator that is wrong is seen to be so in this many rows. */
enum { ROWS_SAMPLED = 64, LONGEST_NUMBER_IN_DRAWING = 4 };

typedef struct {
    int cells;
    int plausible;
    int numbers;     /* and other cells that are spelt out */
    bool ends_empty; /* as after a final comma */
    bool is_even;    /* its cells are all of one length, and so are the gaps between them */
} Tally;

static Tally tally_of(Span row, Separator separator)
{
    Tally tally = {.is_even = true};
    Cells cells = cells_of(row, separator);
    Span previous = {0};
    ptrdiff_t first_gap = 0;
    for (Span cell; cells_next(&cells, &cell); previous = cell) {
        if (tally.cells > 0) {
            const ptrdiff_t gap = cell.start - (previous.start + previous.length);
            first_gap = tally.cells == 1 ? gap : first_gap;
            tally.is_even &= gap == first_gap && glyph_count(cell) == glyph_count(previous);
        }
        tally.cells++;
        tally.plausible += cell_is_plausible(cell);
        tally.numbers += cell_number(cell).kind != NUMBER_NONE || cell_spelt_glyph(cell) != 0;
        tally.ends_empty = cell.length == 0;
    }
    return tally;
}

static int rows_sampled(const Block *block)
{
    return min_int(block->count, ROWS_SAMPLED);
}

static bool parts_most_rows(const Block *block, Separator separator)
{
    size_t parted = 0;
    size_t all = 0;
    for (int y = 0; y < rows_sampled(block); y++) {
        /* Tabs at the beginning may be indentation. */
        const Span row = span_trim(block->rows[y].span);
        const Tally tally = tally_of(row, separator);
        const bool is_parted =
            tally.cells - tally.ends_empty > 1 && 4 * tally.plausible >= 3 * tally.cells;
        parted += is_parted ? row.length : 0;
        all += tally.cells > 1 || tally.plausible == 0 ? row.length : 0;
    }
    return 2 * parted > all;
}

Separator find_punctuation(const Block *block)
{
    /* Commas come last, since they may be decimal points between the others. */
    static const Separator separators[] = {SEPARATOR_TAB, SEPARATOR_SEMICOLON, SEPARATOR_COMMA};
    for (size_t i = 0; i < COUNT_OF(separators); i++) {
        if (parts_most_rows(block, separators[i])) {
            return separators[i];
        }
    }
    return SEPARATOR_NONE;
}

/* A line across a table, such as +---+---+ or | :-- | --- |. One with a gap is part of a maze. */
static bool is_unbroken_rule(Span row)
{
    bool has_dashes = false;
    bool is_ruled = true; /* since the last post */
    uint32_t previous = 0;
    for (row = span_trim(row); row.length > 0;) {
        const uint32_t glyph = glyph_next(&row);
        const unsigned arms = glyph_arms(glyph);
        if (arms == ARMS_LEVEL) {
            has_dashes |= glyph == previous || glyph_is_in(previous, "+:") || glyph >= 0x80;
            is_ruled = true;
        } else if ((arms == 0 && !glyph_is_in(glyph, " :")) || (arms != 0 && !is_ruled)) {
            return false;
        } else if (arms != 0) {
            is_ruled = false;
        }
        previous = glyph;
    }
    return has_dashes;
}

static bool is_table(const Block *block)
{
    int columns = 0;
    int rows = 0;
    for (int y = 0; y < block->count; y++) {
        const Span row = block->rows[y].span;
        if (!is_unbroken_rule(row)) {
            const Tally tally = tally_of(row, SEPARATOR_BAR);
            if (tally.cells < 2 || tally.plausible < tally.cells ||
                (columns > 0 && tally.cells != columns)) {
                return false;
            }
            columns = tally.cells;
            rows++;
        }
    }
    return rows > 1;
}

static bool is_spaced(const Block *block)
{
    const int usual = cells_count(block_typical_row(block), SEPARATOR_BLANKS);
    int alike = 0;
    int even = 0;
    int cells = 0;
    int numbers = 0;
    for (int y = 0; y < rows_sampled(block); y++) {
        const Span row = span_trim(block->rows[y].span);
        const Tally tally = tally_of(row, SEPARATOR_BLANKS);
        /* 1111111 is the top wall of a maze whose floor is blank. */
        if (2 * tally.plausible <= tally.cells ||
            (tally.cells == 1 && row.length > LONGEST_NUMBER_IN_DRAWING)) {
            return false;
        }
        alike += tally.cells == usual;
        even += tally.is_even && tally.plausible == tally.cells && tally.cells == usual;
        cells += tally.cells;
        numbers += tally.numbers;
    }
    if (2 * numbers >= cells) {
        return usual > 1 && 2 * alike >= rows_sampled(block);
    }
    const bool has_long_number = numbers > 0 && alike == rows_sampled(block);
    return usual > 2 && (even == rows_sampled(block) || has_long_number);
}

Separator find_spacing(Block *block)
{
    if (!is_table(block)) {
        return is_spaced(block) ? SEPARATOR_BLANKS : SEPARATOR_NONE;
    }
    int kept = 0;
    for (int y = 0; y < block->count; y++) {
        if (!is_unbroken_rule(block->rows[y].span)) {
            block->rows[kept++] = block->rows[y];
        }
    }
    block->count = kept;
    return SEPARATOR_BAR;
}

/* In a file that semicolons do not part, they begin comments. */
void find_comments(Block *block)
{
    int kept = 0;
    for (int y = 0; y < block->count; y++) {
        if (!line_is_comment(block->rows[y]) || block->separator == SEPARATOR_SEMICOLON) {
            block->rows[kept++] = block->rows[y];
        }
    }
    block->count = kept;
}

/* It must be nowhere else, or it would be the left wall. */
static bool begins_every_row(const Block *block, const char *prefix)
{
    for (int y = 0; y < block->count; y++) {
        const Span row = span_trim(block->rows[y].span);
        const Span rest = span_skip(row, strlen(prefix));
        if (!span_starts_with(row, prefix) || memchr(rest.start, prefix[0], rest.length) != NULL) {
            return false;
        }
    }
    return true;
}

void find_affixes(Block *block)
{
    /* As in a quoted letter, or a program's comment. */
    static const char *const prefixes[] = {"> ", "// ", "* "};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        const bool is_there = begins_every_row(block, prefixes[i]);
        for (int y = 0; is_there && y < block->count; y++) {
            block->rows[y].span = span_skip(span_trim(block->rows[y].span), strlen(prefixes[i]));
        }
    }
    /* As in MATLAB, or a spreadsheet that has a whole row in each cell. */
    for (int y = 0; block->separator == SEPARATOR_NONE && y < block->count; y++) {
        Span *row = &block->rows[y].span;
        size_t length = 0;
        while (length < row->length && strchr(",;", row->start[length]) == NULL) {
            length++;
        }
        if (length > 1 && length + strspn(row->start + length, ",;") >= row->length &&
            (row->start[length] == ';' || length == strcspn(block->rows[0].span.start, ",;\n"))) {
            row->length = length;
        }
    }
}
