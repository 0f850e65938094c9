#include "cli/cli.h"

#include "base/keyword.h"
#include "base/version.h"
#include "cli/command.h"
#include "ui/terminal/terminal.h"

#include <limits.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const char *name;
    const char *operands;
    int least;
    int most;
    unsigned takes;
    Status (*run)(const Arguments *arguments);
    const char *summary;
} Command;

enum { ALL_SEARCH = TAKES_SEARCH | TAKES_MOVES, GAME = TAKES_SEED | TAKES_DIFFICULTY };

static const Command menu = {"", "", 0, 0, TAKES_SCREEN, command_menu, ""};
static const Command commands[] = {
    {"play", "[LEVEL]", 0, 1, TAKES_SCREEN | GAME | TAKES_TURNS, command_play,
     "Play a level, or go on with the campaign"},
    {"learn", "[LESSON|LEVEL]", 0, 1, TAKES_SCREEN | ALL_SEARCH, command_learn,
     "Take a lesson, or step through a search on a level"},
    {"edit", "[FILE]", 0, 1, TAKES_SCREEN, command_edit,
     "Draw a level; a missing file starts a new one"},
    {"solve", "LEVEL", 1, 1, ALL_SEARCH | TAKES_SOLVE, command_solve,
     "Run one search, without a screen"},
    {"simulate", "LEVEL", 1, 1, GAME | TAKES_SIMULATE, command_simulate,
     "Run a game without a screen, a JSON line a tick"},
    {"check", "LEVEL...", 1, INT_MAX, TAKES_CHECK | TAKES_DIFFICULTY, command_check,
     "Report every problem in levels or lessons"},
    {"convert", "LEVEL", 1, 1, 0, command_convert, "Print any readable maze as a .level"},
    {"generate", "", 0, 0, TAKES_SEED | TAKES_GENERATE, command_generate,
     "Print a new, playable level"},
    {"scen", "FILE", 1, 1, TAKES_SCEN | TAKES_MOVES, command_scen,
     "Run a Moving AI scenario (8 moves by default)"},
    {"list", "", 0, 0, TAKES_LIST, command_list, "Name the built-in levels or lessons"},
};

static void print_help(const Command *command)
{
    if (command != &menu) {
        printf("Usage: hauntpath %s%s%s [OPTIONS]\n\n%s.\n", command->name,
               command->most > 0 ? " " : "", command->operands, command->summary);
    } else {
        puts("Usage: hauntpath [COMMAND] [OPTIONS]\n\n"
             "A maze game whose ghosts hunt by A*, and a tutorial that shows how.\n"
             "With no command, it opens the menu.\n\nCommands:");
        for (size_t i = 0; i < COUNT_OF(commands); i++) {
            printf("  %-8s %-14s  %s\n", commands[i].name, commands[i].operands,
                   commands[i].summary);
        }
    }
    puts("\nOptions:");
    arguments_print_options(command->takes, stdout);
    if (command == &menu) {
        puts("\nLEVEL is a file, a built-in's name, or - for standard input.\n"
             "'hauntpath COMMAND --help' lists a command's options.\n"
             "Exit status: 0 success, 1 a negative answer, 2 bad usage or an unreadable file.");
    }
}

static const Command *find_command(const char *name, Error *error)
{
    const char *names[COUNT_OF(commands) + 1] = {0};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        names[i] = commands[i].name;
    }
    int index = 0;
    return keyword_parse(names, span_of(name), "command", &index, error) ? &commands[index] : NULL;
}

static Status refuse(const Command *command, const Error *error)
{
    return command_fail("%s (see 'hauntpath %s%s--help')", error->message, command->name,
                        command != &menu ? " " : "");
}

static Status run(const Command *command, int argc, char **argv)
{
    Arguments arguments;
    Error error;
    if (!arguments_read(&arguments, argc, argv, command->takes, &error)) {
        return refuse(command, &error);
    }
    if (arguments.help) {
        print_help(command);
    } else if (arguments.version) {
        puts("hauntpath " HAUNTPATH_VERSION);
    } else if (arguments.operand_count < command->least) {
        error_set(&error, "%s needs %s", command->name, command->operands);
        return refuse(command, &error);
    } else if (arguments.operand_count > command->most) {
        error_set(&error, "'%s' is one argument too many", arguments.operands[command->most]);
        return refuse(command, &error);
    } else {
        return command->run(&arguments);
    }
    return STATUS_OK;
}

/* The command is the first word, so long as only options that take no value come before it. */
static Status dispatch(int argc, char **argv)
{
    int at = 1;
    while (at < argc && argv[at][0] == '-') {
        at++;
    }
    if (at >= argc) {
        return run(&menu, argc, argv);
    }
    Error error;
    const bool wants_help = strcmp(argv[at], "help") == 0;
    const Command *command =
        wants_help && at + 1 == argc ? &menu : find_command(argv[at + wants_help], &error);
    if (command == NULL) {
        return refuse(&menu, &error);
    }
    if (wants_help) {
        print_help(command);
        return STATUS_OK;
    }
    memmove(argv + 1, argv, (size_t)at * sizeof *argv);
    return run(command, argc - 1, argv + 1);
}

static void run_out_of_memory(void)
{
    terminal_close();
    fputs("hauntpath: out of memory\n", stderr);
    _exit(STATUS_TROUBLE);
}

int cli_main(int argc, char **argv)
{
    /* Only the character set: numbers must read and print the same in every country. */
    setlocale(LC_CTYPE, "");
    memory_on_exhaustion(run_out_of_memory);
    const Status status = dispatch(argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        return (int)command_fail("the output could not be written in full");
    }
    return (int)status;
}
