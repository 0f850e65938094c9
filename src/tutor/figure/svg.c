#include "tutor/figure/svg.h"

#include "base/ascii.h"
#include "tutor/paper/prose.h"

#include <math.h>
#include <string.h>

/* A tenth of a pixel is fine enough, and keeps the file short. */
static double rounded(double value)
{
    return (double)lround(value * 10) / 10;
}

static void add_number(Buffer *out, const char *name, double value)
{
    buffer_printf(out, " %s=\"%g\"", name, rounded(value));
}

static void close_with_paint(Buffer *out, Paint paint)
{
    buffer_printf(out, " fill=\"%s\"", paint.fill != NULL ? paint.fill : "none");
    if (paint.stroke != NULL) {
        buffer_printf(out, " stroke=\"%s\"", paint.stroke);
        add_number(out, "stroke-width", paint.stroke_width);
    }
    if (paint.is_dashed) {
        buffer_printf(out, " stroke-dasharray=\"%g %g\"", rounded(2.5 * paint.stroke_width),
                      rounded(1.5 * paint.stroke_width));
    }
    buffer_add(out, "/>\n");
}

void svg_open_group(Buffer *out, const char *name, Spot origin)
{
    buffer_printf(out, "<g class=\"%s\"", name);
    if (origin.x != 0 || origin.y != 0) {
        buffer_printf(out, " transform=\"translate(%g %g)\"", rounded(origin.x), rounded(origin.y));
    }
    buffer_add(out, ">\n");
}

void svg_close_group(Buffer *out)
{
    buffer_add(out, "</g>\n");
}

void svg_box(Buffer *out, Box box, double rounding, Paint paint)
{
    buffer_add(out, "<rect");
    add_number(out, "x", box.left);
    add_number(out, "y", box.top);
    add_number(out, "width", box.width);
    add_number(out, "height", box.height);
    if (rounding > 0) {
        add_number(out, "rx", rounding);
    }
    close_with_paint(out, paint);
}

void svg_circle(Buffer *out, Spot centre, double radius, Paint paint)
{
    buffer_add(out, "<circle");
    add_number(out, "cx", centre.x);
    add_number(out, "cy", centre.y);
    add_number(out, "r", radius);
    close_with_paint(out, paint);
}

void svg_trace(Buffer *outline, char command, Spot to)
{
    buffer_printf(outline, "%c%g %g", command, rounded(to.x), rounded(to.y));
}

void svg_outline(Buffer *out, const Buffer *outline, Paint paint)
{
    if (outline->length > 0) {
        buffer_printf(out, "<path d=\"%s\"", buffer_string(outline));
        close_with_paint(out, paint);
    }
}

void svg_line(Buffer *out, Spot from, Spot to, Paint paint)
{
    buffer_add(out, "<path d=\"");
    svg_trace(out, 'M', from);
    svg_trace(out, 'L', to);
    buffer_add(out, "\"");
    close_with_paint(out, paint);
}

void svg_curve(Buffer *out, Curve curve, Paint paint)
{
    buffer_add(out, "<path d=\"");
    svg_trace(out, 'M', curve.from);
    svg_trace(out, 'Q', curve.control);
    svg_trace(out, ' ', curve.to);
    buffer_add(out, "\"");
    close_with_paint(out, paint);
}

static Spot short_of(Spot from, Spot tip, double distance)
{
    const double share = distance / hypot(tip.x - from.x, tip.y - from.y);
    return (Spot){tip.x + (from.x - tip.x) * share, tip.y + (from.y - tip.y) * share};
}

void svg_arrowhead(Buffer *out, Spot from, Spot tip, double length, const char *colour)
{
    const Spot base = short_of(from, tip, length);
    const Spot wing = {(tip.y - base.y) / 2, (base.x - tip.x) / 2};
    buffer_add(out, "<path d=\"");
    svg_trace(out, 'M', tip);
    svg_trace(out, 'L', (Spot){base.x + wing.x, base.y + wing.y});
    svg_trace(out, 'L', (Spot){base.x - wing.x, base.y - wing.y});
    buffer_add(out, "Z\"");
    close_with_paint(out, (Paint){.fill = colour});
}

void svg_arrow(Buffer *out, Spot from, Spot tip, double head, Paint paint)
{
    svg_line(out, from, short_of(from, tip, 0.8 * head), paint);
    svg_arrowhead(out, from, tip, head, paint.stroke);
}

static void escape_span(Buffer *out, Span text)
{
    static const char *const entities[] = {
        ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;", ['\''] = "&#39;"};
    for (const char *at = text.start; at < text.start + text.length;) {
        const uint32_t character = utf8_next(&at);
        const bool is_allowed =
            utf8_is_printable(character) && character != 0xFFFE && character != 0xFFFF;
        if (character < COUNT_OF(entities) && entities[character] != NULL) {
            buffer_add(out, entities[character]);
        } else {
            utf8_add(out, is_allowed ? character : UTF8_REPLACEMENT);
        }
    }
}

void svg_escape(Buffer *out, const char *text)
{
    escape_span(out, span_of(text));
}

/* In hundredths of the font's size. It goes by DejaVu Sans, and never by the locale. */
static int advance_of(uint32_t character)
{
    static const struct {
        const char *characters;
        int advance;
    } classes[] = {{" iIjJl.,:;|'/\\", 34}, {"frt()[]-!", 42}, {"#&+<=>^~w", 84}, {"%@MWm", 100}};
    for (size_t i = 0; character < 0x80 && i < COUNT_OF(classes); i++) {
        if (strchr(classes[i].characters, (int)character) != NULL) {
            return classes[i].advance;
        }
    }
    if (character < 0x80) {
        return ascii_is_upper(character) ? 79 : 64;
    }
    if (character < 0x250) {
        return 84; /* accented Latin */
    }
    return character < 0x10000 ? 105 : 130;
}

static double unit_of(Font font)
{
    return font.size * (font.is_bold ? 1.14 : 1) / 100;
}

static double span_width(Font font, Span text)
{
    int width = 0;
    for (const char *at = text.start; at < text.start + text.length;) {
        width += advance_of(utf8_next(&at));
    }
    return width * unit_of(font);
}

double svg_text_width(Font font, const char *text)
{
    return span_width(font, span_of(text));
}

double svg_line_height(Font font)
{
    return 1.3 * font.size;
}

static Span next_line(const char **rest, Font font, double width)
{
    return prose_next_line(rest, (int)lround(width / unit_of(font)), advance_of);
}

Box svg_paragraph_size(Font font, double width, const char *text)
{
    Box size = {0};
    while (*text != '\0') {
        size.width = fmax(size.width, span_width(font, span_trim(next_line(&text, font, width))));
        size.height += svg_line_height(font);
    }
    return size;
}

static void add_position(Buffer *out, Spot at, Font font)
{
    /* Not every reader can centre text up and down, so this gives the baseline. */
    add_number(out, "x", at.x);
    add_number(out, "y", at.y + 0.36 * font.size);
}

static void open_text(Buffer *out, Spot at, Font font)
{
    static const char *const anchors[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    buffer_add(out, "<text");
    add_position(out, at, font);
    add_number(out, "font-size", font.size);
    buffer_printf(out, "%s%s fill=\"%s\">", anchors[font.anchor],
                  font.is_bold ? " font-weight=\"bold\"" : "", font.colour);
}

void svg_text(Buffer *out, Spot at, Font font, const char *text)
{
    open_text(out, at, font);
    svg_escape(out, text);
    buffer_add(out, "</text>\n");
}

/* One element holds all the lines, so that a name can still be searched for and copied whole. */
void svg_paragraph(Buffer *out, Spot at, Font font, double width, const char *text)
{
    open_text(out, at, font);
    escape_span(out, next_line(&text, font, width));
    while (*text != '\0') {
        at.y += svg_line_height(font);
        buffer_add(out, "<tspan");
        add_position(out, at, font);
        buffer_add(out, ">");
        escape_span(out, next_line(&text, font, width));
        buffer_add(out, "</tspan>");
    }
    buffer_add(out, "</text>\n");
}
