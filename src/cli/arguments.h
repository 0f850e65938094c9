/* The table of options, and a command line read against it. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "game/difficulty.h"
#include "level/edit/generate.h"
#include "level/endpoints.h"

/* Each command takes some of these groups of options. */
enum {
    TAKES_SCREEN = 1 << 0,
    TAKES_SEED = 1 << 1,
    TAKES_DIFFICULTY = 1 << 2,
    TAKES_TURNS = 1 << 3,
    TAKES_SEARCH = 1 << 4,
    TAKES_MOVES = 1 << 5,
    TAKES_SOLVE = 1 << 6,
    TAKES_SIMULATE = 1 << 7,
    TAKES_CHECK = 1 << 8,
    TAKES_GENERATE = 1 << 9,
    TAKES_SCEN = 1 << 10,
    TAKES_LIST = 1 << 11,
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
    bool playtest;
    bool search_only;
    bool lessons;
    uint64_t seed;
    uint64_t ticks;
    bool has_ticks;
    Difficulty difficulty;
    SearchOptions search;
    ChosenEnd from;
    ChosenEnd to;
    TraceStyle trace;
    Recipe recipe;
    const char *map;
} Arguments;

/* argv[0] is the command's name. Options outside the groups in `takes` are refused. */
bool arguments_read(Arguments *arguments, int argc, char **argv, unsigned takes, Error *error);

void arguments_print_options(unsigned takes, FILE *stream);

#endif
