/*
 * The second step: a rectangle of cells, and a table of the different marks in them. A Sheet owns
 * its arrays, and each mark's text borrows from the file's.
 */
#ifndef LEVEL_LOOSE_SHEET_H
#define LEVEL_LOOSE_SHEET_H

#include "base/files/report.h"
#include "level/loose/block.h"
#include "level/loose/cell.h"

typedef uint16_t MarkId;

/* Every sheet has the first three. MARK_MISSING fills out a short row. */
enum { MARK_BLANK, MARK_MISSING, MARK_LINE, FIRST_WRITTEN_MARK, MOST_MARKS = 2048 };

typedef enum {
    ROLE_UNKNOWN,
    ROLE_WALL,
    ROLE_FLOOR,
    ROLE_COST, /* its number is what it costs to enter */
    ROLE_START,
    ROLE_GOAL,
    ROLE_PELLET,
    ROLE_POWER,
    ROLE_GHOST,
    ROLE_COUNT,
} Role;

typedef struct {
    Span text;      /* where it first appears; 1 and 1.0 are the same mark */
    uint32_t glyph; /* the one character that it is or stands for; or 0 */
    unsigned arms;
    Number number;
    int count;
    Role role;
} Mark;

/* `Sheet sheet = {0};` is empty. */
typedef struct {
    int width;
    int height;
    MarkId *cells; /* row by row */
    int *lines;    /* each row's, in the file */
    Mark *marks;
    int mark_count;
    MarkId *slots; /* a hash table of the marks */
    bool has_too_many_marks;
} Sheet;

/* Fails, with an error, if the block is far past the limit on a grid's size. */
bool sheet_cut(Sheet *sheet, const Block *block, Report *report);
void sheet_free(Sheet *sheet);

/* Gives the sheet new, blank cells, and returns it as it was. End with sheet_end_redraw. */
Sheet sheet_redraw(Sheet *sheet, int width, int height);
void sheet_end_redraw(Sheet *sheet, Sheet *old);

/* Keeps `width` x `height` cells from `origin`, taking one column in each `step`. */
void sheet_crop(Sheet *sheet, Point origin, int width, int height, int step);

/* Always false, like error_set. */
bool sheet_refuse_size(Report *report, int line, bool is_too_wide);

static inline MarkId *sheet_cell(const Sheet *sheet, int x, int y)
{
    return &sheet->cells[(size_t)y * (size_t)sheet->width + (size_t)x];
}

static inline Mark *sheet_mark(const Sheet *sheet, int x, int y)
{
    return &sheet->marks[*sheet_cell(sheet, x, y)];
}

static inline bool sheet_is_blank(const Sheet *sheet, int x, int y)
{
    return *sheet_cell(sheet, x, y) <= MARK_MISSING;
}

/* The mark for a character, if any cell holds it; or NULL. */
Mark *sheet_find(const Sheet *sheet, uint32_t glyph);

#endif
