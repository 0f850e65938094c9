/* Grids whose tiles are spread out, stretched or packed. */
#include "level/loose/shape.h"

#include "level/loose/glyph.h"

#include <string.h>

enum { WIDEST_SPACING = 6, MOST_REPEATS = 3, CELLS_IN_A_RUN = 3 };

typedef struct {
    Point origin;
    int width;
    int height;
} Window;

static int filled_in_row(const Sheet *sheet, int y)
{
    int filled = 0;
    for (int x = 0; x < sheet->width; x++) {
        filled += !sheet_is_blank(sheet, x, y);
    }
    return filled;
}

static bool is_column_blank(const Sheet *sheet, int x)
{
    for (int y = 0; y < sheet->height; y++) {
        if (!sheet_is_blank(sheet, x, y)) {
            return false;
        }
    }
    return true;
}

static Window inside_frame(const Sheet *sheet)
{
    bool is_framed = sheet->width > 2 && sheet->height > 2;
    for (int y = 1; is_framed && y < sheet->height - 1; y++) {
        is_framed = sheet_mark(sheet, 0, y)->arms == ARMS_UPRIGHT &&
                    sheet_mark(sheet, sheet->width - 1, y)->arms == ARMS_UPRIGHT;
    }
    const int edge = is_framed;
    return (Window){{edge, edge}, sheet->width - 2 * edge, sheet->height - 2 * edge};
}

static bool is_filler(const Sheet *sheet, int x, int y)
{
    const uint32_t glyph = sheet_mark(sheet, x, y)->glyph;
    return sheet_is_blank(sheet, x, y) || glyph == '[' || glyph == ']' || glyph == ':';
}

/* A few marks on a blank floor may be evenly spaced by chance, but not a run of them. */
static bool has_run(const Sheet *sheet, Window window, int first, int step)
{
    for (int y = window.origin.y; y < window.origin.y + window.height; y++) {
        int run = 0;
        for (int x = first; x < window.origin.x + window.width; x += step) {
            run = sheet_is_blank(sheet, x, y) ? 0 : run + 1;
            if (run == CELLS_IN_A_RUN) {
                return true;
            }
        }
    }
    return false;
}

bool shape_from_spacing(Sheet *sheet)
{
    const Window window = inside_frame(sheet);
    const int right = window.origin.x + window.width;
    int first = -1;
    int step = 0;
    for (int x = window.origin.x; x < right && step != 1; x++) {
        int y = 0;
        while (y < window.height && is_filler(sheet, x, window.origin.y + y)) {
            y++;
        }
        if (y < window.height) {
            first = first < 0 ? x : first;
            step = greatest_common_divisor(x - first, step);
        }
    }
    if (step < 2 || step > WIDEST_SPACING || window.height < 2) {
        return false;
    }
    first = window.origin.x + (first - window.origin.x) % step;
    const bool is_bracketed = sheet_find(sheet, '[') != NULL;
    if (is_bracketed ? step < 3 : !has_run(sheet, window, first, step)) {
        return false;
    }
    sheet_crop(sheet, (Point){first, window.origin.y}, (right - first + step - 1) / step,
               window.height, step);
    return true;
}

/* [] is a wall that is drawn with two characters. */
static bool is_wall_part(const Sheet *sheet, const Mark *wall, int x, int y)
{
    const Mark *mark = sheet_mark(sheet, x, y);
    return mark == wall || (wall->glyph == '[' && mark->glyph == ']');
}

/* The one mark that a group of cells comes to: "S " is S. False if they disagree. */
static bool merge_group(const Sheet *sheet, const Mark *wall, Point at, int count, MarkId *merged)
{
    *merged = *sheet_cell(sheet, at.x, at.y);
    const bool is_wall = is_wall_part(sheet, wall, at.x, at.y);
    for (int x = at.x + 1; x < at.x + count; x++) {
        if (is_wall_part(sheet, wall, x, at.y) != is_wall) {
            return false;
        }
        const bool is_rarer = sheet_mark(sheet, x, at.y)->count < sheet->marks[*merged].count;
        if (!is_wall && !sheet_is_blank(sheet, x, at.y) && (is_rarer || *merged <= MARK_MISSING)) {
            *merged = *sheet_cell(sheet, x, at.y);
        }
    }
    return true;
}

static bool is_repeated(const Sheet *sheet, const Mark *wall, int times)
{
    if (sheet->width % times != 0 || sheet->width / times < CELLS_IN_A_RUN) {
        return false;
    }
    int left_walls = 0;
    MarkId merged = MARK_BLANK;
    for (int y = 0; y < sheet->height; y++) {
        left_walls += is_wall_part(sheet, wall, 0, y);
        for (int x = 0; x < sheet->width; x += times) {
            if (!merge_group(sheet, wall, (Point){x, y}, times, &merged)) {
                return false;
            }
        }
    }
    return 3 * left_walls >= 2 * sheet->height;
}

/* It takes a border that is thicker at the side than at the top to show that this is meant. */
bool shape_from_repeats(Sheet *sheet)
{
    const Mark *wall = sheet_mark(sheet, 0, sheet->height - 1);
    if (sheet->height < CELLS_IN_A_RUN || sheet_is_blank(sheet, 0, sheet->height - 1) ||
        wall->number.kind != NUMBER_NONE || glyph_is_in(wall->glyph, "._-") ||
        memcmp(sheet_cell(sheet, 0, 0), sheet_cell(sheet, 0, 1),
               (size_t)sheet->width * sizeof(MarkId)) == 0) {
        return false;
    }
    int top_walls = 0;
    for (int x = 0; x < sheet->width; x++) {
        top_walls += is_wall_part(sheet, wall, x, 0);
    }
    int times = 2 * top_walls > sheet->width ? MOST_REPEATS : 1;
    while (times > 1 && !is_repeated(sheet, wall, times)) {
        times--;
    }
    if (times == 1) {
        return false;
    }
    Sheet old = sheet_redraw(sheet, sheet->width / times, sheet->height);
    for (int y = 0; y < sheet->height; y++) {
        for (int x = 0; x < sheet->width; x++) {
            merge_group(&old, wall, (Point){x * times, y}, times, sheet_cell(sheet, x, y));
        }
        sheet->lines[y] = old.lines[y];
    }
    sheet_end_redraw(sheet, &old);
    return true;
}

bool shape_from_half_blocks(Sheet *sheet)
{
    const Mark *full = sheet_find(sheet, U'█');
    if (full == NULL || (sheet_find(sheet, U'▀') == NULL && sheet_find(sheet, U'▄') == NULL)) {
        return false;
    }
    Sheet old = sheet_redraw(sheet, sheet->width, 2 * sheet->height);
    for (int y = 0; y < sheet->height; y++) {
        for (int x = 0; x < sheet->width; x++) {
            const Mark *mark = sheet_mark(&old, x, y / 2);
            if (mark == full || mark->glyph == (y % 2 == 0 ? U'▀' : U'▄')) {
                *sheet_cell(sheet, x, y) = (MarkId)(full - sheet->marks);
            } else if (y % 2 == 0 && mark->glyph != U'▄') {
                *sheet_cell(sheet, x, y) = *sheet_cell(&old, x, y / 2);
            }
        }
        sheet->lines[y] = old.lines[y / 2];
    }
    sheet_end_redraw(sheet, &old);
    /* An odd number of rows leaves half a line over. */
    const int top = filled_in_row(sheet, 0) == 0;
    const int bottom = sheet->height - (filled_in_row(sheet, sheet->height - 1) == 0);
    sheet_crop(sheet, (Point){0, top}, sheet->width, bottom - top, 1);
    return true;
}

static void drop_blank_rows(Sheet *sheet)
{
    int kept = 0;
    for (int y = 0; y < sheet->height; y++) {
        if (filled_in_row(sheet, y) > 0) {
            memmove(sheet_cell(sheet, 0, kept), sheet_cell(sheet, 0, y),
                    (size_t)sheet->width * sizeof(MarkId));
            sheet->lines[kept++] = sheet->lines[y];
        }
    }
    sheet->height = kept;
}

/* Where empty cells are the floor, those at the edge are floor too, unless a wall shuts them out.
 */
void shape_drop_empties(Sheet *sheet)
{
    int top = sheet->height;
    int bottom = 0;
    int written_rows = 0;
    int filled = 0;
    for (int y = 0; y < sheet->height; y++) {
        const int in_row = filled_in_row(sheet, y);
        top = in_row > 0 ? min_int(top, y) : top;
        bottom = in_row > 0 ? y + 1 : bottom;
        written_rows += in_row > 0;
        filled += in_row;
    }
    if (filled == 0 || filled == sheet->width * sheet->height) {
        return;
    }
    int left = 0;
    int right = sheet->width;
    while (is_column_blank(sheet, left)) {
        left++;
    }
    while (is_column_blank(sheet, right - 1)) {
        right--;
    }
    const int width = right - left;
    const bool is_walled = filled_in_row(sheet, top) + filled_in_row(sheet, bottom - 1) >=
                           max_int(2 * width - 2, 2 * CELLS_IN_A_RUN);
    if (filled == width * written_rows) {
        drop_blank_rows(sheet);
        sheet_crop(sheet, (Point){left, 0}, width, sheet->height, 1);
    } else if (is_walled) {
        sheet_crop(sheet, (Point){left, top}, width, bottom - top, 1);
    }
}
