#include "level/draft/foreign.h"

#include "base/utf8.h"
#include "level/draft/spelling.h"
#include "level/formats/clues.h"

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

/* The reader left floor for each, and reported only the first of a run. */
static bool restore_tiles(Level *draft, int y, Span row, int column)
{
    Legend *legend = &draft->header.legend;
    const uint32_t unknown = character_in(row, column);
    const char tile = (char)(unknown != 0 && unknown != ';' ? spelling_tile(legend, unknown) : 0);
    if (tile == '\0' || column > draft->width || legend_get(legend, tile)->kind != TILE_UNKNOWN ||
        *level_tile(draft, (Point){column - 1, y}) == '#') {
        return false;
    }
    const char *at = row.start;
    for (int x = 0; x < draft->width && at < row.start + row.length; x++) {
        char *place = level_tile(draft, (Point){x, y});
        *place = (char)(utf8_next(&at) == unknown ? tile : *place);
    }
    return true;
}

static bool restore(Level *draft, Line line, int column)
{
    for (int y = 0; y < draft->height; y++) {
        if (draft->rows[y].line == line.number) {
            return restore_tiles(draft, y, span_trim(line.span), column);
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
        is_whole = problem->severity == SEVERITY_WARNING ||
                   (line.number == problem->line && restore(draft, line, problem->column));
    }
    if (!is_whole) {
        level_free(draft);
    }
    return is_whole;
}
