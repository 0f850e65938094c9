/*
 * The options of the command line: one row each, with those of a search taken from their own table.
 * Reading, the help and completion all come from the rows.
 */
#ifndef CLI_COMMANDS_OPTIONS_H
#define CLI_COMMANDS_OPTIONS_H

#include "game/difficulty.h"
#include "level/edit/generate.h"
#include "level/hints.h"

/* Each command takes some of these groups of options. */
enum {
    TAKES_SCREEN = 1 << 0,
    TAKES_SEED = 1 << 1,
    TAKES_DIFFICULTY = 1 << 2,
    TAKES_TURNS = 1 << 3,
    TAKES_SEARCH = 1 << 4,
    TAKES_SOLVE = 1 << 5,
    TAKES_SIMULATE = 1 << 6,
    TAKES_CHECK = 1 << 7,
    TAKES_GENERATE = 1 << 8,
    TAKES_SCEN = 1 << 9,
    TAKES_LIST = 1 << 10,
    TAKES_ENDS = 1 << 11,
    TAKES_GRIDS = 1 << 12,
    TAKES_GRAPHS = 1 << 13,
    TAKES_CONVERT = 1 << 14,
    TAKES_PROGRESS = 1 << 15,
    TAKES_JUDGE = 1 << 16,
};

typedef enum { TRACE_TABLE, TRACE_JSONL, TRACE_NONE } TraceStyle;

/* Borrows its strings from argv. */
typedef struct {
    char *const *operands;
    int operand_count;
    unsigned given; /* the groups from which an option was given */

    bool help;
    bool version;
    bool ascii;
    bool no_colour;
    bool turn_based;
    bool json;
    bool bot;
    bool naive;
    bool solution;
    bool puzzles;
    bool playtest;
    bool search_only;
    bool lessons;
    bool draw;
    bool svg;
    bool worksheet;
    bool populate;
    bool graphs;
    uint64_t seed;
    uint64_t ticks;   /* UINT64_MAX unless it is given */
    uint64_t at_step; /* likewise */
    int most_states;
    const char *input;
    const char *save;
    const char *starter;
    Difficulty difficulty;
    SearchOptions search;
    Hints hints;
    TraceStyle trace;
    Recipe recipe;
    const char *map;
    bool scen_has_diagonals;
    bool plain;
} Arguments;

enum { MOST_OPTIONS = 40 };

typedef struct Option Option;

struct Option {
    const char *name;
    const char *value; /* what the help calls it, or NULL if it takes none. FILE completes as one */
    unsigned group;    /* 0 for every command */
    const char *help;
    bool (*read)(Arguments *arguments, const Option *option, const char *text, Error *error);

    size_t field;               /* for a reader that several share: its place in Arguments */
    Names (*choices)(void);     /* if it takes one of a list */
    const SearchOption *search; /* if it is one of those */
    size_t release; /* that brought it, or 0 for the first; older ones keep their abbreviations */
};

/* Ends with a row that has no name. */
typedef struct {
    Option at[MOST_OPTIONS + 1];
} OptionList;

/* Those of the groups in `takes`, and those of every command. */
OptionList options_of_command(unsigned takes);

/* As they stand before any option is read. */
Arguments arguments_default(void);

#endif
