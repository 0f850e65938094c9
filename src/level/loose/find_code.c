/* A maze that is written as an array: rows in brackets, or a string for each row. */
#include "level/loose/find.h"

#include "level/loose/cell.h"
#include "level/loose/glyph.h"

#include <string.h>

enum { MOST_LINES_BETWEEN_ROWS = 3 };

/* Brackets with no others inside them. */
typedef struct {
    Line inside;
    int cells;
    int plausible;
} List;

/* Lists that stand side by side. */
typedef struct {
    Block block;
    int depth;
    int widest;
} Run;

static Lexer lexer_of(const Text *text)
{
    return (Lexer){.rest = {buffer_string(&text->lines), text->lines.length}, .line = 1};
}

static bool is_cell(Token token)
{
    return token.kind == TOKEN_ATOM || token.kind == TOKEN_STRING;
}

static void extend(Line *row, Token token)
{
    if (row->number == 0) {
        *row = (Line){token.whole, token.line};
    }
    row->span.length = (size_t)(token.whole.start - row->span.start) + token.whole.length;
}

/* One list holds the whole maze in MATLAB, and often in C: a row ends with a ; or its line. */
static void split_lone_list(Run *run)
{
    const Line list = run->block.rows[0];
    Lexer lexer = cells_of(list.span, SEPARATOR_CODE).lexer;
    lexer.line = list.number;
    run->block.count = 0;
    run->block.weight = 0;
    run->widest = 0;
    Line row = {0};
    int cells = 0;
    for (bool is_over = false; !is_over;) {
        const Token token = token_next(&lexer);
        if (is_cell(token)) {
            extend(&row, token);
            run->widest = max_int(run->widest, ++cells);
        } else if (cells > 0) {
            block_add(&run->block, row);
            row = (Line){0};
            cells = 0;
        }
        is_over = token.kind == TOKEN_END;
    }
}

static void end_run(Run *run, Block *best)
{
    if (run->block.count == 1) {
        split_lone_list(run);
    }
    /* A longer list of pairs is coordinates, such as a path. */
    const int least_width = run->block.count > 3 ? 3 : 2;
    if (run->block.count < 2 || run->widest < least_width) {
        run->block.count = 0;
    }
    block_offer(best, &run->block);
    run->widest = 0;
}

static void add_list(Run *run, Block *best, List list, int depth)
{
    const bool is_row = list.cells > 1 && 2 * list.plausible > list.cells;
    /* With no brackets around them all, only their length says that lists belong together. */
    if (!is_row || depth != run->depth || (depth == 0 && list.cells < run->widest / 2 + 1)) {
        end_run(run, best);
    }
    if (is_row) {
        block_add(&run->block, list.inside);
        run->depth = depth;
        run->widest = max_int(run->widest, list.cells);
    }
}

static bool is_index_of_next_row(const Run *run, List list)
{
    int index = 0;
    return run->block.count > 0 && list.cells == 1 &&
           span_to_int(list.inside.span, run->block.count, run->block.count, &index);
}

/* Each row may be given to a function of its own, as in maze.append([...]). */
static bool ends_call(Token closer)
{
    return closer.whole.start[0] == ')' && closer.whole.start[-1] == ']';
}

static Block find_lists(const Text *text)
{
    Block best = {0};
    Run run = {0};
    List list = {0};
    bool is_in_list = false;
    bool is_next_row = false; /* as in maze[2] = [...] */
    int depth = 0;
    Lexer lexer = lexer_of(text);
    for (Token token; !run.block.is_too_tall && (token = token_next(&lexer)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_OPEN) {
            list = (List){0};
            is_in_list = true;
            depth++;
        } else if (token.kind == TOKEN_CLOSE) {
            depth = max_int(depth - 1, 0);
            is_next_row = is_in_list && is_index_of_next_row(&run, list);
            if (is_in_list && list.cells > 0 && !is_next_row) {
                add_list(&run, &best, list, depth);
            } else if (depth < run.depth && !ends_call(token)) {
                end_run(&run, &best);
            }
            is_in_list = false;
        } else if (token.kind == TOKEN_NAMING && !is_next_row) {
            is_in_list = false;
            end_run(&run, &best);
        } else if (is_in_list && is_cell(token)) {
            extend(&list.inside, token);
            list.cells++;
            list.plausible += cell_is_plausible(token.text);
        }
    }
    end_run(&run, &best);
    block_free(&run.block);
    best.separator = SEPARATOR_CODE;
    return best;
}

static void end_strings(Block *run, Block *best)
{
    run->count = run->count > 1 ? run->count : 0;
    block_offer(best, run);
}

/* A string holds several rows if it has \n in it. */
static void add_string(Block *run, Block *best, Token token)
{
    for (Span rest = token.text; rest.length > 0;) {
        Span row = {rest.start, 0};
        while (row.length < rest.length && !span_starts_with(span_skip(rest, row.length), "\\n")) {
            row.length++;
        }
        rest = span_skip(rest, row.length + 2);
        const bool is_like_last = run->count > 0 && row.length > 0 &&
                                  run->rows[run->count - 1].span.length == row.length &&
                                  run->rows[run->count - 1].span.start[0] == row.start[0];
        if (glyph_count(row) > 1 && (is_like_last || cell_find_prose(row) == NULL)) {
            block_add(run, (Line){row, token.line});
        } else if (row.length > 0) {
            end_strings(run, best);
        }
    }
}

static Block find_strings(const Text *text)
{
    Block best = {0};
    Block run = {0};
    Token previous = {0};
    int last_line = 0;
    int depth = 0;
    Lexer lexer = lexer_of(text);
    for (Token token; !run.is_too_tall && (token = token_next(&lexer)).kind != TOKEN_END;) {
        depth = max_int(0, depth + (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE));
        /* maze[1] = and maze += go on with the same maze. */
        const bool names_another = token.kind == TOKEN_NAMING && previous.kind != TOKEN_CLOSE &&
                                   !span_is(previous.whole, "+");
        if (names_another || token.line > last_line + MOST_LINES_BETWEEN_ROWS + 1) {
            end_strings(&run, &best);
        }
        if (token.kind == TOKEN_STRING && depth == 0 && token.line == last_line &&
            !span_is(previous.whole, "+")) {
            /* These are the quoted cells of a spreadsheet. */
            run.count = 0;
            end_strings(&run, &best);
        } else if (token.kind == TOKEN_STRING) {
            add_string(&run, &best, token);
            last_line = token.line;
        }
        previous = token;
    }
    end_strings(&run, &best);
    block_free(&run);
    return best;
}

Block find_in_code(const Text *text)
{
    const char *bytes = buffer_string(&text->lines);
    Block lists = strpbrk(bytes, "[{(") != NULL ? find_lists(text) : (Block){0};
    Block strings = strpbrk(bytes, "\"'") != NULL ? find_strings(text) : (Block){0};
    const bool is_lists = lists.weight >= strings.weight;
    block_free(is_lists ? &strings : &lists);
    Block block = is_lists ? lists : strings;
    block.is_in_code = true;
    return block;
}
