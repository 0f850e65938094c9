/* Colours as terminals number them. */
#ifndef BASE_COLOUR_H
#define BASE_COLOUR_H

#include "base/common.h"

/* The first is the terminal's own, be it dark or light. */
enum { COLOUR_OWN = -1, BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };

typedef struct {
    int16_t text;
    int16_t background;
} ColourPair;

typedef struct {
    ColourPair rich;  /* of 256 */
    ColourPair basic; /* of 8 */
} Colours;

#endif
