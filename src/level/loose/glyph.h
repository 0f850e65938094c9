/* The characters that people draw mazes with. Nothing here depends on the locale. */
#ifndef LEVEL_LOOSE_GLYPH_H
#define LEVEL_LOOSE_GLYPH_H

#include "base/span.h"

/* The ways in which a stroke leaves its character. */
enum {
    ARM_UP = 1,
    ARM_RIGHT = 2,
    ARM_DOWN = 4,
    ARM_LEFT = 8,
    ARMS_UPRIGHT = ARM_UP | ARM_DOWN,
    ARMS_LEVEL = ARM_LEFT | ARM_RIGHT,
};

/* The part of glyph_next that is not for plain ASCII. */
uint32_t glyph_next_long(Span *rest);

/*
 * Takes the next character off `rest`, which must not be empty, with whatever modifies it: an
 * emoji may be several code points. Returns the first of them.
 */
static inline uint32_t glyph_next(Span *rest)
{
    const uint8_t *bytes = (const uint8_t *)rest->start;
    if (bytes[0] >= 0x80 || (rest->length > 1 && bytes[1] >= 0x80)) {
        return glyph_next_long(rest);
    }
    *rest = (Span){rest->start + 1, rest->length - 1};
    return bytes[0];
}

int glyph_count(Span text);

bool glyph_is_in(uint32_t glyph, const char *list);

/* Beyond ASCII, anything but the signs, blocks and pictures. */
bool glyph_is_letter(uint32_t glyph);

/* An emoji or the like, which takes two columns. */
bool glyph_is_wide(uint32_t glyph);

/* ARM_ bits for - | + and the box-drawing characters, and 0 for any other. */
unsigned glyph_arms(uint32_t glyph);

/* Why a tab or a damaged character is no tile in any format; NULL for any other. */
const char *glyph_objection(uint32_t glyph);

static inline bool glyph_is_blank(uint32_t glyph)
{
    return glyph == ' ' || glyph == '\t';
}

#endif
