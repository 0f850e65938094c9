/* Mazes whose walls are lines. Each cell, each wall between two cells and each post is a tile. */
#include "level/loose/shape.h"

#include "base/ascii.h"
#include "level/loose/glyph.h"

/* The evenly spaced columns, or rows, that the lines run along. */
typedef struct {
    int first;
    int last;
    int step; /* 0 until there are two */
    bool is_begun;
} Lattice;

/* A stretch of the drawing's columns or rows, with both its ends. */
typedef struct {
    int from;
    int to;
} Stretch;

static void lattice_add(Lattice *lattice, int place)
{
    if (!lattice->is_begun) {
        *lattice = (Lattice){place, place, 0, true};
    }
    lattice->step = greatest_common_divisor(abs(place - lattice->first), lattice->step);
    lattice->first = min_int(lattice->first, place);
    lattice->last = max_int(lattice->last, place);
}

static int tiles_along(Lattice lattice)
{
    return 2 * (lattice.last - lattice.first) / lattice.step + 1;
}

/* Even tiles lie on a line of the lattice, and odd ones between two. */
static Stretch stretch_of(Lattice lattice, int tile)
{
    const int line = lattice.first + tile / 2 * lattice.step;
    return tile % 2 == 0 ? (Stretch){line, line} : (Stretch){line + 1, line + lattice.step - 1};
}

static unsigned arms_at(const Sheet *sheet, int x, int y)
{
    return point_within((Point){x, y}, sheet->width, sheet->height) ? sheet_mark(sheet, x, y)->arms
                                                                    : 0;
}

/* In the top wall, a post may be any character, such as the o in o---o---o. */
static bool is_top_post(const Sheet *sheet, int x)
{
    return arms_at(sheet, x, 0) != ARMS_LEVEL && !sheet_is_blank(sheet, x, 0) &&
           arms_at(sheet, x - 1, 0) == ARMS_LEVEL && arms_at(sheet, x + 1, 0) == ARMS_LEVEL &&
           (arms_at(sheet, x, 0) != 0 || glyph_is_in(sheet_mark(sheet, x, 0)->glyph, "o.:*#·•"));
}

bool shape_has_posts(const Sheet *sheet)
{
    int posts = 0;
    for (int x = 0; x < sheet->width; x++) {
        posts += sheet_mark(sheet, x, 0)->glyph == '+' && is_top_post(sheet, x) &&
                 arms_at(sheet, x - 2, 0) == ARMS_LEVEL;
    }
    return posts > 1 && sheet_find(sheet, '|') != NULL;
}

/* A line if there is one, and otherwise the rarest mark: an end shows through a drawn path. */
static MarkId content_of(const Sheet *sheet, Stretch columns, Stretch rows)
{
    MarkId content = MARK_BLANK;
    for (int y = rows.from; y <= rows.to; y++) {
        for (int x = columns.from; x <= columns.to; x++) {
            const Mark *mark = sheet_mark(sheet, x, y);
            if (mark->arms != 0) {
                return MARK_LINE;
            }
            if (!sheet_is_blank(sheet, x, y) && mark->glyph != '_' &&
                (content == MARK_BLANK || mark->count < sheet->marks[content].count)) {
                content = *sheet_cell(sheet, x, y);
            }
        }
    }
    return content;
}

/* An end may be written outside the maze, beside its gap. */
static void take_in_outside_marks(const Sheet *drawing, Lattice columns, Lattice rows, Sheet *sheet)
{
    for (int y = 0; y < drawing->height; y++) {
        const int down = clamp_int(y, rows.first, rows.last) - rows.first;
        const int row = 2 * (down / rows.step) + (down % rows.step != 0);
        for (int x = 0; x < drawing->width; x++) {
            const int across = clamp_int(x, columns.first, columns.last) - columns.first;
            const bool is_outside = across + columns.first != x || down + rows.first != y;
            if (is_outside && ascii_is_letter(sheet_mark(drawing, x, y)->glyph)) {
                const int column = 2 * (across / columns.step) + (across % columns.step != 0);
                MarkId *tile = sheet_cell(sheet, column, row);
                *tile = *tile == MARK_BLANK ? *sheet_cell(drawing, x, y) : *tile;
            }
        }
    }
}

static void read_lattice(Sheet *sheet, Lattice columns, Lattice rows)
{
    Sheet drawing = sheet_redraw(sheet, tiles_along(columns), tiles_along(rows));
    for (int y = 0; y < sheet->height; y++) {
        const Stretch down = stretch_of(rows, y);
        sheet->lines[y] = drawing.lines[down.from];
        for (int x = 0; x < sheet->width; x++) {
            const Stretch across = stretch_of(columns, x);
            /* Box drawing needs no line of text for the cells: its posts join up. */
            const bool is_joined =
                down.from > down.to && (arms_at(&drawing, across.from, down.to) & ARM_DOWN) != 0;
            const bool is_line = x % 2 == 0 && (y % 2 == 0 || is_joined);
            *sheet_cell(sheet, x, y) = is_line ? MARK_LINE : content_of(&drawing, across, down);
        }
    }
    take_in_outside_marks(&drawing, columns, rows, sheet);
    sheet_end_redraw(sheet, &drawing);
}

static bool is_underscored(const Sheet *sheet, Stretch columns, int y)
{
    for (int x = columns.from; x <= columns.to; x++) {
        if (sheet_mark(sheet, x, y)->glyph == '_') {
            return true;
        }
    }
    return false;
}

/* Each line of text holds a row of cells, and the walls beneath them. */
static void read_underscores(Sheet *sheet, Lattice columns)
{
    Sheet drawing = sheet_redraw(sheet, tiles_along(columns), 2 * sheet->height - 1);
    for (int y = 0; y < sheet->height; y++) {
        const int line = (y + 1) / 2;
        sheet->lines[y] = drawing.lines[line];
        for (int x = 0; x < sheet->width; x++) {
            const Stretch across = stretch_of(columns, x);
            const MarkId content = content_of(&drawing, across, (Stretch){line, line});
            /* A mark in the last row hides the border. */
            const bool is_hidden = y == sheet->height - 1 && content != MARK_BLANK;
            if (y % 2 == 1) {
                *sheet_cell(sheet, x, y) = content;
            } else if (x % 2 == 0 || is_hidden || is_underscored(&drawing, across, line)) {
                *sheet_cell(sheet, x, y) = MARK_LINE;
            }
        }
    }
    sheet_end_redraw(sheet, &drawing);
}

/* Whether a line runs all the way from each post to the next, or not at all. */
static bool is_whole_between(const Sheet *sheet, Lattice lattice, bool is_across)
{
    const int count = is_across ? sheet->height : sheet->width;
    for (int post = lattice.first; post < lattice.last; post += lattice.step) {
        for (int i = 0; i < count; i++) {
            const int near = post + 1;
            const int far = post + lattice.step - 1;
            const Mark *a = is_across ? sheet_mark(sheet, near, i) : sheet_mark(sheet, i, near);
            const Mark *b = is_across ? sheet_mark(sheet, far, i) : sheet_mark(sheet, i, far);
            const bool has_line = (a->arms | b->arms) != 0 || a->glyph == '_' || b->glyph == '_';
            if (has_line && (a->glyph == ' ' || b->glyph == ' ')) {
                return false;
            }
        }
    }
    return true;
}

/* A line that stops short shows that there are posts which were not drawn. */
static Lattice with_hidden_posts(const Sheet *sheet, Lattice lattice, bool is_across)
{
    for (Lattice finer = lattice; finer.step > 1; finer.step--) {
        if (lattice.step % finer.step == 0 && is_whole_between(sheet, finer, is_across)) {
            return finer;
        }
    }
    return lattice;
}

static bool has_only_box_drawing(const Sheet *sheet)
{
    for (int i = FIRST_WRITTEN_MARK; i < sheet->mark_count; i++) {
        if (sheet->marks[i].arms == 0 || sheet->marks[i].glyph < 0x80) {
            return false;
        }
    }
    return true;
}

bool shape_from_lines(Sheet *sheet)
{
    Lattice columns = {0};
    Lattice rows = {0};
    int underscores = 0;
    const bool has_corner = arms_at(sheet, 1, 0) == ARMS_LEVEL && !sheet_is_blank(sheet, 0, 0) &&
                            arms_at(sheet, 0, 0) == 0;
    const Mark *corner = has_corner ? sheet_mark(sheet, 0, 0) : NULL;
    for (int y = 0; y < sheet->height && columns.step != 1; y++) {
        for (int x = 0; x < sheet->width; x++) {
            const Mark *mark = sheet_mark(sheet, x, y);
            const bool is_stroke = mark->arms != 0;
            if ((is_stroke && mark->arms != ARMS_LEVEL) || (y == 0 && is_top_post(sheet, x))) {
                lattice_add(&columns, x);
            }
            if ((is_stroke && mark->arms != ARMS_UPRIGHT) || (x == 0 && mark == corner)) {
                lattice_add(&rows, y);
            }
            underscores += y == 0 && mark->glyph == '_';
        }
    }
    if (columns.step < 2) {
        return false;
    }
    /* A frame around a grid of tiles would otherwise be one cell. */
    const bool has_inner_column = tiles_along(columns) > 3;
    columns = with_hidden_posts(sheet, columns, true);
    if (!rows.is_begun && 3 * underscores >= sheet->width && has_inner_column) {
        read_underscores(sheet, columns);
        return true;
    }
    const bool has_room = rows.step > 1 || (rows.step == 1 && has_only_box_drawing(sheet));
    if (!has_room || !(has_inner_column || tiles_along(rows) > 3)) {
        return false;
    }
    read_lattice(sheet, columns, with_hidden_posts(sheet, rows, false));
    return true;
}
