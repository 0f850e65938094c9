/* New, playable levels from a seed. The same recipe gives the same level on any machine. */
#ifndef LEVEL_EDIT_GENERATE_H
#define LEVEL_EDIT_GENERATE_H

#include "base/random.h"
#include "level/level.h"

enum { GENERATE_MIN_SIDE = 5, GENERATE_WIDTH = 31, GENERATE_HEIGHT = 17 };

typedef enum {
    STYLE_ARCADE,
    STYLE_MAZE,
    STYLE_ROOMS,
    STYLE_TERRAIN,
    STYLE_PUZZLE,
    STYLE_COUNT
} LevelStyle;

typedef struct {
    const char *name;
    const char *title;                            /* begins the level's name */
    const char *label;                            /* in a menu */
    Point (*carve)(Level *level, Random *random); /* NULL for a puzzle: see invent.h */
} Style;

extern const Style level_styles[STYLE_COUNT];

typedef struct {
    LevelStyle style;
    int width; /* both from GENERATE_MIN_SIDE to GRID_MAX_SIDE */
    int height;
    uint64_t seed;
    int ghosts; /* or UNSET for as many as suit the style and size */
} Recipe;

/* For any style but a puzzle. The caller frees the level. */
Level generate_level(const Recipe *recipe);

#endif
