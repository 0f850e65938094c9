#include "cli/cli.h"

#include "base/version.h"
#include "cli/arguments.h"
#include "cli/commands/table.h"
#include "cli/complete.h"
#include "ui/terminal/terminal.h"

#include <locale.h>
#include <string.h>
#include <unistd.h>

static void print_help(const Command *command)
{
    if (command_takes_command(command)) {
        printf("Usage: hauntpath %s [OPTIONS] %s\n\n%s.\n", command->name, command->operands,
               command->summary);
    } else if (command != &command_menu) {
        printf("Usage: hauntpath %s%s%s [OPTIONS]\n\n%s.\n", command->name,
               command->most > 0 ? " " : "", command->operands, command->summary);
    } else {
        puts("Usage: hauntpath [COMMAND] [OPTIONS]\n\n"
             "A maze game whose ghosts hunt by A*, and a tutorial that shows how.\n"
             "With no command, it opens the menu.\n\nCommands:");
        for (size_t i = 0; commands[i] != NULL; i++) {
            printf("  %-8s %-14s  %s\n", commands[i]->name, commands[i]->operands,
                   commands[i]->summary);
        }
    }
    puts("\nOptions:");
    arguments_print_options(command->takes, stdout);
    if (command == &command_menu) {
        puts("\nLEVEL is a file (a level, maze or graph), a built-in, or - for standard input.\n"
             "'hauntpath COMMAND --help' lists a command's options.\n"
             "Exit status: 0 success, 1 a negative answer, 2 bad usage or an unreadable file.");
    }
}

static const Command *find_command(const char *name, Error *error)
{
    int index = 0;
    return keyword_parse(command_names().at, span_of(name), "command", &index, error)
               ? commands[index]
               : NULL;
}

static Status refuse(const Command *command, const Error *error)
{
    return command_fail("%s (see 'hauntpath %s%s--help')", error->message, command->name,
                        command != &command_menu ? " " : "");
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
    if (argc > 2 && strcmp(argv[1], "--complete") == 0) {
        complete_print(argv + 2, argc - 2);
        return STATUS_OK;
    }
    int at = 1;
    while (at < argc && argv[at][0] == '-') {
        at++;
    }
    if (at >= argc) {
        return run(&command_menu, argc, argv);
    }
    Error error;
    const bool wants_help = strcmp(argv[at], "help") == 0;
    const Command *command =
        wants_help && at + 1 == argc ? &command_menu : find_command(argv[at + wants_help], &error);
    if (command == NULL) {
        return refuse(&command_menu, &error);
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
