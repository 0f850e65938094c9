/*
 * The tiles that only a draft has. An unknown ASCII character is held as itself. Any other borrows
 * a control code, which no text can hold, and that code's symbol in the legend remembers it.
 */
#ifndef LEVEL_DRAFT_SPELLING_H
#define LEVEL_DRAFT_SPELLING_H

#include "level/level.h"

/* Floor that the file left blank where we would write _: an indent, or the end of a short row. */
enum { BLANK_TILE = 127 };

/* Makes BLANK_TILE mean floor. */
void spelling_allow_blanks(Legend *legend);

/* The tile that stands for a character, or '\0' if the codes have run out. */
char spelling_tile(Legend *legend, uint32_t character);

/* The character that a tile stands for. */
uint32_t spelling_of(const Legend *legend, char tile);

/* How many tiles of a row there are before the blanks at its end. */
int spelling_row_length(const Level *level, int y);

#endif
