#include "cli/commands/command.h"

#include "base/utf8.h"
#include "level/lint.h"
#include "ui/loop.h"
#include "ui/terminal/terminal.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

Status command_fail(const char *format, ...)
{
    Error error;
    va_list arguments;
    va_start(arguments, format);
    error_set_list(&error, format, arguments);
    va_end(arguments);
    fputs("hauntpath: ", stderr);
    utf8_print_safely(stderr, error.message);
    fputs("\n", stderr);
    return STATUS_TROUBLE;
}

uint64_t command_fresh_seed(void)
{
    return (uint64_t)time(NULL) * MILLI * MILLI + (uint64_t)getpid();
}

static bool open_source(Source *source, const char *argument, const Hints *hints, bool is_game)
{
    Error error;
    if (!source_open_hinted(source, argument, hints, &error)) {
        command_fail("%s", error.message);
        source_free(source);
        return false;
    }
    if (is_game && source->report.errors == 0) {
        lint_game(&source->level, &source->report);
        /* What stops the game should not scroll away behind what does not. */
        if (source->report.errors > 0) {
            report_drop_warnings(&source->report);
        }
    }
    source_print_report(source, stderr);
    if (source->report.errors > 0) {
        source_free(source);
        return false;
    }
    report_free(&source->report);
    return true;
}

bool command_open(Source *source, const char *argument, const Hints *hints)
{
    return open_source(source, argument, hints, false);
}

bool command_open_game(Source *source, const char *argument, const Hints *hints)
{
    return open_source(source, argument, hints, true);
}

Status command_run_screens(const Arguments *arguments, ScreenOpener open)
{
    if (arguments->operand_count > 0 && strcmp(arguments->operands[0], "-") == 0) {
        return command_fail("a screen needs standard input for its keys; give a file instead of -");
    }
    App app;
    app_init(&app, command_fresh_seed());
    const char *no_colour = getenv("NO_COLOR");
    app.needs_ascii = arguments->ascii || !terminal_speaks_utf8();
    app.needs_monochrome = arguments->no_colour || (no_colour != NULL && no_colour[0] != '\0');
    if (!open(&app, arguments)) {
        app_free(&app);
        return STATUS_TROUBLE;
    }
    Error error;
    if (!terminal_check(&error)) {
        app_free(&app);
        return command_fail("%s", error.message);
    }
    return loop_run(&app, &error) ? STATUS_OK : command_fail("%s", error.message);
}
