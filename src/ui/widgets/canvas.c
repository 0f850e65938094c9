#include "ui/widgets/canvas.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <stdarg.h>
#include <string.h>

enum { LONGEST_LINE = 1024 };

void canvas_reset(Canvas *canvas, Point size)
{
    if (canvas->cells == NULL || size.x != canvas->width || size.y != canvas->height) {
        free(canvas->cells);
        canvas->cells = memory_alloc((size_t)size.x * (size_t)size.y, sizeof(Cell));
        canvas->width = size.x;
        canvas->height = size.y;
    }
    for (int i = 0; i < size.x * size.y; i++) {
        canvas->cells[i] = (Cell){' ', 0, INK_PLAIN};
    }
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    *canvas = (Canvas){0};
}

static Cell *cell_at(const Canvas *canvas, Point at)
{
    return point_within(at, canvas->width, canvas->height)
               ? &canvas->cells[at.y * canvas->width + at.x]
               : NULL;
}

Cell canvas_cell(const Canvas *canvas, Point at)
{
    const Cell *cell = cell_at(canvas, at);
    return cell != NULL ? *cell : (Cell){' ', 0, INK_PLAIN};
}

void canvas_put(Canvas *canvas, Point at, Ink ink, uint32_t character)
{
    Cell *cell = cell_at(canvas, at);
    if (cell == NULL) {
        return;
    }
    /* Half of a wide character cannot stand alone. */
    if (cell->character == 0) {
        cell[-1].character = ' ';
    } else if (at.x + 1 < canvas->width && cell[1].character == 0) {
        cell[1].character = ' ';
    }
    *cell = (Cell){canvas->is_ascii ? (uint32_t)theme_ascii(character) : character, 0, ink};
}

void canvas_fill(Canvas *canvas, Rect rect, Ink ink, uint32_t character)
{
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            canvas_put(canvas, (Point){x, y}, ink, character);
        }
    }
}

void canvas_recolour(Canvas *canvas, Rect rect, Ink ink)
{
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            Cell *cell = cell_at(canvas, (Point){x, y});
            if (cell != NULL) {
                cell->ink = ink;
                cell->character = cell->character == U'█' ? '#' : cell->character;
            }
        }
    }
}

static uint32_t next_printable(const char **text)
{
    const uint32_t character = utf8_next(text);
    if (character == '\t') {
        return ' ';
    }
    return utf8_is_printable(character) ? character : UTF8_REPLACEMENT;
}

/* Where the longest start of text[..end) that fits in `room` columns ends. */
static const char *fit(const char *text, const char *end, int room)
{
    while (text < end) {
        const char *next = text;
        room -= utf8_character_width(next_printable(&next));
        if (room < 0) {
            break;
        }
        text = next;
    }
    return text;
}

static void write_run(Pen *pen, Ink ink, const char *text, const char *end)
{
    Canvas *canvas = pen->canvas;
    for (Cell *last = NULL; text < end;) {
        const uint32_t character = next_printable(&text);
        const int width = utf8_character_width(character);
        if (width == 0) {
            if (last != NULL && !canvas->is_ascii) {
                last->accent = character;
            }
            continue;
        }
        Cell *right_half = width > 1 ? cell_at(canvas, (Point){pen->x + 1, pen->y}) : NULL;
        last = cell_at(canvas, (Point){pen->x, pen->y});
        canvas_fill(canvas, (Rect){pen->x, pen->y, width, 1}, ink, ' ');
        if (last != NULL && (width == 1 || right_half != NULL)) {
            canvas_put(canvas, (Point){pen->x, pen->y}, ink, character);
            if (right_half != NULL && !canvas->is_ascii) {
                right_half->character = 0;
            }
        }
        pen->x += width;
    }
}

static bool is_in_number(char byte)
{
    return (byte >= '0' && byte <= '9') || byte == ',' || byte == '.';
}

static void write_clipped(Pen *pen, Ink ink, const char *text)
{
    const char *end = text + strlen(text);
    if (fit(text, end, pen->end - pen->x) == end) {
        write_run(pen, ink, text, end);
    } else if (pen->x < pen->end) {
        const char *cut = fit(text, end, pen->end - pen->x - 1);
        while (cut > text && is_in_number(cut[0]) && is_in_number(cut[-1])) {
            cut--;
        }
        write_run(pen, ink, text, cut);
        canvas_put(pen->canvas, (Point){pen->x, pen->y}, ink, U'…');
        pen->x = pen->end;
    }
}

Pen pen_on_row(Canvas *canvas, Rect rect, int row)
{
    const bool is_inside = row >= 0 && row < rect.height;
    return (Pen){canvas, rect.x, rect.y + row, rect.x + (is_inside ? rect.width : 0)};
}

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Alignment;

PRINTF_LIKE(4, 0)
static void write_aligned(Pen *pen, Alignment alignment, Ink ink, const char *format,
                          va_list arguments)
{
    char text[LONGEST_LINE];
    vsnprintf(text, sizeof text, format, arguments);
    if (alignment == ALIGN_LEFT) {
        write_clipped(pen, ink, text);
        return;
    }
    const int spare = max_int(pen->end - pen->x - utf8_width(text), 0);
    Pen moved = *pen;
    moved.x += alignment == ALIGN_RIGHT ? spare : spare / 2;
    pen->end = moved.x;
    write_clipped(&moved, ink, text);
}

void pen_write(Pen *pen, Ink ink, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_aligned(pen, ALIGN_LEFT, ink, format, arguments);
    va_end(arguments);
}

void pen_write_right(Pen *pen, Ink ink, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_aligned(pen, ALIGN_RIGHT, ink, format, arguments);
    va_end(arguments);
}

void pen_write_centred(Pen *pen, Ink ink, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_aligned(pen, ALIGN_CENTRE, ink, format, arguments);
    va_end(arguments);
}

/* A sum is hard to read when it is split, and so is a value parted from its letter. */
static bool is_break(const char *at)
{
    const bool names_value = strchr("FGH", at[-1]) != NULL && is_in_number(at[1]);
    return at[0] == ' ' && at[-1] != '=' && at[1] != '=' && !names_value;
}

/* Where to end a line that starts at `text`: at the last space that fits, if there is one. */
static const char *line_end(const char *text, int room)
{
    const char *end = text + strcspn(text, "\n");
    const char *cut = fit(text, end, max_int(room, 2));
    const char *space = cut;
    while (cut < end && space > text && !is_break(space)) {
        space--;
    }
    return space > text ? space : cut;
}

static int run_width(const char *text, const char *end)
{
    int width = 0;
    while (text < end) {
        width += utf8_character_width(next_printable(&text));
    }
    return width;
}

static int write_paragraph(Canvas *canvas, Rect rect, Alignment alignment, Ink ink,
                           const char *text)
{
    int rows = 0;
    for (; *text != '\0'; rows++) {
        const char *end = line_end(text, rect.width);
        if (canvas != NULL && rows < rect.height) {
            Pen pen = pen_on_row(canvas, rect, rows);
            pen.x +=
                alignment == ALIGN_CENTRE ? max_int(rect.width - run_width(text, end), 0) / 2 : 0;
            write_run(&pen, ink, text, end);
            if (rows == rect.height - 1 && *end != '\0') {
                canvas_put(canvas, (Point){pen.x, pen.y}, ink, U'…');
            }
        }
        text = end + (*end == ' ' || *end == '\n');
    }
    return rows;
}

int canvas_paragraph(Canvas *canvas, Rect rect, Ink ink, const char *text)
{
    return write_paragraph(canvas, rect, ALIGN_LEFT, ink, text);
}

int canvas_paragraph_centred(Canvas *canvas, Rect rect, Ink ink, const char *text)
{
    return write_paragraph(canvas, rect, ALIGN_CENTRE, ink, text);
}

int paragraph_rows(int width, const char *text)
{
    return canvas_paragraph(NULL, (Rect){0, 0, width, 0}, INK_PLAIN, text);
}

void canvas_frame(Canvas *canvas, Rect box, Ink ink, Ink inside)
{
    const int right = box.x + box.width - 1;
    const int bottom = box.y + box.height - 1;
    canvas_fill(canvas, box, ink, U'─');
    canvas_fill(canvas, (Rect){box.x, box.y + 1, box.width, box.height - 2}, ink, U'│');
    canvas_fill(canvas, (Rect){box.x + 1, box.y + 1, box.width - 2, box.height - 2}, inside, ' ');
    canvas_put(canvas, (Point){box.x, box.y}, ink, U'╭');
    canvas_put(canvas, (Point){right, box.y}, ink, U'╮');
    canvas_put(canvas, (Point){box.x, bottom}, ink, U'╰');
    canvas_put(canvas, (Point){right, bottom}, ink, U'╯');
}

Rect canvas_dialog(Canvas *canvas, Rect within, Point inner_size, const char *title)
{
    const Rect box = rect_centre(within, (Point){inner_size.x + 4, inner_size.y + 2});
    canvas_frame(canvas, box, INK_KEY, INK_PLAIN);
    Pen pen = pen_on_row(canvas, rect_padded(box), 0);
    pen_write_centred(&pen, INK_STRONG, " %s ", title);
    return (Rect){box.x + 2, box.y + 1, box.width - 4, box.height - 2};
}

Rect rect_take_top(Rect *rect, int rows)
{
    const Rect strip = {rect->x, rect->y, rect->width, clamp_int(rows, 0, rect->height)};
    rect->y += strip.height;
    rect->height -= strip.height;
    return strip;
}

Rect rect_take_bottom(Rect *rect, int rows)
{
    rows = clamp_int(rows, 0, rect->height);
    rect->height -= rows;
    return (Rect){rect->x, rect->y + rect->height, rect->width, rows};
}

Rect rect_take_right(Rect *rect, int columns)
{
    columns = clamp_int(columns, 0, rect->width);
    rect->width -= columns;
    return (Rect){rect->x + rect->width, rect->y, columns, rect->height};
}

Rect rect_centre(Rect within, Point size)
{
    const int width = min_int(size.x, within.width);
    const int height = min_int(size.y, within.height);
    return (Rect){within.x + (within.width - width) / 2, within.y + (within.height - height) / 2,
                  width, height};
}

Rect rect_padded(Rect rect)
{
    return (Rect){rect.x + 1, rect.y, max_int(rect.width - 2, 0), rect.height};
}
