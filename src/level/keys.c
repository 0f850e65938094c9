#include "level/keys.h"

enum { MOST_PAR_SECONDS = 3600 };

static bool set_format(Header *header, const KeyRow *row, Span value, Error *error)
{
    uint64_t format = 0;
    if (!span_to_u64(value, &format) || format == 0) {
        return error_set(error, "%s is a whole number, not '%.*s'; write format: %d", row->name,
                         SPAN_SHOWN(value), header->format);
    }
    header->is_too_new = format > LEVEL_FORMAT;
    if (header->is_too_new) {
        return error_set(error,
                         "format %" PRIu64 " is newer than this hauntpath, which reads format %d; "
                         "upgrade hauntpath to open it",
                         format, LEVEL_FORMAT);
    }
    header->stated_format = (int)format;
    header->format = max_int(header->format, header->stated_format);
    return true;
}

static void show_format(const Header *header, const KeyRow *row, Buffer *out)
{
    (void)row;
    buffer_printf(out, "%d", header->format);
}

static bool set_text(Header *header, const KeyRow *row, Span value, Error *error)
{
    return span_copy(value, (char *)header + row->field, HEADER_TEXT_SIZE) ||
           error_set(error, "this %s is too long; keep it under %d bytes", row->name,
                     HEADER_TEXT_SIZE);
}

static void show_text(const Header *header, const KeyRow *row, Buffer *out)
{
    buffer_add(out, (const char *)header + row->field);
}

static Names wrap_choices(void)
{
    return (Names){{"no", "yes"}};
}

static bool set_wrap(Header *header, const KeyRow *row, Span value, Error *error)
{
    return span_to_bool(value, &header->wraps) ||
           error_set(error, "%s is yes or no, not '%.*s'", row->name, SPAN_SHOWN(value));
}

static void show_wrap(const Header *header, const KeyRow *row, Buffer *out)
{
    buffer_add(out, row->choices().at[header->wraps]);
}

static Names purpose_choices(void)
{
    return (Names){
        {[PURPOSE_GAME] = "game", [PURPOSE_SEARCH] = "search", [PURPOSE_PUZZLE] = "puzzle"}};
}

static bool set_purpose(Header *header, const KeyRow *row, Span value, Error *error)
{
    int purpose = (int)header->purpose;
    const bool is_good = keyword_parse(row->choices().at, value, row->name, &purpose, error);
    header->purpose = (Purpose)purpose;
    header->format = max_int(header->format, purpose == PURPOSE_PUZZLE ? 2 : FIRST_FORMAT);
    return is_good;
}

static void show_purpose(const Header *header, const KeyRow *row, Buffer *out)
{
    buffer_add(out, row->choices().at[header->purpose]);
}

static Names palette_choices(void)
{
    static const char *const names[PALETTE_COUNT + 1] = {"indigo", "moss",  "clay",
                                                         "plum",   "slate", "sand"};
    return names_of_list(names);
}

static bool set_palette(Header *header, const KeyRow *row, Span value, Error *error)
{
    return keyword_parse(row->choices().at, value, row->name, &header->palette, error);
}

static void show_palette(const Header *header, const KeyRow *row, Buffer *out)
{
    buffer_add(out, row->choices().at[header->palette]);
}

/* With nothing after the colon, it is left to the usual. */
static bool set_number(Header *header, const KeyRow *row, Span value, int low, int high)
{
    int *number = (int *)(void *)((char *)header + row->field);
    *number = UNSET;
    return value.length == 0 || span_to_int(value, low, high, number);
}

static void show_number(const Header *header, const KeyRow *row, Buffer *out)
{
    const int number = *(const int *)(const void *)((const char *)header + row->field);
    if (number != UNSET) {
        buffer_printf(out, "%d", number);
    }
}

static bool set_mud(Header *header, const KeyRow *row, Span value, Error *error)
{
    return set_number(header, row, value, 0, MAX_MUD) ||
           error_set(error, "mud is a number of patches from 0 to %d, not '%.*s'", MAX_MUD,
                     SPAN_SHOWN(value));
}

static bool set_par(Header *header, const KeyRow *row, Span value, Error *error)
{
    return set_number(header, row, value, 1, MOST_PAR_SECONDS) ||
           error_set(error, "par is a whole number of seconds from 1 to %d, not '%.*s'",
                     MOST_PAR_SECONDS, SPAN_SHOWN(value));
}

#define TEXT(member) set_text, show_text, offsetof(Header, member)

const KeyRow key_rows[KEY_OF_NOTES] = {
    [KEY_OF_FORMAT] = {"format", 1, false, set_format, show_format, 0, NULL, NULL},
    [KEY_OF_NAME] = {"name", 1, true, TEXT(name), NULL, "Shown in the title bar."},
    [KEY_OF_INTRO] = {"intro", 1, true, TEXT(intro), NULL,
                      "One line, shown before the first move."},
    [KEY_OF_WRAP] = {"wrap", 1, false, set_wrap, show_wrap, 0, wrap_choices,
                     "Joins opposite edges, so that gaps in the border become tunnels."},
    [KEY_OF_PURPOSE] = {"purpose", 1, false, set_purpose, show_purpose, 0, purpose_choices,
                        "A game is a chase. A search is only a map. A puzzle has one life and no "
                        "clock, and is solved as you draw it."},
    [KEY_OF_TILE] = {.name = "tile", .format = 1},
    [KEY_OF_GHOST] = {.name = "ghost", .format = 1},
    [KEY_OF_CHAPTER] = {"chapter", 2, true, TEXT(chapter), NULL,
                        "The group of levels or puzzles that it belongs to."},
    [KEY_OF_PALETTE] = {"palette", 2, false, set_palette, show_palette, 0, palette_choices,
                        "The colour of the walls."},
    [KEY_OF_MUD] = {"mud", 2, false, set_mud, show_number, offsetof(Header, mud), NULL,
                    "Patches a life, from 0 to 3. Empty for 3 in a game, and none in a puzzle."},
    [KEY_OF_PAR] = {"par", 2, false, set_par, show_number, offsetof(Header, par_seconds), NULL,
                    "Seconds for a gold medal. Leave it empty in a puzzle, where the solver finds "
                    "the par."},
    [KEY_OF_HINT] = {"hint", 2, true, TEXT(hint), NULL, "Shown when the player asks for it."},
    [KEY_OF_IDEA] = {"idea", 2, true, TEXT(idea), NULL,
                     "One sentence, shown after a win, that names the idea."},
    [KEY_OF_SEE] = {"see", 2, false, TEXT(see), NULL,
                    "The built-in lesson that teaches the idea, such as g-plus-h."},
};

Names header_key_names(void)
{
    return NAMES_OF(key_rows);
}
