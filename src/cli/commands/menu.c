#include "cli/commands/command.h"

#include "ui/editor/editor.h"
#include "ui/menu.h"

static bool open_menu(App *app, const Arguments *arguments)
{
    (void)arguments;
    menu_open(app);
    editor_offer_recovery(app, NULL);
    return true;
}

static Status run(const Arguments *arguments)
{
    return command_run_screens(arguments, open_menu);
}

const Command command_menu = {
    .name = "",
    .summary = "",
    .operands = "",
    .takes = TAKES_SCREEN,
    .run = run,
};
