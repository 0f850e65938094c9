#include "cli/commands/options.h"

#include "game/bots/solver.h"
#include "level/formats/format.h"
#include "tutor/starters/starter.h"

#include <assert.h>
#include <string.h>

Arguments arguments_default(void)
{
    return (Arguments){.seed = 1,
                       .ticks = UINT64_MAX,
                       .at_step = UINT64_MAX,
                       .hints = no_hints,
                       .most_states = USUAL_STATES,
                       .difficulty = DIFFICULTY_NORMAL,
                       .search = options_default(),
                       .trace = TRACE_NONE,
                       .recipe = {STYLE_ARCADE, 0, 0, 0, UNSET},
                       .scen_has_diagonals = true};
}

static void *field_of(Arguments *arguments, const Option *option)
{
    return (char *)arguments + option->field;
}

static bool read_flag(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    (void)text;
    (void)error;
    *(bool *)field_of(arguments, option) = true;
    return true;
}

static bool read_text(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    (void)error;
    *(const char **)field_of(arguments, option) = text;
    return true;
}

static bool read_number(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    return span_to_u64(span_of(text), field_of(arguments, option)) ||
           error_set(error, "--%s takes a whole number from 0 up, not '%.*s'", option->name,
                     SPAN_SHOWN(span_of(text)));
}

static bool read_end(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    (void)error;
    *(ChosenEnd *)field_of(arguments, option) = endpoints_choose(text);
    return true;
}

static bool read_other_goal(Arguments *arguments, const Option *option, const char *text,
                            Error *error)
{
    ChosenEnds *ends = &arguments->hints.ends;
    if (ends->other_count == MAX_GOALS - 1) {
        return error_set(error, "--%s can be given at most %d times", option->name, MAX_GOALS - 1);
    }
    ends->others[ends->other_count++] = endpoints_choose(text);
    return true;
}

static Names reading_choices(void)
{
    return (Names){{[READ_AS_GRID] = "grid", [READ_AS_GRAPH] = "graph"}};
}

static bool read_reading(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    int index = 0;
    const bool is_good =
        keyword_parse(option->choices().at, span_of(text), "kind of file", &index, error);
    arguments->hints.read_as = (ReadAs)index;
    return is_good;
}

static bool read_search(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    const SearchOption *search = option->search;
    return search->set(&arguments->search, span_of(search->value != NULL ? text : search->implied),
                       error);
}

static Names trace_choices(void)
{
    return (Names){{[TRACE_TABLE] = "table", [TRACE_JSONL] = "jsonl"}};
}

static bool read_trace(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    int index = 0;
    const bool is_good =
        keyword_parse(option->choices().at, span_of(text), option->name, &index, error);
    arguments->trace = (TraceStyle)index;
    return is_good;
}

static Names difficulty_choices(void)
{
    return names_of_list(difficulty_names);
}

static bool read_difficulty(Arguments *arguments, const Option *option, const char *text,
                            Error *error)
{
    int index = 0;
    const bool is_good =
        keyword_parse(option->choices().at, span_of(text), option->name, &index, error);
    arguments->difficulty = (Difficulty)index;
    return is_good;
}

static Names style_choices(void)
{
    return NAMES_OF(level_styles);
}

static bool read_style(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    int index = 0;
    const bool is_good =
        keyword_parse(option->choices().at, span_of(text), option->name, &index, error);
    arguments->recipe.style = (LevelStyle)index;
    return is_good;
}

static bool read_size(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    Recipe *recipe = &arguments->recipe;
    const char times = strchr(text, 'X') != NULL ? 'X' : 'x';
    return span_to_pair(span_of(text), times, GENERATE_MIN_SIDE, GRID_MAX_SIDE, &recipe->width,
                        &recipe->height) ||
           error_set(error, "--%s takes WxH, each from %d to %d, like 31x17, not '%.*s'",
                     option->name, GENERATE_MIN_SIDE, GRID_MAX_SIDE, SPAN_SHOWN(span_of(text)));
}

static bool read_ghosts(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    return span_to_int(span_of(text), 0, MAX_GHOSTS, &arguments->recipe.ghosts) ||
           error_set(error, "--%s takes 0 to %d, not '%.*s'", option->name, MAX_GHOSTS,
                     SPAN_SHOWN(span_of(text)));
}

static bool read_states(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    return span_to_int(span_of(text), 1, MOST_STATES, &arguments->most_states) ||
           error_set(error, "--%s takes 1 to %d, not '%.*s'", option->name, MOST_STATES,
                     SPAN_SHOWN(span_of(text)));
}

static Names moves_choices(void)
{
    return search_option_named(span_of("moves"))->choices();
}

static bool read_scen_moves(Arguments *arguments, const Option *option, const char *text,
                            Error *error)
{
    const bool is_good =
        options_set(&arguments->search, span_of(option->name), span_of(text), error);
    arguments->scen_has_diagonals = arguments->search.moves.diagonals;
    return is_good;
}

static Names starter_choices(void)
{
    return names_of_list(starter_languages);
}

#define INTO(reader, member) .read = (reader), .field = offsetof(Arguments, member)

static const Option own_options[] = {
    {"from", "PLACE", TAKES_ENDS, "the start: X,Y, or a name in a graph (default: P)",
     INTO(read_end, hints.ends.from)},
    {"to", "PLACE", TAKES_ENDS, "the goal (default: X, or the only pellet)",
     INTO(read_end, hints.ends.to)},
    {"or", "PLACE", TAKES_ENDS, "another goal; the search ends at the cheapest", read_other_goal,
     .release = 2},
    {"json", NULL, TAKES_SOLVE | TAKES_PROGRESS | TAKES_JUDGE, "print the result as JSON",
     INTO(read_flag, json)},
    {"trace", "table|jsonl", TAKES_SOLVE, "print every step, for people or for programs",
     read_trace, .choices = trace_choices},
    {"draw", NULL, TAKES_SOLVE, "print the maze with its path", INTO(read_flag, draw),
     .release = 2},
    {"svg", NULL, TAKES_SOLVE, "print a figure of the search", INTO(read_flag, svg), .release = 2},
    {"at-step", "N", TAKES_SOLVE, "the step that the figure shows (default: the end)",
     INTO(read_number, at_step), .release = 2},
    {"worksheet", NULL, TAKES_SOLVE, "print an exercise, whose key is --trace table",
     INTO(read_flag, worksheet), .release = 2},
    {"populate", NULL, TAKES_CONVERT, "add a player, pellets and ghosts, to make it a game",
     INTO(read_flag, populate), .release = 2},
    {"graphs", NULL, TAKES_JUDGE, "set graphs with one-way edges, not grids",
     INTO(read_flag, graphs), .release = 2},
    {"save", "FILE", TAKES_JUDGE, "where to save a failed problem, as a level",
     INTO(read_text, save), .release = 2},
    {"starter", "c|python", TAKES_JUDGE, "print a program that lacks only the search",
     INTO(read_text, starter), .choices = starter_choices, .release = 2},
    {"seed", "N", TAKES_SEED, "the same seed gives the same result", INTO(read_number, seed)},
    {"difficulty", "NAME", TAKES_DIFFICULTY, "", read_difficulty, .choices = difficulty_choices},
    {"turn-based", NULL, TAKES_TURNS, "ghosts move only when you do", INTO(read_flag, turn_based)},
    {"ticks", "N", TAKES_SIMULATE, "stop after this tick (default: 12000, ten minutes)",
     INTO(read_number, ticks)},
    {"bot", NULL, TAKES_SIMULATE, "let the bot play; otherwise the player stands still",
     INTO(read_flag, bot)},
    {"naive", NULL, TAKES_SIMULATE, "let the bot that ignores the searches play",
     INTO(read_flag, naive), .release = 2},
    {"input", "MOVES", TAKES_SIMULATE,
     "play these turns: u d l r, . to wait, m for mud; or - to read them from standard input",
     INTO(read_text, input), .release = 2},
    {"playtest", NULL, TAKES_CHECK, "add the bot's win rate, and where it is caught most",
     INTO(read_flag, playtest)},
    {"search", NULL, TAKES_CHECK, "check as a map to search, not as a game",
     INTO(read_flag, search_only)},
    {"solution", NULL, TAKES_CHECK, "print a puzzle's shortest winning moves, and nothing else",
     INTO(read_flag, solution), .release = 2},
    {"max-states", "N", TAKES_CHECK, "the most that the solver looks at (default: 200000)",
     .read = read_states, .release = 2},
    {"size", "WxH", TAKES_GENERATE, "in tiles (default: 31x17, or 11x9 for a puzzle)",
     .read = read_size},
    {"style", "NAME", TAKES_GENERATE, "", read_style, .choices = style_choices},
    {"ghosts", "N", TAKES_GENERATE, "how many, as far as there is room", .read = read_ghosts},
    {"moves", "4|8", TAKES_SCEN, "8 allows diagonal steps", read_scen_moves,
     .choices = moves_choices},
    {"map", "FILE", TAKES_SCEN, "the map, if it is not beside the scenario", INTO(read_text, map)},
    {"plain", NULL, TAKES_SCEN, "search tile by tile, without corners or landmarks",
     INTO(read_flag, plain), .release = 2},
    {"lessons", NULL, TAKES_LIST, "list the lessons instead", INTO(read_flag, lessons)},
    {"puzzles", NULL, TAKES_LIST, "list the puzzles instead", INTO(read_flag, puzzles),
     .release = 2},
};

/* These are listed last. */
static const Option common_options[] = {
    {"wall", "CHARS", TAKES_GRIDS, "in a loose grid, these are the walls",
     INTO(read_text, hints.wall), .release = 2},
    {"start", "CHAR", TAKES_GRIDS, "this marks its start", INTO(read_text, hints.start),
     .release = 2},
    {"goal", "CHAR", TAKES_GRIDS, "this marks a goal", INTO(read_text, hints.goal), .release = 2},
    {"directed", NULL, TAKES_GRAPHS, "every edge of a graph is one-way",
     INTO(read_flag, hints.is_directed), .release = 2},
    {"read-as", "KIND", TAKES_GRIDS, "what a doubtful file is", read_reading,
     .choices = reading_choices, .release = 2},
    {"ascii", NULL, TAKES_SCREEN, "draw with ASCII alone", INTO(read_flag, ascii)},
    {"no-color", NULL, TAKES_SCREEN, "draw without colour, as NO_COLOR does",
     INTO(read_flag, no_colour)},
    {"help", NULL, 0, "show this help (also -h)", INTO(read_flag, help)},
    {"version", NULL, 0, "show the version", INTO(read_flag, version)},
};

static void add_if_taken(OptionList *list, size_t *count, unsigned takes, Option option)
{
    if (option.group == 0 || (option.group & takes) != 0) {
        assert(*count < MOST_OPTIONS && option.help != NULL && option.read != NULL);
        list->at[(*count)++] = option;
    }
}

OptionList options_of_command(unsigned takes)
{
    OptionList list = {0};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(own_options); i++) {
        add_if_taken(&list, &count, takes, own_options[i]);
    }
    for (const SearchOption *row = search_options; row->name != NULL; row++) {
        add_if_taken(&list, &count, takes,
                     (Option){row->value != NULL ? row->name : row->flag, row->value, TAKES_SEARCH,
                              row->help, read_search, 0, row->value != NULL ? row->choices : NULL,
                              row, row->release});
    }
    for (size_t i = 0; i < COUNT_OF(common_options); i++) {
        add_if_taken(&list, &count, takes, common_options[i]);
    }
    return list;
}
