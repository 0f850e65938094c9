/* The commands, each in a file of its name, and the little that they share. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "base/memory.h"
#include "cli/arguments.h"
#include "level/formats/source.h"
#include "ui/widgets/app.h"

typedef enum {
    STATUS_OK,
    STATUS_NO,      /* no path, errors found, a length that does not match */
    STATUS_TROUBLE, /* bad usage, or a file that cannot be read as asked */
} Status;

Status command_menu(const Arguments *arguments);
Status command_play(const Arguments *arguments);
Status command_learn(const Arguments *arguments);
Status command_edit(const Arguments *arguments);
Status command_solve(const Arguments *arguments);
Status command_simulate(const Arguments *arguments);
Status command_check(const Arguments *arguments);
Status command_convert(const Arguments *arguments);
Status command_generate(const Arguments *arguments);
Status command_scen(const Arguments *arguments);
Status command_list(const Arguments *arguments);

/* Prints one line on standard error. Always STATUS_TROUBLE. */
Status command_fail(const char *format, ...) PRINTF_LIKE(1, 2);

/* Differs from run to run, even between two runs in one second. */
uint64_t command_fresh_seed(void);

/* Both print whatever is wrong. The source must be freed only if they succeed. */
bool command_open(Source *source, const char *argument);
bool command_open_game(Source *source, const char *argument);

/* Pushes a command's first screen, or prints why not. */
typedef bool (*ScreenOpener)(App *app, const Arguments *arguments);
Status command_run_screens(const Arguments *arguments, ScreenOpener open);

#endif
