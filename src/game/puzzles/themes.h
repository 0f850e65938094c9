/* The ideas that a generated puzzle can be about: one row each. */
#ifndef GAME_PUZZLES_THEMES_H
#define GAME_PUZZLES_THEMES_H

#include "base/common.h"

enum { GERM_SIDE = 5 };

/*
 * Few random boards are puzzles, so each theme begins from a germ that is one. Its idea is true of
 * every board that grows from that, since none is kept that can be won under the `control` line.
 */
typedef struct {
    const char *lines[6];
    const char *control;
    const char *germ[GERM_SIDE];
} PuzzleTheme;

/* They take turns. The row lasts for ever. */
const PuzzleTheme *puzzle_theme_for_seed(uint64_t seed);

#endif
