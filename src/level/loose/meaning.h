/* The last step: what each mark on a sheet stands for. */
#ifndef LEVEL_LOOSE_MEANING_H
#define LEVEL_LOOSE_MEANING_H

#include "level/hints.h"
#include "level/loose/sheet.h"

/* Borrows all that it points to. */
typedef struct {
    Sheet *sheet;
    const Hints *hints;
    const Text *text;
    Report *report;
    const char *reason; /* for a wall that had to be worked out, such as "by the border" */
} Meaning;

/* Gives every mark a role, or else reports one error. */
void meaning_settle(Meaning *meaning);

/* The parts of that, each of which gives roles only to marks that have none yet. */
void meaning_of_hints(Meaning *meaning);
void meaning_of_usual_ends(Meaning *meaning);
void meaning_of_other_ends(Meaning *meaning);
void meaning_of_numbers(Meaning *meaning);

/* Which of two marks is the wall, by the chosen ends, the border or the marked ends; or NULL. */
Mark *evidence_of_wall(Meaning *meaning, Mark *usual_wall, Mark *usual_floor);

/* Whether a mark runs all round the edge, but for a few gaps, and is thin as a wall is. */
bool evidence_of_border(const Sheet *sheet, const Mark *mark);

/* Whether two cells with this mark lie side by side. */
bool evidence_of_clumps(const Sheet *sheet, const Mark *mark);

/* The mark at a chosen end, or NULL if there is none. */
Mark *evidence_at(const Sheet *sheet, ChosenEnd end);

/* The first mark in use that has the role, or NULL. */
static inline Mark *mark_with_role(const Sheet *sheet, Role role)
{
    for (int i = 0; i < sheet->mark_count; i++) {
        if (sheet->marks[i].role == role && sheet->marks[i].count > 0) {
            return &sheet->marks[i];
        }
    }
    return NULL;
}

static inline bool mark_is_open(const Mark *mark)
{
    return mark != NULL && mark->role == ROLE_UNKNOWN && mark->count > 0;
}

/* Reports a problem where a written mark first appears. */
void meaning_report(const Meaning *meaning, Severity severity, const Mark *mark, const char *format,
                    ...) PRINTF_LIKE(4, 5);

#endif
