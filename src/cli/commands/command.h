/* What a command is, and the little that they share. Each is a file, and a row in commands.c. */
#ifndef CLI_COMMANDS_COMMAND_H
#define CLI_COMMANDS_COMMAND_H

#include "base/memory.h"
#include "cli/commands/options.h"
#include "level/formats/source.h"
#include "ui/own/fitness.h"
#include "ui/widgets/app.h"

typedef enum {
    STATUS_OK,
    STATUS_NO,      /* no path, errors found, a length that does not match */
    STATUS_TROUBLE, /* bad usage, or a file that cannot be read as asked */
} Status;

/* What an operand can be, for completion. */
enum { NAMES_FILES = 1 << 0, NAMES_LEVELS = 1 << 1, NAMES_LESSONS = 1 << 2 };

typedef struct {
    const char *name;
    const char *summary;
    const char *operands; /* as the help shows them */
    int least;
    int most;
    unsigned names;
    unsigned takes; /* its groups of options */
    Status (*run)(const Arguments *arguments);
} Command;

/* Whether its operands are another program's command line, which comes last, after --. */
static inline bool command_takes_command(const Command *command)
{
    return span_starts_with(span_of(command->operands), "-- ");
}

/* Prints one line on standard error. Always STATUS_TROUBLE. */
Status command_fail(const char *format, ...) PRINTF_LIKE(1, 2);

/* Differs from run to run, even between two runs in one second. */
uint64_t command_fresh_seed(void);

/* Both print whatever is wrong. The source must be freed only if they succeed. */
bool command_open(Source *source, const char *argument, const Hints *hints);
bool command_open_game(Source *source, const char *argument, const Hints *hints);

/* The same for a game, or a maze that could be made one. FITNESS_NONE is failure. */
Fitness command_open_game_or_maze(Source *source, const char *argument, const Hints *hints);

/* Pushes a command's first screen, or prints why not. */
typedef bool (*ScreenOpener)(App *app, const Arguments *arguments);
Status command_run_screens(const Arguments *arguments, ScreenOpener open);

#endif
