#include "level/formats/rows.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "level/loose/glyph.h"

enum { MOST_STRANGERS = 16 };

/* A character that is no tile, and where it first appears. */
typedef struct {
    uint32_t character;
    int line;
    int column;
    int count;
} Stranger;

typedef struct {
    Stranger at[MOST_STRANGERS];
    int count;
} Strangers;

char rows_translate_pairs(const void *pairs, uint32_t character)
{
    for (const char *pair = pairs; *pair != '\0' && character < LEGEND_SIZE; pair += 2) {
        if (ascii_upper(character) == (uint8_t)pair[0]) {
            return pair[1];
        }
    }
    return '\0';
}

int row_length(Line line)
{
    return line_column(line, line.span.start + line.span.length) - 1;
}

bool rows_add(RowList *rows, Line line, Report *report)
{
    const int length = row_length(line);
    if (rows->count == GRID_MAX_SIDE || length > GRID_MAX_SIDE) {
        const bool too_wide = length > GRID_MAX_SIDE;
        report_add(report, SEVERITY_ERROR, line.number, too_wide ? GRID_MAX_SIDE + 1 : 1,
                   "the grid is too %s; the limit is %d x %d tiles", too_wide ? "wide" : "tall",
                   GRID_MAX_SIDE, GRID_MAX_SIDE);
        rows->is_too_big = true;
        return false;
    }
    rows->notes =
        memory_reserve(rows->notes, &rows->notes_capacity, (size_t)rows->count + 1, sizeof(Buffer));
    rows->notes[rows->count] = rows->pending_notes;
    rows->pending_notes = (Buffer){0};
    rows->lines[rows->count++] = line;
    rows->widest = max_int(rows->widest, length);
    return true;
}

static bool is_named(uint32_t character, const char *hint)
{
    return hint != NULL && glyph_is_in(character, hint);
}

char rows_obey_hints(const Hints *hints, uint32_t character, char symbol)
{
    if (is_named(character, hints->start)) {
        return 'P';
    }
    if (is_named(character, hints->goal)) {
        return 'X';
    }
    if (is_named(character, hints->wall)) {
        return '#';
    }
    const bool is_overruled = (hints->start != NULL && ascii_upper((uint8_t)symbol) == 'P') ||
                              (hints->goal != NULL && ascii_upper((uint8_t)symbol) == 'X');
    return (char)(is_overruled ? ' ' : symbol);
}

bool rows_has_named_wall(Line line, const Hints *hints)
{
    Span row = span_trim(line.span);
    return is_named(glyph_next(&row), hints->wall);
}

static void note_stranger(Strangers *strangers, Stranger met)
{
    int i = 0;
    while (i < strangers->count && strangers->at[i].character != met.character) {
        i++;
    }
    if (i < strangers->count) {
        strangers->at[i].count++;
    } else if (i < MOST_STRANGERS) {
        strangers->at[strangers->count++] = met;
    }
}

static void report_stranger(Stranger stranger, const Alphabet *alphabet, Report *report)
{
    const uint32_t character = stranger.character;
    const uint32_t other_case = ascii_is_letter(character) ? character ^ ('a' ^ 'A') : 0;
    Buffer message = {0};
    if (glyph_objection(character) != NULL) {
        buffer_add(&message, glyph_objection(character));
    } else if (character == ';') {
        buffer_add(&message, "a comment cannot follow a row of tiles; give it a line of its own");
    } else if (other_case != 0 && alphabet->translate(alphabet->context, other_case) != '\0') {
        buffer_printf(&message,
                      "unknown tile '%c'; a declared letter keeps its case, so write '%c'",
                      (char)character, (char)other_case);
    } else {
        Buffer tile = {0};
        utf8_add(&tile, character);
        buffer_printf(&message, "unknown tile '%s'; %s", buffer_string(&tile), alphabet->advice);
        if (stranger.count > 1) {
            buffer_printf(&message, "; if it is a wall, give --wall '%s'", buffer_string(&tile));
        }
        buffer_free(&tile);
    }
    if (stranger.count > 1) {
        buffer_printf(&message, " (it occurs %d times)", stranger.count);
    }
    report_add(report, SEVERITY_ERROR, stranger.line, stranger.column, "%s",
               buffer_string(&message));
    buffer_free(&message);
}

/* A map has many tiles of few kinds, so each ASCII character is looked up only once. */
typedef struct {
    const Alphabet *alphabet;
    const Hints *hints;
    char known[LEGEND_SIZE];
} Translator;

static char translate(Translator *translator, uint32_t character)
{
    if (character < LEGEND_SIZE && translator->known[character] != '\0') {
        return translator->known[character];
    }
    const Alphabet *alphabet = translator->alphabet;
    const char symbol = rows_obey_hints(translator->hints, character,
                                        alphabet->translate(alphabet->context, character));
    if (character < LEGEND_SIZE) {
        translator->known[character] = symbol;
    }
    return symbol;
}

static void build_row(Line line, int y, Translator *translator, Level *level, Strangers *strangers)
{
    const char *cursor = line.span.start;
    const int width = level->width;
    char *tiles = level->tiles + (size_t)y * (size_t)width;
    uint32_t previous = 0;
    int x = 0;
    for (; *cursor != '\n' && previous != ';'; x++) {
        const uint32_t character = utf8_next(&cursor);
        const char symbol = translate(translator, character);
        if (symbol == '\0') {
            note_stranger(strangers, (Stranger){character, line.number, x + 1, 1});
        } else if (x < width) {
            tiles[x] = symbol;
        }
        previous = character;
    }
    level->rows[y].line = line.number;
    level->rows[y].length = min_int(x, level->width);
}

void rows_check_ghosts(const Level *level, Report *report)
{
    NodeId ghost = level_find(level, TILE_GHOST, 0);
    for (int count = 1; ghost != NO_NODE && count <= MAX_GHOSTS; count++) {
        ghost = level_find(level, TILE_GHOST, ghost + 1);
    }
    if (ghost != NO_NODE) {
        level_report(level, report, SEVERITY_ERROR, ghost,
                     "too many ghosts: there are %d, and the limit is %d",
                     level_count(level, TILE_GHOST), MAX_GHOSTS);
    }
}

void rows_build(RowList *rows, int width, const Alphabet *alphabet, const Reading *reading,
                Level *level, Report *report)
{
    Strangers strangers = {0};
    Translator translator = {alphabet, reading->hints, {0}};
    level_resize(level, width, rows->count);
    for (int y = 0; y < rows->count; y++) {
        build_row(rows->lines[y], y, &translator, level, &strangers);
        level->rows[y].notes = rows->notes[y];
        rows->notes[y] = (Buffer){0};
    }
    for (int i = 0; i < strangers.count; i++) {
        report_stranger(strangers.at[i], alphabet, report);
    }
    buffer_add(&level->closing_notes, buffer_string(&rows->pending_notes));
    rows_check_ghosts(level, report);
}

void rows_free(RowList *rows)
{
    for (int y = 0; y < rows->count; y++) {
        buffer_free(&rows->notes[y]);
    }
    free(rows->notes);
    buffer_free(&rows->pending_notes);
}

void rows_warn_of_spaced(const Text *text, const RowList *rows, char floor, Report *report)
{
    for (int i = 0; i < text->spaced_count; i++) {
        const SpacedLine spaced = text->spaced[i];
        if (spaced.width == (size_t)rows->widest && spaced.number > rows->lines[0].number &&
            spaced.number < rows->lines[rows->count - 1].number) {
            report_add(report, SEVERITY_WARNING, spaced.number, 1,
                       "a line of spaces alone is ignored; for a row of floor, write %c instead",
                       floor);
        }
    }
}
