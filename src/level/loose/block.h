/*
 * The first step in reading a loose grid: which pieces of the text are its rows, and what parts
 * each row into cells. A Block owns its list of rows, and the rows borrow from the text.
 */
#ifndef LEVEL_LOOSE_BLOCK_H
#define LEVEL_LOOSE_BLOCK_H

#include "base/files/text.h"
#include "level/loose/token.h"
#include "search/grid.h"

/* A drawing may take several lines for each row of tiles. */
enum { BLOCK_MOST_ROWS = 4 * GRID_MAX_SIDE };

typedef enum {
    SEPARATOR_NONE, /* each character is a cell */
    SEPARATOR_BLANKS,
    SEPARATOR_TAB,
    SEPARATOR_SEMICOLON,
    SEPARATOR_COMMA,
    SEPARATOR_BAR,
    SEPARATOR_CODE,
} Separator;

/* `Block block = {0};` is empty. A line number of 0 means that there is none. */
typedef struct {
    Line *rows;
    int count;
    size_t capacity;
    size_t weight; /* about how much of the text it is */
    Separator separator;
    bool is_too_tall;
    bool is_in_code;
    bool had_labels; /* on its rows or columns */
    bool had_corner; /* the labels of its columns left room for those of its rows */
    int indent;      /* taken off every row */
    int rival_line;  /* where more that looks like a maze was left out */
    int size_line;   /* the first line of numbers above it */
    int size[2];     /* what that line gives, in either order; the second may be 0 */
    int number_line; /* another line of numbers that was left out */
} Block;

void block_add(Block *block, Line row);
void block_drop(Block *block, int index);
void block_free(Block *block);

/* Ends `candidate`, and keeps it in `best` if it is clearly the larger. */
void block_offer(Block *best, Block *candidate);

/* The row that the middle of the block's text lies in, which is seldom a title or a size line. */
Span block_typical_row(const Block *block);

/* A place in a row, which it borrows. */
typedef struct {
    Separator separator;
    Lexer lexer;
    bool is_done;
} Cells;

Cells cells_of(Span row, Separator separator);

/* A cell comes without its quotes and the blanks around it, and may be empty. */
bool cells_next(Cells *cells, Span *cell);
int cells_count(Span row, Separator separator);

#endif
