/* Reading a command line against the table of options, and listing that table. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "cli/commands/options.h"

/* argv[0] is the command's name. Options outside the groups in `takes` are refused. */
bool arguments_read(Arguments *arguments, int argc, char **argv, unsigned takes, Error *error);

void arguments_print_options(unsigned takes, FILE *stream);

#endif
