/*
 * Turning lines of characters into a level's tiles, for every format that draws its grid that way.
 * The size is checked before any memory is taken for it.
 */
#ifndef LEVEL_FORMATS_ROWS_H
#define LEVEL_FORMATS_ROWS_H

#include "level/formats/format.h"

/* `RowList rows = {0};` is empty. It borrows the lines' text. */
typedef struct {
    Line lines[GRID_MAX_SIDE];
    Buffer *notes; /* the comments above each row */
    size_t notes_capacity;
    Buffer pending_notes;
    int count;
    int widest;
    bool is_too_big;
} RowList;

typedef struct {
    /* The level symbol for a character of the file, or '\0' if it has none. */
    char (*translate)(const void *context, uint32_t character);
    const void *context;
    const char *advice; /* how to mend an unknown tile */
} Alphabet;

/* A `translate` whose context is a string of pairs: a character in capitals, then its symbol. */
char rows_translate_pairs(const void *pairs, uint32_t character);

/* False, with an error, if the row would take the grid past its limit. */
bool rows_add(RowList *rows, Line line, Report *report);

/*
 * Short rows are filled with floor, and long ones are cut. The reading's hints overrule the
 * alphabet. Each unknown character gets one error, however often it occurs.
 */
void rows_build(RowList *rows, int width, const Alphabet *alphabet, const Reading *reading,
                Level *level, Report *report);
void rows_free(RowList *rows);

/* The symbol for a character, given the one that its format has for it, once hints are obeyed. */
char rows_obey_hints(const Hints *hints, uint32_t character, char symbol);

/* Whether the line begins with a wall that the user named, and so is a row whatever it spells. */
bool rows_has_named_wall(Line line, const Hints *hints);

/* The row's length in characters. */
int row_length(Line line);

/* Adds an error if the level has more than MAX_GHOSTS. */
void rows_check_ghosts(const Level *level, Report *report);

/* Blank lines are ignored wherever they are, but one as wide as the grid is probably a row. */
void rows_warn_of_spaced(const Text *text, const RowList *rows, char floor, Report *report);

#endif
