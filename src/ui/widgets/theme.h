/* How each thing on the screen looks, by its role. Shape carries the meaning; colour adds to it. */
#ifndef UI_WIDGETS_THEME_H
#define UI_WIDGETS_THEME_H

#include "base/colour.h"
#include "level/keys.h"

enum { BAND_COUNT = 6 };

typedef enum {
    INK_PLAIN,
    INK_FAINT,
    INK_STRONG,
    INK_BAR,
    INK_KEY,
    INK_CURSOR,
    INK_GOOD,
    INK_BAD,
    INK_WARNING,
    INK_TERRAIN,
    INK_MUD,
    INK_PLAYER,
    INK_FRIGHTENED,
    INK_OPEN,
    INK_CLOSED,
    INK_CURRENT,
    INK_PATH,
    INK_END,
    INK_WAVE,                             /* the closed tiles of a search on a board, */
    INK_ON_WAVE,                          /* whatever must be read on them, */
    INK_FRONT,                            /* and the open ones */
    INK_BAND,                             /* the first of one for each band of F, */
    INK_ON_BAND = INK_BAND + BAND_COUNT,  /* and of whatever must be read on it */
    INK_WALL = INK_ON_BAND + BAND_COUNT,  /* the first of one for each palette */
    INK_ROUTE = INK_WALL + PALETTE_COUNT, /* these two are the first of one for each kind */
    INK_GHOST = INK_ROUTE + GHOST_KIND_COUNT,
    INK_COUNT = INK_GHOST + GHOST_KIND_COUNT
} Ink;

typedef struct {
    int16_t text;
    int16_t background;
    bool is_bold;
    bool is_reversed;
} Look;

static inline Ink theme_ghost_ink(GhostKind kind)
{
    return (Ink)(INK_GHOST + (int)kind);
}

static inline Ink theme_route_ink(GhostKind kind)
{
    return (Ink)(INK_ROUTE + (int)kind);
}

/* The ink for something that must be read, on a ground whose own marks are quiet. */
static inline Ink theme_readable(Ink ground)
{
    if (ground >= INK_BAND && ground < INK_ON_BAND) {
        return (Ink)(ground + BAND_COUNT);
    }
    return ground == INK_WAVE ? INK_ON_WAVE : ground;
}

/* With no colour, an actor is a bright block, so a wall must be a duller one. */
static inline uint32_t theme_monochrome(uint32_t character, Ink ink)
{
    return character == U'█' && ink >= INK_WALL && ink < INK_ROUTE ? U'▒' : character;
}

/* For a terminal with that many colours: 0, 8 or 256. */
Look theme_look(Ink ink, int colours);

/* The nearest thing that the Linux console's fonts have. Letters are left as they are. */
uint32_t theme_console(uint32_t character);

/* The nearest thing in ASCII, always one column wide. */
char theme_ascii(uint32_t character);

#endif
