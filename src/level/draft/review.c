#include "level/draft/review.h"

#include "base/memory.h"
#include "level/draft/draft.h"
#include "level/draft/spelling.h"

#include <assert.h>
#include <string.h>

static int count_lines(const Buffer *text)
{
    int count = 0;
    for (size_t i = 0; i < text->length; i++) {
        count += text->bytes[i] == '\n';
    }
    return count;
}

/* As they will be in the saved file, so that lint points to the same places as the reader. */
static void number_lines(Level *level)
{
    int line = 1;
    for (size_t i = 0; i < level->header.count; i++) {
        level->header.entries[i].line = line;
        line += count_lines(&level->header.entries[i].typed);
    }
    for (int y = 0; y < level->height; y++) {
        line += count_lines(&level->rows[y].notes);
        level->rows[y].line = line++;
        level->rows[y].length = spelling_row_length(level, y);
    }
}

static void clear_mistaken_tiles(Level *level)
{
    int ghosts = 0;
    for (NodeId node = 0; node < level_size(level); node++) {
        const TileKind kind = level_symbol(level, node)->kind;
        ghosts += kind == TILE_GHOST;
        if (kind == TILE_UNKNOWN || level->tiles[node] == BLANK_TILE ||
            (kind == TILE_GHOST && ghosts > MAX_GHOSTS)) {
            level->tiles[node] = ' ';
        }
    }
}

/* A place in the saved text. A report is in order, so one pass serves all of its problems. */
typedef struct {
    const char *start;
    int line;
    int row; /* the first at or below the line */
} Finger;

static void move_finger(Finger *finger, const Level *level, int line)
{
    for (const char *end; finger->line < line && (end = strchr(finger->start, '\n')) != NULL;) {
        finger->start = end + 1;
        finger->line++;
    }
    while (finger->row < level->height && level->rows[finger->row].line < line) {
        finger->row++;
    }
}

static Mistake trace(const Level *level, Finger finger, const Problem *problem, MistakeKind on_row)
{
    Mistake mistake = {IN_LINE, *problem, {0, 0}, {finger.start, strcspn(finger.start, "\n")}};
    if (finger.row == level->height || level->rows[finger.row].line != problem->line) {
        return mistake;
    }
    const Row *row = &level->rows[finger.row];
    if (on_row == IN_ROW && row->remark.length > 0 && problem->column > row->length) {
        mistake.text = span_skip(mistake.text, mistake.text.length - row->remark.length);
    } else {
        mistake.kind = on_row;
        mistake.tile = (Point){min_int(problem->column, level->width) - 1, finger.row};
    }
    return mistake;
}

static bool comes_after(const Problem *a, const Problem *b)
{
    return a->line != b->line ? a->line > b->line : a->column > b->column;
}

/* A line is mended as a whole, so it is listed once, for the worst that is wrong with it. */
static void add_mistake(Review *review, const Mistake *mistake)
{
    size_t index = review->count;
    for (size_t i = review->count; i > 0; i--) {
        Mistake *other = &review->mistakes[i - 1];
        if (other->problem.line < mistake->problem.line) {
            break;
        }
        if (other->problem.line == mistake->problem.line && other->kind == IN_LINE &&
            mistake->kind == IN_LINE) {
            const bool is_worse = other->problem.severity == SEVERITY_WARNING &&
                                  mistake->problem.severity == SEVERITY_ERROR;
            *other = is_worse ? *mistake : *other;
            return;
        }
        index = comes_after(&other->problem, &mistake->problem) ? i - 1 : index;
    }
    review->mistakes =
        memory_reserve(review->mistakes, &review->capacity, review->count + 1, sizeof *mistake);
    Mistake *slot = &review->mistakes[index];
    memmove(slot + 1, slot, (review->count++ - index) * sizeof *slot);
    *slot = *mistake;
}

static void add_report(Review *review, const Report *report, MistakeKind on_row)
{
    Finger finger = {buffer_string(&review->saved), 1, 0};
    for (size_t i = 0; i < report->count; i++) {
        move_finger(&finger, &review->level, report->problems[i].line);
        const Mistake mistake = trace(&review->level, finger, &report->problems[i], on_row);
        add_mistake(review, &mistake);
    }
}

/* The reader may tell of one cause only once, but each of these needs its own mark. */
static void add_remarks(Review *review)
{
    Report report = {0};
    for (int y = 0; y < review->level.height; y++) {
        const Row *row = &review->level.rows[y];
        if (row->remark.length > 0) {
            report_add(&report, SEVERITY_ERROR, row->line, review->level.width + 1,
                       "a comment cannot follow a row; give it a line of its own");
        }
    }
    add_report(review, &report, IN_ROW);
    report_free(&report);
}

void review_take(Review *review, const Level *draft)
{
    assert(draft->height > 0);
    review_free(review);
    draft_write(draft, &review->saved);
    review->level = level_copy(draft);
    number_lines(&review->level);
    clear_mistaken_tiles(&review->level);
    add_remarks(review);

    Text text;
    Error error;
    Report report = {0};
    if (text_decode(&text, review->saved.bytes, review->saved.length, &error)) {
        Level read;
        draft_read_strictly(&text, &read, &report);
        level_free(&read);
    } else {
        report_add(&report, SEVERITY_ERROR, 1, 1, "%s", error.message);
    }
    add_report(review, &report, IN_ROW);
    review->is_readable = report.errors == 0;
    report_free(&report);
    text_free(&text);
}

void review_add_lint(Review *review, const Report *report)
{
    add_report(review, report, IN_DESIGN);
}

void review_restore_blanks(const Level *draft, Level *level)
{
    assert(level_size(draft) == level_size(level));
    for (NodeId node = 0; node < level_size(level); node++) {
        if (draft->tiles[node] == BLANK_TILE && level->tiles[node] == ' ') {
            level->tiles[node] = BLANK_TILE;
        }
    }
}

static int gravity(const Mistake *mistake)
{
    return mistake->problem.severity == SEVERITY_WARNING ? 0 : (mistake->kind == IN_DESIGN ? 1 : 2);
}

const Mistake *review_worst(const Review *review)
{
    const Mistake *worst = NULL;
    for (size_t i = 0; i < review->count; i++) {
        if (worst == NULL || gravity(&review->mistakes[i]) > gravity(worst)) {
            worst = &review->mistakes[i];
        }
    }
    return worst;
}

void review_free(Review *review)
{
    buffer_free(&review->saved);
    level_free(&review->level);
    free(review->mistakes);
    *review = (Review){0};
}
