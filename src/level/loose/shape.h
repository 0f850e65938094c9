/*
 * The third step: from the cells as they were written to one cell for each tile. Each function
 * that returns a bool changes the sheet only if it is of that shape, and says whether it was.
 */
#ifndef LEVEL_LOOSE_SHAPE_H
#define LEVEL_LOOSE_SHAPE_H

#include "level/loose/sheet.h"

/* Walls drawn as lines between the cells: +--+ and |, box drawing, or _ and |. */
bool shape_from_lines(Sheet *sheet);

/* Whether it begins like such a drawing, with +--+--+. */
bool shape_has_posts(const Sheet *sheet);

/* Characters with the same blanks or brackets between each two. */
bool shape_from_spacing(Sheet *sheet);

/* Each tile written two or three times over, so that it looks square. */
bool shape_from_repeats(Sheet *sheet);

/* Two rows of tiles in each line, drawn with half blocks. */
bool shape_from_half_blocks(Sheet *sheet);

/* Drops the empty rows and columns that a spreadsheet saves around its cells. */
void shape_drop_empties(Sheet *sheet);

static inline int greatest_common_divisor(int a, int b)
{
    while (b != 0) {
        const int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

#endif
