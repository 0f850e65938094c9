#include "cli/commands/table.h"

extern const Command command_play;
extern const Command command_learn;
extern const Command command_judge;
extern const Command command_edit;
extern const Command command_solve;
extern const Command command_simulate;
extern const Command command_check;
extern const Command command_convert;
extern const Command command_generate;
extern const Command command_scen;
extern const Command command_list;
extern const Command command_progress;

const Command *const commands[] = {&command_play,
                                   &command_learn,
                                   &command_judge,
                                   &command_edit,
                                   &command_solve,
                                   &command_simulate,
                                   &command_check,
                                   &command_convert,
                                   &command_generate,
                                   &command_scen,
                                   &command_list,
                                   &command_progress,
                                   NULL};

Names command_names(void)
{
    Names names = {{NULL}};
    for (size_t i = 0; commands[i] != NULL; i++) {
        names_add(&names, commands[i]->name);
    }
    return names;
}
