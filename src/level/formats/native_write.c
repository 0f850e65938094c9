#include "level/formats/native.h"

#include "level/graphs/write.h"

static void write_row(const Level *level, int y, WriteStyle style, Buffer *out)
{
    buffer_add(out, buffer_string(&level->rows[y].notes));
    const bool is_edge_row = y == 0 || y == level->height - 1;
    for (int x = 0; x < level->width; x++) {
        char tile = *level_tile(level, (Point){x, y});
        if (style == WRITE_CANONICAL) {
            tile = legend_get(&level->header.legend, tile)->canonical;
        }
        /* A space here would be lost to trimming, or be hard to see. */
        if (tile == ' ' && (is_edge_row || x == 0 || x == level->width - 1)) {
            tile = '_';
        }
        buffer_add_char(out, tile);
    }
    buffer_add_char(out, '\n');
}

void format_write(const Level *level, WriteStyle style, Buffer *out)
{
    header_write(&level->header, style, out);
    for (int y = 0; y < level->height; y++) {
        write_row(level, y, style, out);
    }
    buffer_add(out, buffer_string(&level->closing_notes));
    if (level->lesson.length > 0) {
        buffer_printf(out, "%s%s", level->height > 0 ? "\n" : "", buffer_string(&level->lesson));
    } else if (level->roads != NULL) {
        graph_write(level->roads, out);
    }
}

void format_print(const Level *level, FILE *stream)
{
    Buffer text = {0};
    format_write(level, WRITE_CANONICAL, &text);
    fputs(buffer_string(&text), stream);
    buffer_free(&text);
}
