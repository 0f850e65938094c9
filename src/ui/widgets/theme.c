#include "ui/widgets/theme.h"

#include "base/utf8.h"
#include "game/ghosts/personality.h"

enum { OWN = COLOUR_OWN };
enum { BOLD = 1, REVERSED = 2 };

typedef struct {
    Colours colours;
    uint8_t in_colour;
    uint8_t in_monochrome;
} Scheme;

/*
 * Text on the terminal's own background is a mid-tone, so it reads on black and on white. The hues
 * are near Okabe and Ito's, which stay apart under the common kinds of colour blindness.
 * Of eight colours, the actors need seven as backgrounds, which leaves black for the search. Cyan,
 * green and yellow text would not show on white.
 */
static const Scheme schemes[INK_BAND] = {
    [INK_PLAIN] = {{{OWN, OWN}, {OWN, OWN}}, 0, 0},
    [INK_FAINT] = {{{244, OWN}, {OWN, OWN}}, 0, 0},
    [INK_STRONG] = {{{OWN, OWN}, {OWN, OWN}}, BOLD, BOLD},
    [INK_BAR] = {{{231, 24}, {WHITE, BLUE}}, BOLD, REVERSED},
    [INK_KEY] = {{{32, OWN}, {OWN, OWN}}, BOLD, BOLD},
    [INK_CURSOR] = {{{231, 127}, {WHITE, MAGENTA}}, BOLD, REVERSED},
    [INK_GOOD] = {{{36, OWN}, {OWN, OWN}}, BOLD, BOLD},
    [INK_BAD] = {{{202, OWN}, {RED, OWN}}, BOLD, BOLD},
    [INK_WARNING] = {{{172, OWN}, {MAGENTA, OWN}}, 0, BOLD},
    [INK_TERRAIN] = {{{65, OWN}, {GREEN, OWN}}, 0, 0},
    [INK_MUD] = {{{231, 94}, {YELLOW, BLACK}}, 0, BOLD},
    [INK_PLAYER] = {{{16, 220}, {BLACK, YELLOW}}, 0, REVERSED},
    [INK_FRIGHTENED] = {{{231, 26}, {WHITE, BLUE}}, 0, 0},
    [INK_OPEN] = {{{16, 117}, {CYAN, BLACK}}, BOLD, BOLD},
    [INK_CLOSED] = {{{244, OWN}, {OWN, OWN}}, 0, 0},
    [INK_CURRENT] = {{{16, 220}, {BLACK, YELLOW}}, 0, BOLD},
    [INK_PATH] = {{{16, 215}, {YELLOW, BLACK}}, BOLD, BOLD},
    [INK_END] = {{{231, 28}, {GREEN, BLACK}}, BOLD, BOLD},
    [INK_WAVE] = {{{30, 23}, {CYAN, BLACK}}, 0, 0},
    [INK_ON_WAVE] = {{{195, 23}, {WHITE, BLACK}}, 0, 0},
    [INK_FRONT] = {{{231, 31}, {WHITE, BLACK}}, 0, BOLD},
};

/* Dull, so that whatever moves stands out. In the order of the palettes' names. */
static const int16_t wall_colours[PALETTE_COUNT] = {60, 65, 95, 96, 240, 101};

/* From dark to light, so that the order shows to any eye. Of eight colours, two take turns. */
static const ColourPair band_colours[BAND_COUNT] = {{231, 19}, {231, 26}, {16, 38},
                                                    {16, 79},  {16, 156}, {16, 229}};

static Scheme band_scheme(int band, bool is_read)
{
    ColourPair rich = band_colours[band];
    if (!is_read) {
        rich.text = rich.background;
    }
    const ColourPair basic = {BLACK, band % 2 == 0 ? CYAN : WHITE};
    return (Scheme){{rich, basic}, 0, is_read ? BOLD : 0};
}

static Scheme scheme_of(Ink ink)
{
    if (ink < INK_BAND) {
        return schemes[ink];
    }
    if (ink < INK_WALL) {
        return band_scheme((int)(ink - INK_BAND) % BAND_COUNT, ink >= INK_ON_BAND);
    }
    if (ink < INK_ROUTE) {
        return (Scheme){{{wall_colours[ink - INK_WALL], OWN}, {BLUE, OWN}}, 0, 0};
    }
    if (ink < INK_GHOST) {
        const Colours body = personality_of((GhostKind)(ink - INK_ROUTE))->colours;
        return (Scheme){{{body.rich.background, OWN}, {body.basic.background, BLACK}}, 0, 0};
    }
    return (Scheme){personality_of((GhostKind)(ink - INK_GHOST))->colours, 0, BOLD | REVERSED};
}

Look theme_look(Ink ink, int colours)
{
    const Scheme scheme = scheme_of(ink);
    if (colours < 8) {
        return (Look){OWN, OWN, (scheme.in_monochrome & BOLD) != 0,
                      (scheme.in_monochrome & REVERSED) != 0};
    }
    const ColourPair pair = colours >= 256 ? scheme.colours.rich : scheme.colours.basic;
    return (Look){pair.text, pair.background, (scheme.in_colour & BOLD) != 0, false};
}

char theme_ascii(uint32_t character)
{
    /* Each glyph is followed by its stand-in. */
    static const char pairs[] = "·.•.●o█#▄ ▀ ≈~░,★*☆.━*┃*┏*┓*┗*┛*┣*┫*┳*┻*╋*"
                                "×x…~▸>✓+✗!↑^↓v←<→>↖\\↘\\↗/↙/◂<▴^▾v◄<►>▲^▼v"
                                "─-│|╌:╎:┌+┐+└+┘+├+┤+┬+┴+┼+╭+╮+╰+╯+═*║*╔*╗*╚*╝*";
    if (character < 0x80) {
        return (char)character;
    }
    for (const char *pair = pairs; *pair != '\0'; pair++) {
        if (utf8_next(&pair) == character) {
            return *pair;
        }
    }
    return '?';
}

uint32_t theme_console(uint32_t character)
{
    /* Each glyph is followed by one from code page 437, which every console font covers. */
    static const uint32_t pairs[] =
        U"━─┃│┏┌┓┐┗└┛┘┣├┫┤┳┬┻┴╋┼╭┌╮┐╰└╯┘╌:╎:★*☆·•■●o×x…~▸>◂<▴^▾v►>◄<▲^▼v✓+✗!↖\\↘\\↗/↙/";
    for (const uint32_t *pair = pairs; character >= 0x80 && *pair != 0; pair += 2) {
        if (pair[0] == character) {
            return pair[1];
        }
    }
    return character;
}
