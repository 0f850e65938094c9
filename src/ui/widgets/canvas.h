/*
 * A screenful of cells in memory. Screens draw here, and only the terminal module shows it, so
 * every screen can be tested without one. Whatever falls outside is clipped. Owns its cells.
 */
#ifndef UI_WIDGETS_CANVAS_H
#define UI_WIDGETS_CANVAS_H

#include "base/buffer.h"
#include "base/point.h"
#include "ui/widgets/theme.h"

typedef struct {
    int x;
    int y;
    int width;
    int height;
} Rect;

typedef struct {
    uint32_t character; /* 0 in the right half of a wide one */
    uint32_t accent;    /* a combining character, or 0 */
    Ink ink;
} Cell;

typedef struct {
    int width;
    int height;
    bool is_ascii;
    Cell *cells;
} Canvas;

/* Writes along a row, from either end, and never past the other. */
typedef struct {
    Canvas *canvas;
    int x;
    int y;
    int end;
} Pen;

/* Blanks the canvas, at a new size if need be. */
void canvas_reset(Canvas *canvas, Point size);
void canvas_free(Canvas *canvas);

/* A blank, outside the canvas. */
Cell canvas_cell(const Canvas *canvas, Point at);

/* For a character one column wide. */
void canvas_put(Canvas *canvas, Point at, Ink ink, uint32_t character);
void canvas_fill(Canvas *canvas, Rect rect, Ink ink, uint32_t character);
void canvas_recolour(Canvas *canvas, Rect rect, Ink ink);

/* Draws a line along the edge of a box, and blanks what is within. */
void canvas_frame(Canvas *canvas, Rect box, Ink ink, Ink inside);

/* Blanks and frames a box in the middle of `within`, and returns the room for text inside. */
Rect canvas_dialog(Canvas *canvas, Rect within, Point inner_size, const char *title);

/* Wraps text at spaces and newlines. Each returns the rows that all of it needs. */
int canvas_paragraph(Canvas *canvas, Rect rect, Ink ink, const char *text);
int canvas_paragraph_centred(Canvas *canvas, Rect rect, Ink ink, const char *text);
int paragraph_rows(int width, const char *text);

Pen pen_on_row(Canvas *canvas, Rect rect, int row);

/* Text that does not fit ends in an ellipsis, and never in part of a number. */
void pen_write(Pen *pen, Ink ink, const char *format, ...) PRINTF_LIKE(3, 4);
void pen_write_right(Pen *pen, Ink ink, const char *format, ...) PRINTF_LIKE(3, 4);
void pen_write_centred(Pen *pen, Ink ink, const char *format, ...) PRINTF_LIKE(3, 4);

static inline Rect canvas_rect(const Canvas *canvas)
{
    return (Rect){0, 0, canvas->width, canvas->height};
}

static inline Rect rect_of_size(Point size)
{
    return (Rect){0, 0, size.x, size.y};
}

static inline bool rect_contains(Rect rect, Point point)
{
    return point_within((Point){point.x - rect.x, point.y - rect.y}, rect.width, rect.height);
}

static inline Point rect_nearest(Rect rect, Point point)
{
    return (Point){clamp_int(point.x, rect.x, rect.x + rect.width - 1),
                   clamp_int(point.y, rect.y, rect.y + rect.height - 1)};
}

/* Each cuts a strip off `rect`, and returns the strip. */
Rect rect_take_top(Rect *rect, int rows);
Rect rect_take_bottom(Rect *rect, int rows);
Rect rect_take_right(Rect *rect, int columns);

/* As much of that size as fits, in the middle. */
Rect rect_centre(Rect within, Point size);

/* Without a column at each side. */
Rect rect_padded(Rect rect);

#endif
