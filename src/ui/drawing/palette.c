#include "ui/drawing/palette.h"

#include "base/utf8.h"

#include <string.h>

static void list_symbols(const Editor *editor, char symbols[LEGEND_SIZE])
{
    static const char standard[] = "# .oPGX-23456789";
    size_t count = sizeof standard - 1;
    memcpy(symbols, standard, count);
    for (int symbol = '!'; symbol < LEGEND_SIZE; symbol++) {
        if (editor_level(editor)->header.legend.symbols[symbol].declared && symbol != 'G') {
            symbols[count++] = (char)symbol;
        }
    }
    symbols[count] = '\0';
}

static const char *swatch_name(const Symbol *symbol)
{
    static const char *const names[] = {"",       "wall", "floor", "pellet", "power",
                                        "player", "",     "exit",  "door"};
    if (symbol->kind == TILE_GHOST) {
        return ghost_kind_names[symbol->ghost.kind];
    }
    if (symbol->declared) {
        return symbol->name[0] != '\0' ? symbol->name : "terrain";
    }
    return symbol->cost == 1 || symbol->kind == TILE_WALL
               ? names[symbol->kind]
               : (symbol->canonical == '9' ? "cost" : "");
}

void palette_fit(Editor *editor, Rect area)
{
    char symbols[LEGEND_SIZE];
    list_symbols(editor, symbols);
    memset(editor->swatches, 0, sizeof editor->swatches);
    const int right = area.x + area.width;
    Point at = {area.x, area.y};
    for (const char *symbol = symbols; *symbol != '\0'; symbol++) {
        const int name_width =
            utf8_width(swatch_name(legend_get(&editor_level(editor)->header.legend, *symbol)));
        if (at.y + 1 < area.y + area.height && (*symbol == '2' || at.x + 3 + name_width > right)) {
            at = (Point){area.x, at.y + 1};
        }
        const int width = name_width > 0 ? name_width + 4 : 2;
        editor->swatches[(uint8_t)*symbol] =
            (Rect){at.x, at.y, clamp_int(right - at.x, 0, width), 1};
        at.x += width;
    }
}

void palette_draw(const Editor *editor, Canvas *canvas)
{
    for (int character = ' '; character < LEGEND_SIZE; character++) {
        const Symbol *symbol = legend_get(&editor_level(editor)->header.legend, (char)character);
        const char *name = swatch_name(symbol);
        const bool is_held = character == editor->brush.symbol;
        const Ink ink = symbol->kind == TILE_GHOST ? theme_ghost_ink(symbol->ghost.kind) : INK_KEY;
        Pen pen = pen_on_row(canvas, editor->swatches[character], 0);
        pen_write(&pen, is_held ? INK_CURSOR : ink, "%c", character == ' ' ? '_' : character);
        pen_write(&pen, is_held ? INK_CURSOR : INK_PLAIN, "%s%s", name[0] != '\0' ? " " : "", name);
    }
}

void palette_take_next(Editor *editor, int direction)
{
    char symbols[LEGEND_SIZE];
    list_symbols(editor, symbols);
    const char *held = strchr(symbols, editor->brush.symbol);
    const int index = held != NULL ? (int)(held - symbols) : 0;
    editor->brush.symbol = symbols[wrap_int(index + direction, (int)strlen(symbols))];
}

void palette_take_at(Editor *editor, Point cell)
{
    for (int character = ' '; character < LEGEND_SIZE; character++) {
        if (rect_contains(editor->swatches[character], cell)) {
            editor->brush.symbol = (char)character;
        }
    }
}
