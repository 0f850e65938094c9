/* Numbers in a grid: walls and floor, ends, or costs. */
#include "level/loose/meaning.h"

#include "level/legend.h"

enum { WHITE_PIXEL = 255, SMALLEST_ADJACENCY_MATRIX = 4, CELLS_PER_SLIP = 6 };

/* The numbers that have no role yet. */
typedef struct {
    Mark *zero;
    Mark *one;
    Mark *others[2]; /* the two lowest of the rest */
    int other_count;
    int other_cells;
    int cells;
} Census;

static bool is_open_number(const Mark *mark)
{
    return mark_is_open(mark) && mark->number.kind != NUMBER_NONE;
}

static void add_other(Census *census, Mark *mark)
{
    Mark **lowest = census->others;
    if (lowest[0] == NULL || mark->number.value < lowest[0]->number.value) {
        lowest[1] = lowest[0];
        lowest[0] = mark;
    } else if (lowest[1] == NULL || mark->number.value < lowest[1]->number.value) {
        lowest[1] = mark;
    }
    census->other_count++;
    census->other_cells += mark->count;
}

static Census census_of(const Sheet *sheet)
{
    Census census = {0};
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (!is_open_number(mark)) {
            continue;
        }
        census.cells += mark->count;
        if (mark->glyph == '0') {
            census.zero = mark;
        } else if (mark->glyph == '1') {
            census.one = mark;
        } else {
            add_other(&census, mark);
        }
    }
    return census;
}

/* A step cannot cost less than nothing, so one negative number, such as -1, is a wall. */
static void settle_negative(const Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    Mark *negative = NULL;
    int count = 0;
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (is_open_number(mark) && mark->number.value < 0) {
            negative = mark;
            count++;
        }
    }
    if (count == 1 && meaning->hints->wall == NULL) {
        negative->role = ROLE_WALL;
    }
}

/*
 * Among 0s and 1s, two numbers that occur once each are the ends, the lower being the start, and
 * one alone is the goal. They could be costs, if 0 is the wall and the user has chosen other ends.
 */
static void settle_numbered_ends(const Meaning *meaning, Census census)
{
    const Sheet *sheet = meaning->sheet;
    const ChosenEnds *chosen = &meaning->hints->ends;
    const bool has_start = mark_with_role(sheet, ROLE_START) != NULL;
    const bool has_goal = mark_with_role(sheet, ROLE_GOAL) != NULL;
    const bool has_wall = mark_with_role(sheet, ROLE_WALL) != NULL;
    if (census.other_count == 0 || census.other_cells > census.other_count ||
        census.other_count > !has_start + !has_goal ||
        (census.zero == NULL && (!has_wall || census.one != NULL))) {
        return;
    }
    Mark *last = census.others[census.other_count - 1];
    const Mark *from = evidence_at(sheet, chosen->from);
    const Mark *to = evidence_at(sheet, chosen->to);
    const bool is_zero_floor =
        census.zero != NULL && (census.one == NULL || from == census.zero || to == census.zero ||
                                evidence_of_border(sheet, census.one));
    const bool are_chosen = census.other_count == 2 && from == census.others[0] && to == last;
    if (to != NULL && !is_zero_floor && !are_chosen) {
        if (to == last && meaning->hints->wall == NULL) {
            meaning_report(meaning, SEVERITY_WARNING, last,
                           "this is read as a cost; if it only marks the goal, give --goal %.*s",
                           SPAN_SHOWN(last->text));
        }
        return;
    }
    census.others[0]->role = ROLE_START;
    last->role = has_goal ? ROLE_START : ROLE_GOAL;
}

static void settle_two_values(Meaning *meaning, Mark *zero, Mark *other)
{
    Mark *wall = evidence_of_wall(meaning, other, zero);
    if (wall == NULL) {
        meaning_report(meaning, SEVERITY_ERROR, other,
                       "nothing tells whether %.*s or %.*s is the wall; give --wall %.*s or "
                       "--wall %.*s",
                       SPAN_SHOWN(zero->text), SPAN_SHOWN(other->text), SPAN_SHOWN(zero->text),
                       SPAN_SHOWN(other->text));
        return;
    }
    zero->role = ROLE_FLOOR;
    if (other->number.value == WHITE_PIXEL) {
        other->role = ROLE_FLOOR;
    }
    wall->role = ROLE_WALL;
}

/* No step is free, so among costs a 0 is a wall, unless something says that it is not. */
static void settle_zero_among_costs(const Meaning *meaning, Census census)
{
    const Sheet *sheet = meaning->sheet;
    const ChosenEnds *chosen = &meaning->hints->ends;
    Mark *zero = census.zero;
    const bool holds_start = evidence_at(sheet, chosen->from) == zero;
    const bool is_walled = mark_with_role(sheet, ROLE_WALL) != NULL;
    if (zero->count == 1 && holds_start) {
        zero->role = ROLE_FLOOR; /* a search never pays for its start */
    } else if (is_walled && census.one == NULL) {
        zero->role = ROLE_FLOOR;
        meaning_report(meaning, SEVERITY_WARNING, zero,
                       "no step is free, so 0 is read as plain floor, which costs 1");
    } else if (is_walled || holds_start || evidence_at(sheet, chosen->to) == zero ||
               (census.one != NULL && evidence_of_border(sheet, census.one)) ||
               (2 * zero->count > census.cells && !evidence_of_border(sheet, zero))) {
        meaning_report(meaning, SEVERITY_ERROR, zero,
                       "a step cannot cost 0, so 0 is either a wall or plain floor; give --wall 0 "
                       "if it is a wall, or --wall 1 if 1 is");
    } else {
        zero->role = ROLE_WALL;
    }
}

static void settle_costs(const Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (!is_open_number(mark) || meaning->report->errors > 0) {
            continue;
        }
        if (mark->number.kind == NUMBER_FRACTION) {
            meaning_report(meaning, SEVERITY_ERROR, mark,
                           "a tile's cost is a whole number, not %.*s; multiply all the costs to "
                           "make them whole",
                           SPAN_SHOWN(mark->text));
        } else if (mark->number.value < 1 || mark->number.value > MAX_TERRAIN_COST) {
            meaning_report(meaning, SEVERITY_ERROR, mark,
                           "a tile's cost is from 1 to %d, not %.*s; if that is a wall, give "
                           "--wall=%.*s",
                           MAX_TERRAIN_COST, SPAN_SHOWN(mark->text), SPAN_SHOWN(mark->text));
        }
        mark->role = ROLE_COST;
    }
}

static void warn_if_adjacency_matrix(const Meaning *meaning, const Mark *zero)
{
    const Sheet *sheet = meaning->sheet;
    bool is_one = sheet->width == sheet->height && sheet->width >= SMALLEST_ADJACENCY_MATRIX &&
                  meaning->hints->read_as != READ_AS_GRID &&
                  zero->count < sheet->width * sheet->height;
    for (int y = 0; is_one && y < sheet->height; y++) {
        is_one = sheet_mark(sheet, y, y) == zero;
        for (int x = 0; is_one && x < y; x++) {
            is_one = sheet_mark(sheet, x, y) == sheet_mark(sheet, y, x);
        }
    }
    if (is_one) {
        meaning_report(meaning, SEVERITY_WARNING, zero,
                       "this is read as a grid of tiles, but may be a graph's adjacency matrix; "
                       "write a graph as a list of edges, or give --read-as grid");
    }
}

/* Among several numbers, a cell with none is more likely a slip than a plan. */
static void warn_of_empty_cell(const Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    const int cells = sheet->width * sheet->height;
    const int empty = sheet->marks[MARK_BLANK].count;
    if (empty > 0 && CELLS_PER_SLIP * empty <= cells) {
        int first = 0;
        while (sheet->cells[first] != MARK_BLANK) {
            first++;
        }
        report_add(meaning->report, SEVERITY_WARNING, sheet->lines[first / sheet->width], 1,
                   "the cell at %d,%d is empty, and is read as floor that costs 1",
                   first % sheet->width, first / sheet->width);
    }
}

/* A digit that is alone among blanks or dots has no other cost to differ from. */
static bool is_lone_wall(const Meaning *meaning, const Mark *number)
{
    const Sheet *sheet = meaning->sheet;
    return meaning->hints->wall == NULL && mark_with_role(sheet, ROLE_WALL) == NULL &&
           mark_with_role(sheet, ROLE_FLOOR) != NULL &&
           (number->number.value <= 1 || evidence_of_border(sheet, number));
}

void meaning_of_numbers(Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    settle_negative(meaning);
    settle_numbered_ends(meaning, census_of(sheet));
    const Census census = census_of(sheet);
    Mark *nonzero = census.one != NULL ? census.one : census.others[0];
    const int values = (census.zero != NULL) + (census.one != NULL) + census.other_count;
    const bool is_wall_known =
        meaning->hints->wall != NULL || mark_with_role(sheet, ROLE_WALL) != NULL;
    if (values == 1) {
        Mark *only = census.zero != NULL ? census.zero : nonzero;
        if (only->number.kind == NUMBER_WHOLE && is_lone_wall(meaning, only)) {
            only->role = ROLE_WALL;
        } else if (only == census.zero || (is_wall_known && only->number.value == WHITE_PIXEL)) {
            only->role = ROLE_FLOOR;
        }
    } else if (census.zero != NULL && values == 2 && !is_wall_known) {
        settle_two_values(meaning, census.zero, nonzero);
    } else if (census.zero != NULL) {
        settle_zero_among_costs(meaning, census);
    }
    settle_costs(meaning);
    if (values > 1 && meaning->report->errors == 0) {
        warn_of_empty_cell(meaning);
    }
    if (census.zero != NULL && meaning->report->errors == 0) {
        warn_if_adjacency_matrix(meaning, census.zero);
    }
}
