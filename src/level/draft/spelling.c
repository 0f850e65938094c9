#include "level/draft/spelling.h"

void spelling_allow_blanks(Legend *legend)
{
    legend->symbols[BLANK_TILE] = legend->symbols[' '];
}

char spelling_tile(Legend *legend, uint32_t character)
{
    if (character >= ' ' && character <= '~') {
        return (char)character;
    }
    for (int code = 1; code < ' '; code++) {
        Symbol *symbol = &legend->symbols[code];
        if (symbol->stands_for == 0 || symbol->stands_for == character) {
            symbol->stands_for = character;
            return (char)code;
        }
    }
    return '\0';
}

uint32_t spelling_of(const Legend *legend, char tile)
{
    if (tile == BLANK_TILE) {
        return ' ';
    }
    return tile < ' ' ? legend_get(legend, tile)->stands_for : (uint32_t)tile;
}

int spelling_row_length(const Level *level, int y)
{
    int length = level->width;
    while (length > 0 && *level_tile(level, (Point){length - 1, y}) == BLANK_TILE) {
        length--;
    }
    return length;
}
