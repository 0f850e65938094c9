#include "level/edit/border.h"

#include <assert.h>

enum { ADDED = -1 };

/* What happens to the columns, or to the rows. */
typedef struct {
    int old_count;
    int new_count;
    int shift;
    bool is_walled_first;
    bool is_walled_last;
} Axis;

/* A border has wall at both ends, and more wall than tunnel. */
static bool is_border(const Level *level, Point first, Point step)
{
    const int length = step.x * level->width + step.y * level->height;
    int walls = 0;
    for (int i = 0; i < length; i++) {
        const Point at = {first.x + i * step.x, first.y + i * step.y};
        if (*level_tile(level, at) == '#') {
            walls++;
        } else if (i == 0 || i == length - 1) {
            return false;
        }
    }
    return 2 * walls > length;
}

/* The old column or row that a new one comes from, or ADDED. */
static int origin_of(Axis axis, int index)
{
    if (axis.is_walled_first && index == 0) {
        return 0;
    }
    if (axis.is_walled_last && index == axis.new_count - 1 && index > 0) {
        return axis.old_count - 1;
    }
    const int old = index - axis.shift;
    return old >= axis.is_walled_first && old < axis.old_count - axis.is_walled_last ? old : ADDED;
}

static bool is_in_border(Axis axis, int index)
{
    return (axis.is_walled_first && index == 0) ||
           (axis.is_walled_last && index == axis.new_count - 1);
}

static void move_tiles(const Level *level, Axis columns, Axis rows, Level *resized)
{
    for (NodeId node = 0; node < level_size(resized); node++) {
        const Point at = level_point(resized, node);
        const Point old = {origin_of(columns, at.x), origin_of(rows, at.y)};
        if (old.x != ADDED && old.y != ADDED) {
            resized->tiles[node] = *level_tile(level, old);
        } else if (is_in_border(columns, at.x) || is_in_border(rows, at.y)) {
            resized->tiles[node] = '#';
        }
    }
}

static void move_comments(const Level *level, Axis rows, Level *resized)
{
    int next = 0;
    for (int y = 0; y < resized->height; y++) {
        const int old = origin_of(rows, y);
        for (; next < old; next++) {
            row_save_comments(&level->rows[next], &resized->rows[y].notes);
        }
        if (next == old) {
            buffer_add(&resized->rows[y].notes, buffer_string(&level->rows[next].notes));
            resized->rows[y].remark = buffer_copy(&level->rows[next++].remark);
        }
    }
    for (; next < level->height; next++) {
        row_save_comments(&level->rows[next], &resized->closing_notes);
    }
    buffer_add(&resized->closing_notes, buffer_string(&level->closing_notes));
}

Level border_resize(const Level *level, Margins margins)
{
    const Point size = {margins.before.x + level->width + margins.after.x,
                        margins.before.y + level->height + margins.after.y};
    assert(point_within((Point){size.x - 1, size.y - 1}, GRID_MAX_SIDE, GRID_MAX_SIDE));
    const Point down = {0, 1};
    const Point across = {1, 0};
    const Axis columns = {level->width, size.x, margins.before.x,
                          level->width > 1 && is_border(level, (Point){0, 0}, down),
                          level->width > 1 && is_border(level, (Point){level->width - 1, 0}, down)};
    const Axis rows = {level->height, size.y, margins.before.y,
                       level->height > 1 && is_border(level, (Point){0, 0}, across),
                       level->height > 1 &&
                           is_border(level, (Point){0, level->height - 1}, across)};
    Level resized;
    level_init(&resized);
    resized.header = header_copy(&level->header);
    resized.lesson = buffer_copy(&level->lesson);
    level_resize(&resized, size.x, size.y);
    move_tiles(level, columns, rows, &resized);
    move_comments(level, rows, &resized);
    return resized;
}

Level border_resize_to(const Level *level, Point size)
{
    if (size.x == level->width && size.y == level->height) {
        return level_copy(level);
    }
    return border_resize(level,
                         (Margins){.after = {size.x - level->width, size.y - level->height}});
}
