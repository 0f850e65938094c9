/*
 * Writing SVG: shapes and text, each appended to a buffer. It uses plain attributes, with no style
 * sheet, marker or pattern, since programs for slides read little else.
 */
#ifndef TUTOR_FIGURE_SVG_H
#define TUTOR_FIGURE_SVG_H

#include "base/buffer.h"
#include "tutor/figure/shapes.h"

/* A colour that is NULL is not painted. */
typedef struct {
    const char *fill;
    const char *stroke;
    double stroke_width;
    bool is_dashed;
} Paint;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    double size;
    const char *colour;
    Anchor anchor;
    bool is_bold;
} Font;

/* A group is named by its class, and moves what it holds. */
void svg_open_group(Buffer *out, const char *name, Spot origin);
void svg_close_group(Buffer *out);

void svg_box(Buffer *out, Box box, double rounding, Paint paint);
void svg_circle(Buffer *out, Spot centre, double radius, Paint paint);
void svg_line(Buffer *out, Spot from, Spot to, Paint paint);
void svg_curve(Buffer *out, Curve curve, Paint paint);
void svg_arrowhead(Buffer *out, Spot from, Spot tip, double length, const char *colour);
void svg_arrow(Buffer *out, Spot from, Spot tip, double head, Paint paint);

/* An outline is built a command at a time, such as 'M' or 'L', and then drawn. */
void svg_trace(Buffer *outline, char command, Spot to);
void svg_outline(Buffer *out, const Buffer *outline, Paint paint);

/* Anything that XML forbids is replaced. */
void svg_escape(Buffer *out, const char *text);

/* `at.y` is the middle of the line, or of the first line if it is wrapped to a width. */
void svg_text(Buffer *out, Spot at, Font font, const char *text);
void svg_paragraph(Buffer *out, Spot at, Font font, double width, const char *text);

/* The reader chooses the font, so these are for a wide one, and err on the large side. */
double svg_text_width(Font font, const char *text);
Box svg_paragraph_size(Font font, double width, const char *text);
double svg_line_height(Font font);

#endif
