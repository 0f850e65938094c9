/* The marks that the user names, and those that are the start and the goals. */
#include "level/loose/meaning.h"

#include "base/ascii.h"
#include "level/loose/glyph.h"

#include <string.h>

enum { FEW_MARKS = 4, CELLS_PER_GOAL = 20 };

/* The likeliest come first. The other marks could as well be walls, so they wait for those. */
static const char usual_starts[] = "SP🐭🐁🐀🟢🚶🏃🤖🙂😀";
static const char usual_goals[] = "GEFTD🧀🏁🎯🚩🔴⭐🏆🚪";
static const char other_starts[] = "A@MRIB^>v<";
static const char other_goals[] = "XBZ$*C";
static const char goals_in_numbers[] = "GEXB$🧀🏁🎯🚩🔴⭐🏆🚪";

static bool is_spelt(const Mark *mark, Span name)
{
    const Number number = cell_number(name);
    if (number.kind == NUMBER_WHOLE) {
        return mark->number.kind == NUMBER_WHOLE && mark->number.value == number.value;
    }
    Span rest = name;
    const uint32_t glyph = name.length > 0 ? glyph_next(&rest) : 0;
    if (glyph != 0 && rest.length == 0) {
        return mark->glyph == glyph;
    }
    return name.length > 0 && mark->text.length == name.length &&
           memcmp(mark->text.start, name.start, name.length) == 0;
}

static bool give_role(const Sheet *sheet, Span name, Role role)
{
    bool is_found = false;
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (mark->count > 0 && is_spelt(mark, name)) {
            mark->role = role;
            is_found = true;
        }
    }
    return is_found;
}

/* A hint is a whole cell, such as -1; or several with commas between; or else some characters. */
static bool obey(const Sheet *sheet, const char *hint, Role role)
{
    Span rest = span_of(hint);
    if (hint[0] != '0' || rest.length == 1 || hint[1] == '.') {
        if (give_role(sheet, rest, role)) {
            return true;
        }
    }
    const bool is_list = rest.length > 2 && strchr(hint, ',') != NULL;
    const bool is_one_number = cell_number(rest).value < 0;
    bool is_found = false;
    while (rest.length > 0 && !is_one_number) {
        Span name = rest;
        if (is_list) {
            span_split(rest, ',', &name, &rest);
        } else {
            glyph_next(&rest);
            name.length -= rest.length;
        }
        const char other_case = (char)(name.start[0] ^ ('a' ^ 'A'));
        const bool is_letter = name.length == 1 && ascii_is_letter((uint8_t)name.start[0]);
        is_found |= give_role(sheet, name, role) ||
                    (is_letter && give_role(sheet, (Span){&other_case, 1}, role));
    }
    return is_found;
}

void meaning_of_hints(Meaning *meaning)
{
    const struct {
        const char *hint;
        const char *option;
        Role role;
        Severity if_absent;
    } rows[] = {{meaning->hints->wall, "wall", ROLE_WALL, SEVERITY_WARNING},
                {meaning->hints->start, "start", ROLE_START, SEVERITY_ERROR},
                {meaning->hints->goal, "goal", ROLE_GOAL, SEVERITY_ERROR}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const char *hint = rows[i].hint;
        if (hint != NULL && hint[0] != '\0' && !obey(meaning->sheet, hint, rows[i].role)) {
            report_add(meaning->report, rows[i].if_absent, meaning->sheet->lines[0], 1,
                       "--%s names '%.*s', which is not in the grid", rows[i].option,
                       SPAN_SHOWN(span_of(hint)));
        }
    }
}

/* The first of the list, in either case, that has no role and occurs no more than `most` times. */
static Mark *find_open(const Sheet *sheet, const char *list, int most)
{
    for (Span rest = span_of(list); rest.length > 0;) {
        const uint32_t glyph = glyph_next(&rest);
        Mark *const spellings[] = {sheet_find(sheet, glyph), sheet_find(sheet, ascii_lower(glyph))};
        for (size_t i = 0; i < COUNT_OF(spellings); i++) {
            if (mark_is_open(spellings[i]) && spellings[i]->count <= most) {
                return spellings[i];
            }
        }
    }
    return NULL;
}

/* An end that the user has overruled is plain floor. */
static void make_end(const Meaning *meaning, Mark *mark, Role role)
{
    if (mark != NULL) {
        mark->role = mark_with_role(meaning->sheet, role) == NULL ? role : ROLE_FLOOR;
    }
}

/* P with ghosts, power pellets or an X is one of our own games, so G is no goal there. */
static void settle_game(const Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    const Mark *start = mark_with_role(sheet, ROLE_START);
    const Mark *wall = mark_with_role(sheet, ROLE_WALL);
    const Mark *ghost = sheet_find(sheet, 'G');
    const bool has_more = sheet_find(sheet, 'X') != NULL || sheet_find(sheet, 'o') != NULL;
    if (start == NULL || ascii_upper(start->glyph) != 'P' || wall == NULL ||
        !glyph_is_in(wall->glyph, "#%") || (ghost != NULL && ghost->count == 1 && !has_more) ||
        find_open(sheet, "EFTD", 1) != NULL) {
        return;
    }
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        const uint32_t letter = mark_is_open(mark) ? ascii_upper(mark->glyph) : 0;
        if (mark->glyph == '.' && mark->role == ROLE_FLOOR) {
            mark->role = ROLE_PELLET;
        } else if (letter == 'O' || letter == 'X') {
            mark->role = letter == 'O' ? ROLE_POWER : ROLE_GOAL;
        } else if (letter == 'G' || (wall->glyph == '%' && glyph_is_in(letter, "1234"))) {
            mark->role = ROLE_GHOST;
        }
    }
}

void meaning_of_usual_ends(Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    if (find_open(sheet, "S", 1) == NULL && find_open(sheet, "A", 1) != NULL) {
        Mark *goal = find_open(sheet, "B", 1);
        make_end(meaning, goal != NULL ? find_open(sheet, "A", 1) : NULL, ROLE_START);
        make_end(meaning, goal, ROLE_GOAL);
    }
    if (meaning->hints->start != NULL || mark_with_role(sheet, ROLE_START) == NULL) {
        make_end(meaning, find_open(sheet, usual_starts, 1), ROLE_START);
    }
    settle_game(meaning);
    const Mark *exit = sheet_find(sheet, 'X');
    if (mark_with_role(sheet, ROLE_START) == NULL && mark_is_open(exit) && exit->count == 1) {
        make_end(meaning, find_open(sheet, "E", 1), ROLE_START); /* entrance and exit */
    }
    if (meaning->hints->goal != NULL || mark_with_role(sheet, ROLE_GOAL) == NULL) {
        make_end(meaning, find_open(sheet, usual_goals, 1), ROLE_GOAL);
    }
    /* Several goals are few, and apart or in one small room. Floor and walls are neither. */
    const int few = max_int(FEW_MARKS, sheet->width * sheet->height / CELLS_PER_GOAL);
    Mark *goals = find_open(sheet, goals_in_numbers, few);
    if (goals != NULL && goals->count > 1 && mark_with_role(sheet, ROLE_GOAL) == NULL) {
        const bool has_wall = mark_with_role(sheet, ROLE_WALL) != NULL;
        const bool may_be_wall = glyph_is_in(goals->glyph, "XxBb$") && !has_wall;
        const bool is_wanted = meaning->hints->ends.to.text == NULL &&
                               mark_with_role(sheet, ROLE_START) != NULL &&
                               !evidence_of_clumps(sheet, goals);
        goals->role = !may_be_wall || is_wanted ? ROLE_GOAL : ROLE_UNKNOWN;
    }
}

static Mark *find_lone_mark(const Sheet *sheet, int *count)
{
    Mark *first = NULL;
    *count = 0;
    for (Mark *mark = sheet->marks; mark < sheet->marks + sheet->mark_count; mark++) {
        if (mark_is_open(mark) && mark->number.kind == NUMBER_NONE) {
            const bool may_be_end =
                mark->count == 1 && mark->glyph != 0 && !glyph_is_in(mark->glyph, "?\t;\uFFFD");
            first = first == NULL && may_be_end ? mark : first;
            *count += may_be_end ? 1 : FEW_MARKS;
        }
    }
    return first;
}

void meaning_of_other_ends(Meaning *meaning)
{
    const Sheet *sheet = meaning->sheet;
    const ChosenEnds *chosen = &meaning->hints->ends;
    const bool has_wall = mark_with_role(sheet, ROLE_WALL) != NULL || meaning->hints->wall != NULL;
    const bool has_start = mark_with_role(sheet, ROLE_START) != NULL;
    const bool has_goal =
        mark_with_role(sheet, ROLE_GOAL) != NULL || mark_with_role(sheet, ROLE_PELLET) != NULL;
    /* Where no end is wanted and nothing else is a wall, a lone X is an obstacle. */
    Mark *obstacle = has_wall ? NULL : find_open(sheet, "X*@WO", 1);
    const bool is_chosen =
        evidence_at(sheet, chosen->from) == obstacle || evidence_at(sheet, chosen->to) == obstacle;
    if (obstacle != NULL && !is_chosen && (has_start || chosen->from.text != NULL) &&
        (has_goal || chosen->to.text != NULL)) {
        obstacle->role = ROLE_WALL;
    }
    if (!has_start) {
        make_end(meaning, find_open(sheet, other_starts, 1), ROLE_START);
    }
    if (!has_goal) {
        make_end(meaning, find_open(sheet, other_goals, 1), ROLE_GOAL);
    }
    /* Any other marks that occur once are the ends, if that is just as many as are lacking. */
    int count = 0;
    Mark *lone = find_lone_mark(sheet, &count);
    const bool lacks_start = mark_with_role(sheet, ROLE_START) == NULL;
    const bool lacks_goal = !has_goal && mark_with_role(sheet, ROLE_GOAL) == NULL;
    if (lone != NULL && count == lacks_start + lacks_goal) {
        lone->role = lacks_start ? ROLE_START : ROLE_GOAL;
        make_end(meaning, find_lone_mark(sheet, &count), ROLE_GOAL);
    }
}
