/* What a piece of text can be as one cell of a maze, and how cells differ from words. */
#ifndef LEVEL_LOOSE_CELL_H
#define LEVEL_LOOSE_CELL_H

#include "base/span.h"

typedef enum { NUMBER_NONE, NUMBER_WHOLE, NUMBER_FRACTION } NumberKind;

typedef struct {
    NumberKind kind;
    int value; /* if it is whole; a huge one stops at INT32_MAX */
} Number;

/* As programs and spreadsheets write them: 7, -1, 1., 1,0, 1.00e+00, 1.0f, True and false. */
Number cell_number(Span cell);

/* The usual character for a cell that is spelt out, such as # for "wall" or "inf"; or 0. */
uint32_t cell_spelt_glyph(Span cell);

/* Whether it is empty, one character, a short run of one character, a number or spelt out. */
bool cell_is_plausible(Span cell);

/* Where the line's first word of prose begins, or NULL if it could all be cells. */
const char *cell_find_prose(Span line);

#endif
