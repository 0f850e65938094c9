#include "level/loose/glyph.h"

#include "base/ascii.h"
#include "base/utf8.h"

enum { JOINER = 0x200D, KEYCAP = 0x20E3, FIRST_BOX = 0x2500, LAST_BOX = 0x257F };

static bool is_modifier(uint32_t character)
{
    const bool is_selector = character >= 0xFE00 && character <= 0xFE0F;
    const bool is_skin_tone = character >= 0x1F3FB && character <= 0x1F3FF;
    return is_selector || is_skin_tone || character == KEYCAP || character == JOINER;
}

uint32_t glyph_next_long(Span *rest)
{
    const char *end = rest->start + rest->length;
    const char *cursor = rest->start;
    const uint32_t glyph = utf8_next(&cursor);
    for (uint32_t previous = glyph; cursor < end && (uint8_t)*cursor >= 0x80;) {
        const char *ahead = cursor;
        const uint32_t next = utf8_next(&ahead);
        if (!is_modifier(next) && previous != JOINER) {
            break;
        }
        previous = next;
        cursor = ahead;
    }
    *rest = span_skip(*rest, (size_t)(cursor - rest->start));
    return glyph;
}

int glyph_count(Span text)
{
    int count = 0;
    for (; text.length > 0; count++) {
        glyph_next(&text);
    }
    return count;
}

bool glyph_is_in(uint32_t glyph, const char *list)
{
    while (*list != '\0') {
        if (utf8_next(&list) == glyph) {
            return true;
        }
    }
    return false;
}

bool glyph_is_letter(uint32_t glyph)
{
    if (glyph < 0xC0) {
        return ascii_is_letter(glyph);
    }
    return glyph < 0x2000 || (glyph >= 0x2E80 && glyph < UTF8_REPLACEMENT);
}

bool glyph_is_wide(uint32_t glyph)
{
    return glyph >= 0x1F300 || (glyph >= 0x2B1B && glyph <= 0x9FFF) ||
           (glyph >= 0xFF01 && glyph <= 0xFF60);
}

unsigned glyph_arms(uint32_t glyph)
{
    /* Unicode keeps the weights and styles of each shape together. Each row is a run's last. */
    static const struct {
        uint32_t last;
        unsigned arms;
    } runs[] = {
        {U'━', 0xA}, {U'┃', 0x5}, {U'┅', 0xA}, {U'┇', 0x5}, {U'┉', 0xA}, {U'┋', 0x5}, {U'┏', 0x6},
        {U'┓', 0xC}, {U'┗', 0x3}, {U'┛', 0x9}, {U'┣', 0x7}, {U'┫', 0xD}, {U'┳', 0xE}, {U'┻', 0xB},
        {U'╋', 0xF}, {U'╍', 0xA}, {U'╏', 0x5}, {U'═', 0xA}, {U'║', 0x5}, {U'╔', 0x6}, {U'╗', 0xC},
        {U'╚', 0x3}, {U'╝', 0x9}, {U'╠', 0x7}, {U'╣', 0xD}, {U'╦', 0xE}, {U'╩', 0xB}, {U'╬', 0xF},
        {U'╭', 0x6}, {U'╮', 0xC}, {U'╯', 0x9}, {U'╰', 0x3}, {U'╳', 0x0}, {U'╴', 0x8}, {U'╵', 0x1},
        {U'╶', 0x2}, {U'╷', 0x4}, {U'╸', 0x8}, {U'╹', 0x1}, {U'╺', 0x2}, {U'╻', 0x4}, {U'╼', 0xA},
        {U'╽', 0x5}, {U'╾', 0xA}, {U'╿', 0x5},
    };
    if (glyph >= FIRST_BOX && glyph <= LAST_BOX) {
        size_t run = 0;
        while (runs[run].last < glyph) {
            run++;
        }
        return runs[run].arms;
    }
    switch (glyph) {
    case '-':
    case '=':
    case U'–':
    case U'—':
        return ARMS_LEVEL;
    case '|':
        return ARMS_UPRIGHT;
    case '+':
        return ARMS_LEVEL | ARMS_UPRIGHT;
    default:
        return 0;
    }
}

const char *glyph_objection(uint32_t glyph)
{
    switch (glyph) {
    case '\t':
        return "a tab inside the grid could be any width; use spaces, one a tile";
    case UTF8_REPLACEMENT:
        return "a control code or a damaged character is not a tile; delete it";
    default:
        return NULL;
    }
}
