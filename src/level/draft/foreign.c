#include "level/draft/foreign.h"

#include "base/utf8.h"
#include "level/draft/spelling.h"
#include "level/formats/clues.h"

#include <string.h>

enum { MOST_UNKNOWN_KINDS = 8 };

/* Or 0, past the end. */
static uint32_t character_in(Span row, int column)
{
    const char *at = row.start;
    uint32_t character = 0;
    for (int i = 0; i < column; i++) {
        character = at < row.start + row.length ? utf8_next(&at) : 0;
    }
    return character;
}

static void restore_in_row(Level *draft, int y, Span row, uint32_t unknown, char tile)
{
    const char *at = row.start;
    for (int x = 0; x < draft->width && at < row.start + row.length; x++) {
        if (utf8_next(&at) == unknown) {
            *level_tile(draft, (Point){x, y}) = tile;
        }
    }
}

/* The reader left floor wherever the character was, and need not have reported each. */
static bool restore_tiles(const Text *text, Level *draft, uint32_t unknown)
{
    Legend *legend = &draft->header.legend;
    const char tile = (char)(unknown != 0 && unknown != ';' ? spelling_tile(legend, unknown) : 0);
    if (tile == '\0' || legend_get(legend, tile)->kind != TILE_UNKNOWN) {
        return false;
    }
    if (memchr(draft->tiles, tile, level_size(draft)) != NULL) {
        return true;
    }
    int y = 0;
    for (Line line = {0}; y < draft->height && text_next_line(text, &line);) {
        if (draft->rows[y].line == line.number) {
            restore_in_row(draft, y++, span_trim(line.span), unknown, tile);
        }
    }
    return true;
}

/* With many kinds, it is hardly in that format, and some may have gone unreported. */
static bool has_few_unknown_kinds(const Level *draft)
{
    bool is_seen[LEGEND_SIZE] = {false};
    int kinds = 0;
    for (NodeId node = 0; node < level_size(draft); node++) {
        bool *seen = &is_seen[(uint8_t)draft->tiles[node]];
        kinds += !*seen && level_symbol(draft, node)->kind == TILE_UNKNOWN;
        *seen = true;
    }
    return kinds <= MOST_UNKNOWN_KINDS;
}

static bool restore(const Text *text, Level *draft, Line line, int column)
{
    for (int y = 0; y < draft->height; y++) {
        if (draft->rows[y].line == line.number) {
            return column <= draft->width && *level_tile(draft, (Point){column - 1, y}) != '#' &&
                   restore_tiles(text, draft, character_in(span_trim(line.span), column));
        }
    }
    Buffer comment = {0};
    buffer_add(&comment, "; ");
    buffer_add_bytes(&comment, line.span.start, line.span.length);
    header_add_note(&draft->header, span_of(buffer_string(&comment)));
    buffer_free(&comment);
    return clue_has_words(line);
}

bool foreign_draft(const Source *source, Level *draft)
{
    const Report *report = &source->report;
    /* A format with no suffix was guessed at, and then its errors may be doubts about the guess. */
    if (source->format->suffix == NULL || source->format->name == NULL ||
        source->level.width == 0 || source->level.columns_per_tile != 1 ||
        report->errors > REPORT_LIMIT) {
        return false;
    }
    *draft = level_copy(&source->level);
    bool is_whole = true;
    Line line = {0};
    for (size_t i = 0; is_whole && i < report->count; i++) {
        const Problem *problem = &report->problems[i];
        while (line.number < problem->line && text_next_line(&source->text, &line)) {
        }
        is_whole =
            problem->severity == SEVERITY_WARNING ||
            (line.number == problem->line && restore(&source->text, draft, line, problem->column));
    }
    is_whole = is_whole && has_few_unknown_kinds(draft);
    if (!is_whole) {
        level_free(draft);
    }
    return is_whole;
}
