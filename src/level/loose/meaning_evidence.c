/* What the layout of a sheet says about its marks, and how to point at one. */
#include "level/loose/meaning.h"

#include "search/flood.h"

#include <assert.h>

enum { MOST_GAPS = 4, SMALLEST_SURE_SIDE = 5 };

void meaning_report(const Meaning *meaning, Severity severity, const Mark *mark, const char *format,
                    ...)
{
    Error cause;
    va_list arguments;
    va_start(arguments, format);
    error_set_list(&cause, format, arguments);
    va_end(arguments);
    const char *place = mark->text.start;
    Line line = {0};
    while (place != NULL && text_next_line(meaning->text, &line) &&
           line.span.start + line.span.length < place) {
    }
    report_add(meaning->report, severity, place != NULL ? line.number : meaning->sheet->lines[0],
               place != NULL ? line_column(line, place) : 1, "%s", cause.message);
}

Mark *evidence_at(const Sheet *sheet, ChosenEnd end)
{
    return end.is_tile && point_within(end.point, sheet->width, sheet->height)
               ? sheet_mark(sheet, end.point.x, end.point.y)
               : NULL;
}

bool evidence_of_clumps(const Sheet *sheet, const Mark *mark)
{
    for (int y = 0; y < sheet->height; y++) {
        for (int x = 0; x < sheet->width; x++) {
            if (sheet_mark(sheet, x, y) == mark &&
                ((x > 0 && sheet_mark(sheet, x - 1, y) == mark) ||
                 (y > 0 && sheet_mark(sheet, x, y - 1) == mark))) {
                return true;
            }
        }
    }
    return false;
}

/* Counts the ring of cells that lies `depth` in from the edge, and those without the mark. */
static int count_ring(const Sheet *sheet, int depth, const Mark *mark, int *others)
{
    const int right = sheet->width - 1 - depth;
    const int bottom = sheet->height - 1 - depth;
    int cells = 0;
    *others = 0;
    for (int y = depth; y <= bottom; y++) {
        const int step = y == depth || y == bottom ? 1 : max_int(1, right - depth);
        for (int x = depth; x <= right; x += step) {
            cells++;
            *others += sheet_mark(sheet, x, y) != mark;
        }
    }
    return cells;
}

bool evidence_of_border(const Sheet *sheet, const Mark *mark)
{
    int gaps = 0;
    int open_inside = 0;
    const int edge = count_ring(sheet, 0, mark, &gaps);
    const int inside = count_ring(sheet, 1, mark, &open_inside);
    /* An open field has one mark all round its edge too, but it goes on inwards. */
    return inside > 1 && gaps <= MOST_GAPS && 6 * gaps <= edge && 2 * open_inside > inside;
}

/* Whether a way leads from the marked start to a marked goal, if this mark is a wall. */
static bool are_ends_joined(const Sheet *sheet, const Mark *wall)
{
    Grid grid = grid_new(sheet->width, sheet->height, false);
    NodeId start = NO_NODE;
    for (NodeId node = 0; node < grid_size(&grid); node++) {
        const Mark *mark = &sheet->marks[sheet->cells[node]];
        grid.costs[node] = mark == wall || mark->role == ROLE_WALL ? GRID_WALL : 1;
        start = mark->role == ROLE_START ? node : start;
    }
    Flood flood = flood_new(&grid);
    const size_t reached = flood_fill(&flood, start);
    bool is_joined = false;
    for (size_t i = 0; i < reached; i++) {
        is_joined |= sheet->marks[sheet->cells[flood.order[i]]].role == ROLE_GOAL;
    }
    flood_free(&flood);
    grid_free(&grid);
    return is_joined;
}

/* Both chosen ends lie on the floor. An end that lies on neither mark says nothing. */
static Mark *wall_by_chosen_ends(const Meaning *meaning, Mark *one, Mark *other)
{
    const Mark *from = evidence_at(meaning->sheet, meaning->hints->ends.from);
    const Mark *to = evidence_at(meaning->sheet, meaning->hints->ends.to);
    const bool is_on_one = from == one || to == one;
    const bool is_on_other = from == other || to == other;
    if (is_on_one == is_on_other) {
        return NULL;
    }
    return is_on_one ? other : one;
}

static void warn_of_doubt(const Meaning *meaning, const Mark *wall, const Mark *floor,
                          const char *doubt)
{
    meaning_report(meaning, SEVERITY_WARNING, floor,
                   "'%.*s' is read as floor, %s; if it is the wall, give --wall '%.*s', and if "
                   "not, --wall '%.*s'",
                   SPAN_SHOWN(floor->text), doubt, SPAN_SHOWN(floor->text), SPAN_SHOWN(wall->text));
}

Mark *evidence_of_wall(Meaning *meaning, Mark *usual_wall, Mark *usual_floor)
{
    assert(usual_wall != NULL && usual_floor != NULL);
    const Sheet *sheet = meaning->sheet;
    Mark *border = evidence_of_border(sheet, usual_wall) ? usual_wall : NULL;
    border = evidence_of_border(sheet, usual_floor) ? usual_floor : border;
    Mark *wall = wall_by_chosen_ends(meaning, usual_wall, usual_floor);
    if (wall != NULL) {
        if (border != NULL && border != wall &&
            min_int(sheet->width, sheet->height) >= SMALLEST_SURE_SIDE) {
            warn_of_doubt(meaning, wall, border, "since the ends are on it, but it makes a border");
        }
        meaning->reason = "by the ends";
        return wall;
    }
    const bool is_usual_joined = are_ends_joined(sheet, usual_wall);
    const bool is_other_joined = are_ends_joined(sheet, usual_floor);
    /* Ends in the gaps of a border are joined along it, whether or not the maze has a way. */
    if (border == usual_wall || (border != NULL && (is_other_joined || !is_usual_joined))) {
        meaning->reason = "by the border";
        return border;
    }
    if (is_usual_joined == is_other_joined) {
        return NULL;
    }
    if (is_other_joined) {
        warn_of_doubt(meaning, usual_floor, usual_wall, "since no other way joins the ends");
    }
    meaning->reason = "by the ends";
    return is_usual_joined ? usual_wall : usual_floor;
}
