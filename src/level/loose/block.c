#include "level/loose/block.h"

#include "base/memory.h"
#include "level/loose/glyph.h"

#include <string.h>

void block_add(Block *block, Line row)
{
    block->weight += span_trim(row.span).length;
    if (block->count == BLOCK_MOST_ROWS) {
        block->is_too_tall = true;
        return;
    }
    block->rows =
        memory_reserve(block->rows, &block->capacity, (size_t)block->count + 1, sizeof(Line));
    block->rows[block->count++] = row;
}

void block_drop(Block *block, int index)
{
    block->count--;
    memmove(&block->rows[index], &block->rows[index + 1],
            (size_t)(block->count - index) * sizeof(Line));
}

void block_free(Block *block)
{
    free(block->rows);
    *block = (Block){0};
}

void block_offer(Block *best, Block *candidate)
{
    /* Of a maze and its solution, which are much of a size, the first is the maze. */
    if (candidate->count > 0 && 2 * candidate->weight > 3 * best->weight) {
        const Block beaten = *best;
        *best = *candidate;
        *candidate = beaten;
    }
    if (candidate->count > 1 && 3 * candidate->weight > best->weight && best->rival_line == 0) {
        best->rival_line = candidate->rows[0].number;
    }
    *candidate = (Block){.rows = candidate->rows, .capacity = candidate->capacity};
}

Span block_typical_row(const Block *block)
{
    size_t total = 0;
    for (int y = 0; y < block->count; y++) {
        total += block->rows[y].span.length;
    }
    int y = 0;
    for (size_t passed = block->rows[0].span.length; 2 * passed <= total && y < block->count - 1;) {
        passed += block->rows[++y].span.length;
    }
    return block->rows[y].span;
}

static bool parts_cells(uint32_t glyph, Separator separator)
{
    switch (separator) {
    case SEPARATOR_TAB:
        return glyph == '\t';
    case SEPARATOR_SEMICOLON:
        return glyph == ';';
    case SEPARATOR_COMMA:
        return glyph == ',';
    case SEPARATOR_BAR:
        return glyph_arms(glyph) == ARMS_UPRIGHT;
    default:
        return glyph_is_blank(glyph);
    }
}

Cells cells_of(Span row, Separator separator)
{
    if (separator == SEPARATOR_BAR) {
        /* A table has a bar before its first cell. */
        Span rest = span_trim(row);
        row = rest.length > 0 && parts_cells(glyph_next(&rest), separator) ? rest : row;
    }
    const bool is_one_line = memchr(row.start, '\n', row.length) == NULL;
    return (Cells){separator, {.rest = row, .is_in_row = is_one_line}, row.length == 0};
}

static Span unquote(Span cell)
{
    const bool is_quoted = cell.length >= 2 && (cell.start[0] == '"' || cell.start[0] == '\'') &&
                           cell.start[cell.length - 1] == cell.start[0];
    return is_quoted ? span_trim((Span){cell.start + 1, cell.length - 2}) : cell;
}

static Span take_field(Cells *cells)
{
    Span *rest = &cells->lexer.rest;
    Span field = {rest->start, 0};
    bool is_parted = false;
    for (bool is_quoted = false; rest->length > 0 && !is_parted;) {
        const uint32_t glyph = glyph_next(rest);
        is_quoted ^= glyph == '"';
        is_parted = !is_quoted && parts_cells(glyph, cells->separator);
        field.length = is_parted ? field.length : (size_t)(rest->start - field.start);
    }
    const bool may_end_empty = is_parted && cells->separator != SEPARATOR_BAR;
    cells->is_done = rest->length == 0 && !may_end_empty;
    return unquote(span_trim(field));
}

static bool next_in_code(Cells *cells, Span *cell)
{
    Token token = token_next(&cells->lexer);
    while (token.kind != TOKEN_ATOM && token.kind != TOKEN_STRING && token.kind != TOKEN_END) {
        token = token_next(&cells->lexer);
    }
    *cell = span_trim(token.text);
    return token.kind != TOKEN_END;
}

bool cells_next(Cells *cells, Span *cell)
{
    Span *rest = &cells->lexer.rest;
    if (cells->separator == SEPARATOR_CODE) {
        return next_in_code(cells, cell);
    }
    if (cells->separator == SEPARATOR_BLANKS) {
        *rest = span_trim(*rest);
        cells->is_done = rest->length == 0;
    }
    if (cells->is_done) {
        return false;
    }
    if (cells->separator == SEPARATOR_NONE) {
        const char *start = rest->start;
        const bool is_space = glyph_next(rest) == ' ';
        *cell = (Span){start, is_space ? 0 : (size_t)(rest->start - start)};
        cells->is_done = rest->length == 0;
    } else {
        *cell = take_field(cells);
    }
    return true;
}

int cells_count(Span row, Separator separator)
{
    int count = 0;
    Cells cells = cells_of(row, separator);
    for (Span cell; cells_next(&cells, &cell);) {
        count++;
    }
    return count;
}
