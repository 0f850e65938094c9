/* Walls and floor, and the order in which the marks are settled. */
#include "level/loose/meaning.h"

#include "level/loose/glyph.h"

enum { MOST_NAMED = 6, SMALLEST_SURE_SIDE = 5 };

static const char usual_walls[] = "#%█▓■▇▉◼▪⬛🧱🟫＃";
static const char usual_floors[] = " ._-·•∙□▫◻⬜．";

/* These are taken so only where one of two marks must be the wall. */
static const char likely_walls[] = "XxWw*@HhBb▒";
static const char likely_floors[] = "OoFfCcPpEe░";

/* The marks with no role that occur more than once, other than numbers. */
typedef struct {
    Mark *at[2];
    int count;
    bool has_numbers;
    Mark *only_number; /* if there is just one that is common */
} Bulk;

static bool is_line(const Sheet *sheet, const Mark *mark)
{
    /* A dash is floor, unless there are upright lines for it to join. */
    if (mark->glyph == '-' || mark->glyph == '_') {
        int on_top = 0;
        for (int x = 0; x < sheet->width; x++) {
            on_top += sheet_mark(sheet, x, 0) == mark;
        }
        const bool has_posts = mark->glyph == '-' && sheet_find(sheet, '+') != NULL;
        return sheet_find(sheet, '|') != NULL && (has_posts || 2 * on_top >= sheet->width - 2);
    }
    return mark->arms != 0 && (mark->glyph >= 0x80 || sheet_find(sheet, '|') != NULL);
}

static void settle_usual(const Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    /* Someone who says that the dots are walls does not mean # to be one too. */
    const Mark *named = mark_with_role(sheet, ROLE_WALL);
    const bool is_reversed = named != NULL && glyph_is_in(named->glyph, usual_floors);
    sheet->marks[MARK_LINE].role = ROLE_WALL;
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (!mark_is_open(mark)) {
            continue;
        }
        if (glyph_is_in(mark->glyph, usual_walls) || is_line(sheet, mark)) {
            mark->role = is_reversed ? ROLE_FLOOR : ROLE_WALL;
        } else if (glyph_is_in(mark->glyph, usual_floors) || mark == &sheet->marks[MARK_MISSING]) {
            mark->role = ROLE_FLOOR;
        }
    }
}

static Bulk bulk_of(const Sheet *sheet)
{
    Bulk bulk = {0};
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (mark_is_open(mark) && mark->number.kind != NUMBER_NONE) {
            const bool is_common = mark->count > 1 || mark->number.value <= 1;
            if (is_common) {
                bulk.only_number = bulk.has_numbers ? NULL : mark;
            }
            bulk.has_numbers |= is_common;
        } else if (mark_is_open(mark) && mark->count > 1) {
            bulk.at[min_int(bulk.count++, 1)] = mark;
        }
    }
    return bulk;
}

static void refuse_either(const Meaning *meaning, const Mark *one, const Mark *other)
{
    const Span first = one->text.length > 0 ? one->text : span_of(" ");
    meaning_report(meaning, SEVERITY_ERROR, other,
                   "nothing tells whether '%.*s' or '%.*s' is the wall; give --wall '%.*s' or "
                   "--wall '%.*s'",
                   SPAN_SHOWN(first), SPAN_SHOWN(other->text), SPAN_SHOWN(first),
                   SPAN_SHOWN(other->text));
}

static int leaning_to_wall(const Mark *mark)
{
    return glyph_is_in(mark->glyph, likely_walls) - glyph_is_in(mark->glyph, likely_floors);
}

static void settle_pair(Meaning *meaning, Mark *one, Mark *other)
{
    const int leaning = leaning_to_wall(one) - leaning_to_wall(other);
    Mark *likely = leaning >= 0 ? one : other;
    Mark *wall =
        abs(leaning) == 2 ? likely : evidence_of_wall(meaning, likely, likely == one ? other : one);
    wall = wall == NULL && leaning != 0 ? likely : wall;
    if (wall == NULL) {
        refuse_either(meaning, one, other);
        return;
    }
    one->role = other->role = ROLE_FLOOR;
    wall->role = ROLE_WALL;
}

/* Black and white squares change places with the colours of the screen. */
static void reconsider_colours(Meaning *meaning, Mark *wall, Mark *floor)
{
    const Sheet *sheet = meaning->sheet;
    if (glyph_is_in(wall->glyph, "⬛■◼▪") && floor->glyph >= 0x2500 &&
        min_int(sheet->width, sheet->height) >= SMALLEST_SURE_SIDE &&
        evidence_of_border(sheet, floor)) {
        wall->role = floor->role = ROLE_UNKNOWN;
        const bool is_swapped = evidence_of_wall(meaning, wall, floor) == floor;
        wall->role = is_swapped ? ROLE_FLOOR : ROLE_WALL;
        floor->role = is_swapped ? ROLE_WALL : ROLE_FLOOR;
    }
}

/* With two kinds of floor and no wall, one of them may be the wall after all. */
static void reconsider_floors(Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    Mark *first = mark_with_role(sheet, ROLE_FLOOR);
    for (Mark *mark = sheet->marks + FIRST_WRITTEN_MARK; mark < sheet->marks + sheet->mark_count;
         mark++) {
        if (mark->role != ROLE_FLOOR || mark == first || mark->count < 2 ||
            first == &sheet->marks[MARK_MISSING]) {
            continue;
        }
        if (evidence_of_border(sheet, mark) || evidence_of_border(sheet, first)) {
            (evidence_of_border(sheet, mark) ? mark : first)->role = ROLE_WALL;
            meaning->reason = "by the border";
        } else {
            refuse_either(meaning, first, mark);
        }
        return;
    }
}

/* A maze has wall and floor, so what is left over is whichever of them it lacks. */
static void settle_by_elimination(Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    const Bulk bulk = bulk_of(sheet);
    Mark *wall = mark_with_role(sheet, ROLE_WALL);
    const bool has_floor = mark_with_role(sheet, ROLE_FLOOR) != NULL ||
                           mark_with_role(sheet, ROLE_PELLET) != NULL || bulk.has_numbers;
    if (bulk.count == 1 && bulk.at[0]->glyph != 0 &&
        !glyph_is_in(bulk.at[0]->glyph, "Ss\t\uFFFD")) {
        /* In a drawing, the cells hold no walls: those marks are someone's path. */
        if (!has_floor || wall == &sheet->marks[MARK_LINE]) {
            bulk.at[0]->role = ROLE_FLOOR;
        } else if (wall == NULL && bulk.only_number != NULL &&
                   glyph_is_in(bulk.only_number->glyph, "01") &&
                   mark_with_role(sheet, ROLE_FLOOR) == NULL &&
                   !glyph_is_in(bulk.at[0]->glyph, "XxWw")) {
            settle_pair(meaning, bulk.at[0], bulk.only_number);
        } else if (wall == NULL) {
            bulk.at[0]->role = ROLE_WALL;
        }
    } else if (bulk.count == 2 && wall == NULL && !has_floor) {
        settle_pair(meaning, bulk.at[0], bulk.at[1]);
    } else if (bulk.count == 0 && wall == NULL && !bulk.has_numbers) {
        reconsider_floors(meaning);
    }
    Mark *floor = mark_with_role(sheet, ROLE_FLOOR);
    if (wall != NULL && floor != NULL) {
        reconsider_colours(meaning, wall, floor);
    }
}

static bool refuse_oddity(const Meaning *meaning, const Mark *mark)
{
    const char *cause = glyph_objection(mark->glyph);
    if (glyph_is_in(mark->glyph, "Ss") && mark->count > 1 && meaning->hints->wall == NULL) {
        cause = "S occurs more than once, and a search has one start; keep one, or give --wall "
                "and --from";
    }
    if (cause != NULL) {
        meaning_report(meaning, SEVERITY_ERROR, mark, "%s", cause);
    }
    return cause != NULL;
}

static void list_unknown(const Sheet *sheet, Buffer *names, Buffer *walls)
{
    int count = 0;
    for (const Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (mark->role == ROLE_WALL && mark->count > 0 && walls->length == 0) {
            buffer_printf(walls, "%.*s",
                          SPAN_SHOWN(mark->text.length > 0 ? mark->text : span_of("|")));
        } else if (mark_is_open(mark) && mark->number.kind == NUMBER_NONE && count++ < MOST_NAMED) {
            buffer_printf(names, "%s'%.*s'", count > 1 ? ", " : "", SPAN_SHOWN(mark->text));
            if (mark->count > 1) {
                buffer_printf(names, " (%d times)", mark->count);
            }
        }
    }
    if (count > MOST_NAMED) {
        buffer_printf(names, " and %d more", count - MOST_NAMED);
    }
}

/* Once the user has named the walls, whatever is left is floor. */
static void settle_the_rest(const Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    const Mark *commonest = NULL;
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (!mark_is_open(mark) || mark->number.kind != NUMBER_NONE) {
            continue;
        }
        if (refuse_oddity(meaning, mark)) {
            return;
        }
        if (meaning->hints->wall != NULL) {
            mark->role = ROLE_FLOOR;
        } else if (commonest == NULL || mark->count > commonest->count) {
            commonest = mark;
        }
    }
    if (commonest == NULL) {
        return;
    }
    Buffer names = {0};
    Buffer walls = {0};
    list_unknown(sheet, &names, &walls);
    Buffer advice = {0};
    buffer_printf(&advice, "give --wall '%.*s' if that is a wall", SPAN_SHOWN(commonest->text));
    if (walls.length > 0) {
        buffer_printf(&advice, ", or --wall '%s' if it is floor", buffer_string(&walls));
    }
    meaning_report(meaning, SEVERITY_ERROR, commonest,
                   "unknown tile %s; %s; --start and --goal name the ends", buffer_string(&names),
                   buffer_string(&advice));
    buffer_free(&advice);
    buffer_free(&walls);
    buffer_free(&names);
}

void meaning_settle(Meaning *meaning)
{
    const Report *report = meaning->report;
    meaning_of_hints(meaning);
    settle_usual(meaning);
    meaning_of_usual_ends(meaning);
    if (report->errors == 0 && meaning->hints->wall == NULL) {
        settle_by_elimination(meaning);
    }
    meaning_of_other_ends(meaning);
    if (report->errors == 0) {
        settle_the_rest(meaning);
    }
    if (report->errors == 0) {
        meaning_of_numbers(meaning);
    }
}
