#include "cli/commands/command.h"

#include "tutor/lessons/lesson.h"
#include "ui/inspector/inspector.h"
#include "ui/lesson/lesson_screen.h"
#include "ui/menu.h"

static bool open_tutorial(App *app, const Arguments *arguments)
{
    const bool has_search_options = (arguments->given & (TAKES_SEARCH | TAKES_ENDS)) != 0;
    if (arguments->operand_count == 0 && has_search_options) {
        command_fail("search options need a level to search; 'hauntpath list' names some");
        return false;
    }
    if (arguments->operand_count == 0) {
        menu_open_course(app);
        return true;
    }
    Source source;
    if (!command_open(&source, arguments->operands[0], &arguments->hints)) {
        return false;
    }
    /* A lesson's words hold for its own settings only, so with others it is just a map. */
    Error error;
    const bool is_open = source_is_lesson(&source) && !has_search_options
                             ? lesson_screen_open(app, &source, &error)
                             : inspector_open_source(app, &source, &arguments->search,
                                                     &arguments->hints.ends, &error);
    if (!is_open && source.report.errors > 0) {
        source_print_report(&source, stderr);
    } else if (!is_open) {
        command_fail("%s", error.message);
    }
    source_free(&source);
    return is_open;
}

static Status run(const Arguments *arguments)
{
    return command_run_screens(arguments, open_tutorial);
}

const Command command_learn = {
    .name = "learn",
    .summary = "Take a lesson, or step through a search on a level",
    .operands = "[LESSON|LEVEL]",
    .most = 1,
    .names = NAMES_FILES | NAMES_LEVELS | NAMES_LESSONS,
    .takes = TAKES_SCREEN | TAKES_ENDS | TAKES_SEARCH | TAKES_GRIDS | TAKES_GRAPHS,
    .run = run,
};
