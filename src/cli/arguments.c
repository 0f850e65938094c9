#include "cli/arguments.h"

#include "base/keyword.h"

#include <getopt.h>
#include <string.h>

typedef enum {
    OPTION_OF_SEARCH, /* handed to options_set under its own name */
    OPTION_CUT_CORNERS,
    OPTION_NO_REOPEN,
    OPTION_FROM,
    OPTION_TO,
    OPTION_TRACE,
    OPTION_SEED,
    OPTION_TICKS,
    OPTION_DIFFICULTY,
    OPTION_SIZE,
    OPTION_STYLE,
    OPTION_GHOSTS,
    OPTION_MAP,
    OPTION_FLAG, /* sets the bool at `flag` */
} OptionKind;

typedef struct {
    const char *name;
    const char *value; /* its name in the help, or NULL if it takes none */
    unsigned group;    /* 0 for every command */
    OptionKind kind;
    size_t flag;
    const char *help;
} Option;

#define FLAG(field) OPTION_FLAG, offsetof(Arguments, field)

static const Option options[] = {
    {"from", "X,Y", TAKES_SEARCH, OPTION_FROM, 0, "the start (default: P)"},
    {"to", "X,Y", TAKES_SEARCH, OPTION_TO, 0, "the goal (default: X, or the only pellet)"},
    {"algorithm", "NAME", TAKES_SEARCH, OPTION_OF_SEARCH, 0, "astar, dijkstra, greedy or bfs"},
    {"heuristic", "NAME", TAKES_SEARCH, OPTION_OF_SEARCH, 0,
     "manhattan, octile, euclidean, chebyshev, zero,\n                      squared or patchy"},
    {"weight", "W", TAKES_SEARCH, OPTION_OF_SEARCH, 0, "multiplies H (default: 1)"},
    {"ties", "RULE", TAKES_SEARCH, OPTION_OF_SEARCH, 0,
     "among equal F: low-h, high-h, newest or oldest"},
    {"moves", "4|8", TAKES_MOVES, OPTION_OF_SEARCH, 0, "8 allows diagonal steps"},
    {"cut-corners", NULL, TAKES_SEARCH, OPTION_CUT_CORNERS, 0,
     "let diagonal steps pass the corners of walls"},
    {"step-cost", "S,D", TAKES_SEARCH, OPTION_OF_SEARCH, 0,
     "straight and diagonal (default: 1, or 10,14 with 8 moves)"},
    {"no-reopen", NULL, TAKES_SEARCH, OPTION_NO_REOPEN, 0,
     "never move a closed tile back to the open list"},
    {"json", NULL, TAKES_SOLVE, FLAG(json), "print the result as JSON"},
    {"trace", "table|jsonl", TAKES_SOLVE, OPTION_TRACE, 0,
     "print every step, for people or for programs"},
    {"seed", "N", TAKES_SEED, OPTION_SEED, 0, "the same seed gives the same result"},
    {"difficulty", "NAME", TAKES_DIFFICULTY, OPTION_DIFFICULTY, 0, "easy, normal or hard"},
    {"turn-based", NULL, TAKES_TURNS, FLAG(turn_based), "ghosts move only when you do"},
    {"ticks", "N", TAKES_SIMULATE, OPTION_TICKS, 0,
     "stop after this tick (default: 12000, ten minutes)"},
    {"bot", NULL, TAKES_SIMULATE, FLAG(bot), "let the bot play; otherwise the player stands still"},
    {"playtest", NULL, TAKES_CHECK, FLAG(playtest),
     "add the bot's win rate, and where it is caught most"},
    {"search", NULL, TAKES_CHECK, FLAG(search_only), "check as a map to search, not as a game"},
    {"size", "WxH", TAKES_GENERATE, OPTION_SIZE, 0, "in tiles (default: 31x17)"},
    {"style", "NAME", TAKES_GENERATE, OPTION_STYLE, 0, "arcade, maze, rooms or terrain"},
    {"ghosts", "N", TAKES_GENERATE, OPTION_GHOSTS, 0, "how many, as far as there is room"},
    {"map", "FILE", TAKES_SCEN, OPTION_MAP, 0, "the map, if it is not beside the scenario"},
    {"lessons", NULL, TAKES_LIST, FLAG(lessons), "list the lessons instead"},
    {"ascii", NULL, TAKES_SCREEN, FLAG(ascii), "draw with ASCII alone"},
    {"no-color", NULL, TAKES_SCREEN, FLAG(no_colour), "draw without colour, as NO_COLOR does"},
    {"help", NULL, 0, FLAG(help), "show this help (also -h)"},
    {"version", NULL, 0, FLAG(version), "show the version"},
};

enum { OPTION_COUNT = COUNT_OF(options), FIRST_CODE = 256 };

static bool is_taken(const Option *option, unsigned takes)
{
    return option->group == 0 || (option->group & takes) != 0;
}

static bool read_end(const Option *option, Span value, ChosenEnd *end, Error *error)
{
    end->is_given = true;
    return span_to_pair(value, ',', -INT32_MAX, INT32_MAX, &end->point.x, &end->point.y) ||
           error_set(error, "--%s takes X,Y, like 3,4, not '%.*s'", option->name,
                     SPAN_SHOWN(value));
}

static bool read_number(const Option *option, Span value, uint64_t *number, Error *error)
{
    return span_to_u64(value, number) ||
           error_set(error, "--%s takes a whole number from 0 up, not '%.*s'", option->name,
                     SPAN_SHOWN(value));
}

static bool read_recipe(const Option *option, Span value, Recipe *recipe, Error *error)
{
    if (option->kind == OPTION_GHOSTS) {
        return span_to_int(value, 0, MAX_GHOSTS, &recipe->ghosts) ||
               error_set(error, "--ghosts takes 0 to %d, not '%.*s'", MAX_GHOSTS,
                         SPAN_SHOWN(value));
    }
    const char times = memchr(value.start, 'X', value.length) != NULL ? 'X' : 'x';
    return span_to_pair(value, times, GENERATE_MIN_SIDE, GRID_MAX_SIDE, &recipe->width,
                        &recipe->height) ||
           error_set(error, "--size takes WxH, each from %d to %d, like 31x17, not '%.*s'",
                     GENERATE_MIN_SIDE, GRID_MAX_SIDE, SPAN_SHOWN(value));
}

static bool read_choice(Arguments *arguments, const Option *option, Span value, Error *error)
{
    static const char *const trace_names[] = {"table", "jsonl", NULL};
    const Names styles = NAMES_OF(level_styles);
    const char *const *names = option->kind == OPTION_TRACE   ? trace_names
                               : option->kind == OPTION_STYLE ? styles.at
                                                              : difficulty_names;
    int index = 0;
    if (!keyword_parse(names, value, option->name, &index, error)) {
        return false;
    }
    if (option->kind == OPTION_TRACE) {
        arguments->trace = (TraceStyle)index;
    } else if (option->kind == OPTION_STYLE) {
        arguments->recipe.style = (LevelStyle)index;
    } else {
        arguments->difficulty = (Difficulty)index;
    }
    return true;
}

static bool apply(Arguments *arguments, const Option *option, const char *text, Error *error)
{
    const Span value = span_of(text != NULL ? text : "");
    arguments->given |= option->group;
    switch (option->kind) {
    case OPTION_OF_SEARCH:
        return options_set(&arguments->search, span_of(option->name), value, error);
    case OPTION_CUT_CORNERS:
        arguments->search.moves.cut_corners = true;
        return true;
    case OPTION_NO_REOPEN:
        arguments->search.reopen = false;
        return true;
    case OPTION_FROM:
        return read_end(option, value, &arguments->from, error);
    case OPTION_TO:
        return read_end(option, value, &arguments->to, error);
    case OPTION_SEED:
        return read_number(option, value, &arguments->seed, error);
    case OPTION_TICKS:
        arguments->has_ticks = true;
        return read_number(option, value, &arguments->ticks, error);
    case OPTION_SIZE:
    case OPTION_GHOSTS:
        return read_recipe(option, value, &arguments->recipe, error);
    case OPTION_MAP:
        arguments->map = text;
        return true;
    case OPTION_FLAG:
        *(bool *)((char *)arguments + option->flag) = true;
        return true;
    default:
        return read_choice(arguments, option, value, error);
    }
}

static bool explain_refusal(const char *typed, unsigned takes, Error *error)
{
    if (optopt >= FIRST_CODE) {
        const Option *option = &options[optopt - FIRST_CODE];
        return option->value != NULL
                   ? error_set(error, "--%s needs a value: %s", option->name, option->value)
                   : error_set(error, "--%s takes no value", option->name);
    }
    if (optopt != 0) {
        return error_set(error, "unknown option '-%c'", optopt);
    }
    const char *names[OPTION_COUNT + 1] = {0};
    for (size_t i = 0, count = 0; i < OPTION_COUNT; i++) {
        if (is_taken(&options[i], takes)) {
            names[count++] = options[i].name;
        }
    }
    const Span name = span_skip((Span){typed, strcspn(typed, "=")}, 2);
    const char *likely = keyword_suggest(names, name);
    return likely != NULL
               ? error_set(error, "unknown option '--%.*s'; did you mean --%s?", SPAN_SHOWN(name),
                           likely)
               : error_set(error, "this command has no option '--%.*s'", SPAN_SHOWN(name));
}

bool arguments_read(Arguments *arguments, int argc, char **argv, unsigned takes, Error *error)
{
    *arguments = (Arguments){.seed = 1,
                             .difficulty = DIFFICULTY_NORMAL,
                             .search = options_default(),
                             .trace = TRACE_NONE,
                             .recipe = {STYLE_ARCADE, GENERATE_WIDTH, GENERATE_HEIGHT, 0, UNSET}};
    struct option table[OPTION_COUNT + 1] = {0};
    for (size_t i = 0, count = 0; i < OPTION_COUNT; i++) {
        if (is_taken(&options[i], takes)) {
            table[count++] = (struct option){
                options[i].name, options[i].value != NULL ? required_argument : no_argument, NULL,
                FIRST_CODE + (int)i};
        }
    }
    opterr = 0;
    for (int code; (code = getopt_long(argc, argv, "h", table, NULL)) != -1;) {
        if (code == 'h') {
            arguments->help = true;
        } else if (code < FIRST_CODE) {
            return explain_refusal(argv[optind - 1], takes, error);
        } else if (!apply(arguments, &options[code - FIRST_CODE], optarg, error)) {
            return false;
        }
    }
    arguments->operands = argv + optind;
    arguments->operand_count = argc - optind;
    return true;
}

void arguments_print_options(unsigned takes, FILE *stream)
{
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        char usage[32];
        snprintf(usage, sizeof usage, "--%s %s", options[i].name,
                 options[i].value != NULL ? options[i].value : "");
        if (is_taken(&options[i], takes)) {
            fprintf(stream, "  %-19s %s\n", usage, options[i].help);
        }
    }
}
