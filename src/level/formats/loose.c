/* A grid in whatever form its author chose. docs/own-mazes.md gives the rules. */
#include "level/formats/loose_form.h"
#include "level/formats/rows.h"
#include "level/loose/meaning.h"

#include <string.h>

enum { MOST_MARKS_TOLD = 4, MOST_STRANGERS = 12, PROSE_PER_BYTE = 4 };
enum { PAGE_BYTES = 2000, SMALLEST_IN_A_PAGE = 25 };

/* What each role is called, and its tile. A cost has a tile of its own. */
static const struct {
    const char *name;
    char tile;
} roles[ROLE_COUNT] = {
    [ROLE_UNKNOWN] = {NULL, ' '},    [ROLE_WALL] = {"wall", '#'},
    [ROLE_FLOOR] = {"floor", ' '},   [ROLE_COST] = {NULL, ' '},
    [ROLE_START] = {"start", 'P'},   [ROLE_GOAL] = {"goal", 'X'},
    [ROLE_PELLET] = {"pellet", '.'}, [ROLE_POWER] = {"power pellet", 'o'},
    [ROLE_GHOST] = {"ghost", 'G'},
};

/* A cost above 9 needs a character that has no meaning yet. */
static const char terrain_symbols[] =
    "abcdefhijklmnqrstuvwyzABCDEFHIJKLMNQRSTUVWYZ0~!$%&*+<=>?@^()[]{}|/\\,'";

static void choose_tiles(const Meaning *meaning, Level *level, char tiles[MOST_MARKS])
{
    const Sheet *sheet = meaning->sheet;
    const Mark *by_cost[MAX_TERRAIN_COST + 1] = {NULL};
    for (int i = 0; i < sheet->mark_count; i++) {
        const Mark *mark = &sheet->marks[i];
        tiles[i] = roles[mark->role].tile;
        if (mark->role == ROLE_COST && meaning->report->errors == 0) {
            by_cost[mark->number.value] = mark;
        }
    }
    const char *symbol = terrain_symbols;
    for (int cost = 2; cost <= MAX_TERRAIN_COST; cost++) {
        const Mark *mark = by_cost[cost];
        if (mark != NULL && cost <= 9) {
            tiles[mark - sheet->marks] = (char)mark->glyph;
        } else if (mark != NULL && *symbol == '\0') {
            meaning_report(meaning, SEVERITY_ERROR, mark,
                           "a level holds %zu different costs above 9, and this grid has more; "
                           "round them to fewer",
                           strlen(terrain_symbols));
            return;
        } else if (mark != NULL) {
            Buffer line = {0};
            buffer_printf(&line, "tile %c: cost=%d", *symbol, cost);
            header_declare(&level->header, buffer_string(&line));
            buffer_free(&line);
            tiles[mark - sheet->marks] = *symbol++;
        }
    }
}

static void build(const LooseForm *form, const Meaning *meaning, Level *level)
{
    const Sheet *sheet = &form->sheet;
    if (mark_with_role(sheet, ROLE_PELLET) == NULL) {
        header_declare(&level->header, "purpose: search");
    }
    char tiles[MOST_MARKS];
    choose_tiles(meaning, level, tiles);
    level_resize(level, sheet->width, sheet->height);
    for (int y = 0; y < sheet->height; y++) {
        for (int x = 0; x < sheet->width; x++) {
            *level_tile(level, (Point){x, y}) = tiles[*sheet_cell(sheet, x, y)];
        }
        level->rows[y].line = sheet->lines[y];
    }
    const Block *block = &form->block;
    level->columns_per_tile = block->separator == SEPARATOR_NONE && form->layout == LAYOUT_AS_CUT &&
                              block->indent == 0 && !block->is_in_code && !block->had_labels;
    rows_check_ghosts(level, meaning->report);
}

static void tell_role(const Meaning *meaning, Role role, Buffer *out)
{
    const Sheet *sheet = meaning->sheet;
    int told = 0;
    for (int i = 0; i < sheet->mark_count; i++) {
        const Mark *mark = &sheet->marks[i];
        if (mark->role != role || mark->count == 0 || i == MARK_MISSING || i == MARK_LINE) {
            continue;
        }
        if (told++ == 0) {
            buffer_printf(out, "; %s", roles[role].name);
        }
        if (told <= MOST_MARKS_TOLD) {
            buffer_printf(out, " '%.*s'", SPAN_SHOWN(i == MARK_BLANK ? span_of(" ") : mark->text));
        }
    }
    buffer_add(out, told > MOST_MARKS_TOLD ? " and more" : "");
    if (role == ROLE_WALL && meaning->reason != NULL) {
        buffer_printf(out, ", %s", meaning->reason);
    }
}

static void give_account(const LooseForm *form, const Meaning *meaning, Buffer *out)
{
    buffer_add(out, "read as ");
    loose_form_describe(form, out);
    for (Role role = ROLE_WALL; role < ROLE_COUNT; role++) {
        if (roles[role].name != NULL) {
            tell_role(meaning, role, out);
        }
    }
    const Sheet *sheet = &form->sheet;
    int lowest = MAX_TERRAIN_COST;
    int highest = 0;
    for (const Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (mark->role == ROLE_COST) {
            lowest = min_int(lowest, mark->number.value);
            highest = max_int(highest, mark->number.value);
        }
    }
    if (highest > lowest) {
        buffer_printf(out, "; costs %d to %d", lowest, highest);
    } else if (highest > 0) {
        buffer_printf(out, highest == 1 ? "; floor '%d'" : "; cost %d", highest);
    }
}

/* A rule, a date or a few braces in a page of words are not a maze, whatever they could mean. */
static bool is_scrap(const LooseForm *form, const Reading *reading, bool is_understood)
{
    const Sheet *sheet = &form->sheet;
    int strangers = 0;
    for (const Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        strangers += mark_is_open(mark) && mark->number.kind == NUMBER_NONE;
    }
    if (reading->hints->read_as == READ_AS_GRID || reading->hints->wall != NULL) {
        return false;
    }
    const bool has_start = mark_with_role(sheet, ROLE_START) != NULL;
    const bool has_goal = mark_with_role(sheet, ROLE_GOAL) != NULL;
    const bool is_outweighed =
        reading->text->lines.length > PROSE_PER_BYTE * (form->block.weight + (size_t)sheet->height);
    const bool has_floor = mark_with_role(sheet, ROLE_FLOOR) != NULL;
    const bool has_wall = mark_with_role(sheet, ROLE_WALL) != NULL;
    const bool has_costs = mark_with_role(sheet, ROLE_COST) != NULL;
    if (is_understood && has_start && (has_goal || has_wall)) {
        return false;
    }
    Line second = {0};
    text_next_line(reading->text, &second);
    if ((sheet->height == 1 || sheet->width == 1) && text_next_line(reading->text, &second)) {
        return true;
    }
    const bool is_ragged = sheet->marks[MARK_MISSING].count > 0;
    if (!is_understood) {
        const bool is_motley = strangers > 2 && 4 * strangers > sheet->width * sheet->height;
        return (strangers > MOST_STRANGERS && is_ragged) || (is_motley && !has_wall) ||
               (is_outweighed && (strangers > 1 || is_ragged));
    }
    const bool is_lost = !form->block.is_in_code && reading->text->lines.length > PAGE_BYTES &&
                         sheet->width * sheet->height < SMALLEST_IN_A_PAGE;
    return is_lost || (is_outweighed && !has_costs && !(has_wall && has_floor && !is_ragged));
}

static void read_level(const Reading *reading, Level *level, Report *report)
{
    LooseForm form;
    if (!loose_form_find(&form, reading->text, report)) {
        loose_form_free(&form);
        return;
    }
    /* A wrong shape makes nonsense of the marks, and prose of both: only the first cause is told.
     */
    Report of_shape = {0};
    Report of_marks = {0};
    Meaning meaning = {&form.sheet, reading->hints, reading->text, &of_marks, NULL};
    loose_form_check(&form, reading, &of_shape);
    meaning_settle(&meaning);
    if (form.sheet.has_too_many_marks && of_marks.errors == 0) {
        report_add(&of_marks, SEVERITY_ERROR, form.sheet.lines[0], 1,
                   "a grid holds fewer than %d different marks, and this has more", MOST_MARKS);
    }
    if (is_scrap(&form, reading, of_marks.errors + of_shape.errors == 0)) {
        loose_form_refuse(reading->text, report);
    } else {
        build(&form, &meaning, level);
        if (of_shape.errors == 0) {
            report_take(report, &of_marks);
        }
        if (report->errors == 0) {
            report_take(report, &of_shape);
        }
    }
    if (report->errors == 0) {
        give_account(&form, &meaning, reading->account);
    }
    report_free(&of_shape);
    report_free(&of_marks);
    loose_form_free(&form);
}

/* Too many other files end in .txt for the menus to list them. */
const Format format_loose = {"loose", NULL, NULL, read_level};
