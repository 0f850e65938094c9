/* The table of commands. */
#ifndef CLI_COMMANDS_TABLE_H
#define CLI_COMMANDS_TABLE_H

#include "cli/commands/command.h"

/* What runs when none is named. */
extern const Command command_menu;

/* NULL-terminated, in the order of the help. */
extern const Command *const commands[];
Names command_names(void);

#endif
