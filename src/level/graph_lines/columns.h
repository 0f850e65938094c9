/* A spreadsheet's heading, which says what each column of an edge list holds. */
#ifndef LEVEL_GRAPH_LINES_COLUMNS_H
#define LEVEL_GRAPH_LINES_COLUMNS_H

#include "level/graph_lines/statement.h"

typedef enum { COLUMN_FROM, COLUMN_TO, COLUMN_COST, COLUMN_ONE_WAY, COLUMN_COUNT } Column;

/* `Columns columns = {0};` leaves every row to speak for itself. */
typedef struct {
    char delimiter;
    int at[COLUMN_COUNT]; /* from 1; 0 if there is none */
    Span unread;          /* the title of the first column that is not used, if any */
    bool is_usual;        /* from, to and cost, in that order, and no more */
    Span rival;           /* the title of a second that could be the cost, if any */
} Columns;

/* Whether it is a word for H, such as "heuristic". */
bool columns_names_estimates(Span title);

/* False, and no change, unless the line is a heading. */
bool columns_read_heading(Columns *columns, Span line);

/* False if the row does not fill the columns; it may be part of another table. */
bool columns_read_row(const Columns *columns, Span line, Statement *statement);

#endif
