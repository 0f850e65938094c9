/* Just enough of the syntax that programming languages share to find an array in any of them. */
#ifndef LEVEL_LOOSE_TOKEN_H
#define LEVEL_LOOSE_TOKEN_H

#include "base/span.h"

typedef enum {
    TOKEN_END,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_SEMICOLON,
    TOKEN_NEWLINE,
    TOKEN_NAMING, /* = or : */
    TOKEN_STRING,
    TOKEN_ATOM,
} TokenKind;

typedef struct {
    TokenKind kind;
    Span whole;
    Span text; /* without its quotes */
    int line;
} Token;

/* A place in some code, which it borrows. Blanks, commas and comments are passed over. */
typedef struct {
    Span rest;
    int line;
    bool is_in_row;       /* between brackets on one line, where # and % are cells */
    const char *line_end; /* these two are found once a line */
    const char *last_closer;
} Lexer;

Token token_next(Lexer *lexer);

#endif
