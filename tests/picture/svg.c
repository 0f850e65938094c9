#include "picture/svg.h"

#include <stdio.h>

enum { CELL_WIDTH = 10, CELL_HEIGHT = 20, MARGIN = 10, PAPER = 0x121212, TEXT = 0xD0D0D0 };

/* Of the 256, the theme uses only the cube and the greys. */
static int rgb(int colour, int own)
{
    if (colour == COLOUR_OWN) {
        return own;
    }
    if (colour >= 232) {
        return (8 + 10 * (colour - 232)) * 0x010101;
    }
    int value = 0;
    for (int place = 36; place > 0; place /= 6) {
        const int level = (colour - 16) / place % 6;
        value = value * 256 + (level > 0 ? 55 + 40 * level : 0);
    }
    return value;
}

static void print_rect(Rect rect, int colour)
{
    printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#%06x\"/>\n", rect.x, rect.y,
           rect.width, rect.height, colour);
}

static int fill_of(Cell cell)
{
    const Look look = theme_look(cell.ink, 256);
    return cell.character == U'█' ? rgb(look.text, TEXT) : rgb(look.background, PAPER);
}

static void print_fills(const Cell *row, int width, int y)
{
    for (int x = 0, end = 0; x < width; x = end) {
        while (end < width && fill_of(row[end]) == fill_of(row[x])) {
            end++;
        }
        if (fill_of(row[x]) != PAPER) {
            print_rect((Rect){x * CELL_WIDTH, y * CELL_HEIGHT, (end - x) * CELL_WIDTH, CELL_HEIGHT},
                       fill_of(row[x]));
        }
    }
}

/* Lines are drawn and not typed, so that they join up in any font. False if it is not one. */
static bool print_line(uint32_t character, Point corner, int colour)
{
    /* By weight, and then by a bit for each Direction. */
    static const uint32_t glyphs[][17] = {U"   ╰ │╭├ ╯─┴╮┤┬┼", U"   ┗ ┃┏┣ ┛━┻┓┫┳╋"};
    for (int i = 0; i < 2 * 16; i++) {
        if (glyphs[i / 16][i % 16] != character) {
            continue;
        }
        const int half = 1 + i / 16;
        const Point hub = {corner.x + CELL_WIDTH / 2 - half, corner.y + CELL_HEIGHT / 2 - half};
        const Rect arms[] = {{hub.x, corner.y, 2 * half, CELL_HEIGHT / 2 + half},
                             {hub.x, hub.y, CELL_WIDTH / 2 + half, 2 * half},
                             {hub.x, hub.y, 2 * half, CELL_HEIGHT / 2 + half},
                             {corner.x, hub.y, CELL_WIDTH / 2 + half, 2 * half}};
        for (Direction way = DIRECTION_UP; way < DIRECTION_NONE; way++) {
            if ((i & 1 << way) != 0) {
                print_rect(arms[way], colour);
            }
        }
        return true;
    }
    return false;
}

static void print_glyph(Cell cell, Point corner)
{
    const Look look = theme_look(cell.ink, 256);
    const int colour = rgb(look.text, TEXT);
    if (cell.character == U'▀' || cell.character == U'▄') {
        const int y = corner.y + (cell.character == U'▄') * CELL_HEIGHT / 2;
        print_rect((Rect){corner.x, y, CELL_WIDTH, CELL_HEIGHT / 2}, colour);
    } else if (cell.character > ' ' && cell.character != U'█' &&
               !print_line(cell.character, corner, colour)) {
        printf("<text x=\"%d\" y=\"%d\" fill=\"#%06x\"%s>&#%u;</text>\n", corner.x + CELL_WIDTH / 2,
               corner.y + CELL_HEIGHT * 3 / 4, colour, look.is_bold ? " font-weight=\"bold\"" : "",
               (unsigned)cell.character);
    }
}

void svg_print(const Canvas *canvas)
{
    const Rect all = {-MARGIN, -MARGIN, canvas->width * CELL_WIDTH + 2 * MARGIN,
                      canvas->height * CELL_HEIGHT + 2 * MARGIN};
    printf("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%d %d %d %d\" width=\"%d\" "
           "height=\"%d\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" "
           "font-size=\"16\" text-anchor=\"middle\" shape-rendering=\"crispEdges\">\n",
           all.x, all.y, all.width, all.height, all.width, all.height);
    print_rect(all, PAPER);
    for (int y = 0; y < canvas->height; y++) {
        const Cell *row = &canvas->cells[y * canvas->width];
        print_fills(row, canvas->width, y);
        for (int x = 0; x < canvas->width; x++) {
            print_glyph(row[x], (Point){x * CELL_WIDTH, y * CELL_HEIGHT});
        }
    }
    puts("</svg>");
}
