#include "level/level.h"

#include "base/memory.h"

#include <string.h>

void level_init(Level *level)
{
    memset(level, 0, sizeof *level);
    header_init(&level->header);
    level->columns_per_tile = 1;
}

Level level_copy(const Level *level)
{
    Level copy = *level;
    copy.header = header_copy(&level->header);
    copy.tiles = memory_copy(level->tiles, level_size(level), 1);
    copy.rows = memory_copy(level->rows, (size_t)level->height, sizeof(Row));
    for (int y = 0; y < level->height; y++) {
        copy.rows[y].notes = buffer_copy(&level->rows[y].notes);
        copy.rows[y].remark = buffer_copy(&level->rows[y].remark);
    }
    copy.closing_notes = buffer_copy(&level->closing_notes);
    copy.lesson = buffer_copy(&level->lesson);
    copy.roads = roads_share(level->roads);
    return copy;
}

void level_free(Level *level)
{
    header_free(&level->header);
    for (int y = 0; y < level->height; y++) {
        buffer_free(&level->rows[y].notes);
        buffer_free(&level->rows[y].remark);
    }
    free(level->rows);
    free(level->tiles);
    roads_release(level->roads);
    buffer_free(&level->closing_notes);
    buffer_free(&level->lesson);
    level_init(level);
}

void row_save_comments(const Row *row, Buffer *notes)
{
    buffer_add(notes, buffer_string(&row->notes));
    if (row->remark.length > 0) {
        buffer_printf(notes, "%s\n", strchr(row->remark.bytes, ';'));
    }
}

void level_resize(Level *level, int width, int height)
{
    char *tiles = memory_alloc((size_t)height, (size_t)width);
    memset(tiles, ' ', (size_t)height * (size_t)width);
    Row *rows = memory_alloc((size_t)height, sizeof(Row));
    for (int y = 0; y < height; y++) {
        rows[y] = (Row){.line = y + 1, .length = width};
    }
    Buffer closing_notes = {0};
    for (int y = 0; y < level->height; y++) {
        if (y < height) {
            memcpy(&tiles[y * width], level_tile(level, (Point){0, y}),
                   (size_t)min_int(width, level->width));
            rows[y].notes = level->rows[y].notes;
            rows[y].remark = level->rows[y].remark;
        } else {
            row_save_comments(&level->rows[y], &closing_notes);
            buffer_free(&level->rows[y].notes);
            buffer_free(&level->rows[y].remark);
        }
    }
    buffer_add(&closing_notes, buffer_string(&level->closing_notes));
    buffer_free(&level->closing_notes);
    free(level->tiles);
    free(level->rows);
    level->closing_notes = closing_notes;
    level->tiles = tiles;
    level->rows = rows;
    level->width = width;
    level->height = height;
}

NodeId level_find(const Level *level, TileKind kind, NodeId from)
{
    for (NodeId node = from; node < level_size(level); node++) {
        if (level_symbol(level, node)->kind == kind) {
            return node;
        }
    }
    return NO_NODE;
}

int level_count(const Level *level, TileKind kind)
{
    int count = 0;
    for (NodeId node = 0; node < level_size(level); node++) {
        count += level_symbol(level, node)->kind == kind;
    }
    return count;
}

Grid level_grid(const Level *level, Walker walker)
{
    Grid grid = grid_new(level->width, level->height, level->header.wraps);
    TileCost costs[LEGEND_SIZE];
    for (int character = 0; character < LEGEND_SIZE; character++) {
        const Symbol *symbol = legend_get(&level->header.legend, (char)character);
        const bool is_shut = symbol->kind == TILE_DOOR && walker == WALKER_PLAYER;
        costs[character] = is_shut ? GRID_WALL : symbol->cost;
    }
    for (NodeId node = 0; node < level_size(level); node++) {
        grid.costs[node] = costs[(uint8_t)level->tiles[node] % LEGEND_SIZE];
    }
    return grid;
}

void level_report(const Level *level, Report *report, Severity severity, NodeId node,
                  const char *format, ...)
{
    Error cause;
    va_list arguments;
    va_start(arguments, format);
    error_set_list(&cause, format, arguments);
    va_end(arguments);
    const Point point = level_point(level, node);
    report_add(report, severity, level->rows[point.y].line, point.x * level->columns_per_tile + 1,
               "%s", cause.message);
}
