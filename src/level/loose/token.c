#include "level/loose/token.h"

#include "base/ascii.h"

#include <string.h>

static void advance(Lexer *lexer, size_t count)
{
    lexer->rest = span_skip(lexer->rest, count);
}

static void measure_line(Lexer *lexer)
{
    const char *end = lexer->rest.start + lexer->rest.length;
    const char *at = lexer->rest.start;
    lexer->last_closer = at;
    for (; at < end && *at != '\n'; at++) {
        lexer->last_closer = *at == ']' || *at == '}' || *at == ')' ? at : lexer->last_closer;
    }
    lexer->line_end = at;
}

static size_t left_in_line(const Lexer *lexer)
{
    return (size_t)(lexer->line_end - lexer->rest.start);
}

static void skip_block_comment(Lexer *lexer)
{
    for (advance(lexer, 2); lexer->rest.length > 0 && !span_starts_with(lexer->rest, "*/");) {
        lexer->line += lexer->rest.start[0] == '\n';
        advance(lexer, 1);
    }
    advance(lexer, 2);
}

static bool skip_filler(Lexer *lexer)
{
    const char byte = lexer->rest.start[0];
    const bool quotes_list = byte == '\'' && span_starts_with(lexer->rest, "'(("); /* in Lisp */
    if (byte == ' ' || byte == '\t' || byte == ',' || quotes_list) {
        advance(lexer, 1);
    } else if (byte == '/' && span_starts_with(lexer->rest, "/*")) {
        skip_block_comment(lexer);
    } else if (((byte == '#' || byte == '%') && !lexer->is_in_row) ||
               (byte == '/' && span_starts_with(lexer->rest, "//"))) {
        advance(lexer, left_in_line(lexer));
    } else if (left_in_line(lexer) == 3 && lexer->rest.length > 3 &&
               span_starts_with(lexer->rest, "...")) {
        /* MATLAB's way to go on with a row. */
        advance(lexer, 4);
        lexer->line++;
    } else {
        return false;
    }
    return true;
}

/* With both quotes. One that is never closed takes the rest of its line. */
static size_t quoted_length(const Lexer *lexer, bool *is_closed)
{
    const char *text = lexer->rest.start;
    const size_t most = left_in_line(lexer);
    size_t length = 1;
    while (length < most && text[length] != text[0]) {
        length += text[length] == '\\' ? 2 : 1;
    }
    *is_closed = length < most;
    return *is_closed ? length + 1 : most;
}

static size_t atom_length(Span rest)
{
    size_t length = 1;
    for (; length < rest.length; length++) {
        const char byte = rest.start[length];
        const bool is_apostrophe = byte == '\'' && length > 1; /* as in Ann's, but not L'#' */
        if (!ascii_is_digit((uint8_t)byte) && !is_apostrophe &&
            strchr(" \t\n,;=:[]{}()\"'/", byte) != NULL) {
            break;
        }
    }
    return length;
}

static TokenKind kind_of(char byte)
{
    switch (byte) {
    case '[':
    case '{':
    case '(':
        return TOKEN_OPEN;
    case ']':
    case '}':
    case ')':
        return TOKEN_CLOSE;
    case ';':
        return TOKEN_SEMICOLON;
    case '\n':
        return TOKEN_NEWLINE;
    case '=':
    case ':':
        return TOKEN_NAMING;
    case '"':
    case '\'':
        return TOKEN_STRING;
    default:
        return TOKEN_ATOM;
    }
}

Token token_next(Lexer *lexer)
{
    do {
        if (lexer->rest.length == 0) {
            return (Token){TOKEN_END, lexer->rest, lexer->rest, lexer->line};
        }
        if (lexer->line_end == NULL || lexer->line_end < lexer->rest.start) {
            measure_line(lexer);
        }
    } while (skip_filler(lexer));

    const char *start = lexer->rest.start;
    Token token = {kind_of(*start), {start, 1}, {start, 1}, lexer->line};
    if (token.kind == TOKEN_STRING) {
        bool is_closed = false;
        token.whole.length = quoted_length(lexer, &is_closed);
        token.text = is_closed ? (Span){start + 1, token.whole.length - 2} : token.whole;
        token.kind = is_closed ? TOKEN_STRING : TOKEN_ATOM;
    } else if (token.kind == TOKEN_ATOM) {
        token.whole.length = token.text.length = atom_length(lexer->rest);
    } else if (token.kind != TOKEN_SEMICOLON) {
        lexer->is_in_row = token.kind == TOKEN_OPEN && lexer->last_closer > start;
        lexer->line += token.kind == TOKEN_NEWLINE;
    }
    advance(lexer, token.whole.length);
    return token;
}
