#include "cli/commands/command.h"

#include "base/utf8.h"
#include "level/edit/populate.h"
#include "ui/driver.h"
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

/* Prints how it was read and what is wrong. It frees a source that has errors. */
static bool report_on(Source *source)
{
    source_print_report(source, stderr);
    if (source->report.errors > 0) {
        source_free(source);
        return false;
    }
    report_free(&source->report);
    return true;
}

static bool read_source(Source *source, const char *argument, const Hints *hints)
{
    Error error;
    if (!source_open_hinted(source, argument, hints, &error)) {
        command_fail("%s", error.message);
        source_free(source);
        return false;
    }
    return source->report.errors == 0 || report_on(source);
}

bool command_open(Source *source, const char *argument, const Hints *hints)
{
    return read_source(source, argument, hints) && report_on(source);
}

/* A level of ours is told each mistake. A plain maze has made none, so it gets one line. */
static void refuse_game(Source *source, Fitness fitness, const Error *cause)
{
    const bool is_plain = populate_is_needed(&source->level) && !fitness_is_meant_as_game(source);
    Span lack;
    Span advice;
    const Problem worst = *report_worst(&source->report);
    span_split(span_of(worst.cause.message), ':', &lack, &advice);
    if (is_plain) {
        report_free(&source->report);
    }
    /* What stops the game should not scroll away behind what does not. */
    report_drop_warnings(&source->report);
    source_print_report(source, stderr);
    if (fitness == FITNESS_MAZE) {
        command_fail("%s is not a game yet (%.*s); 'hauntpath convert --populate' makes it one",
                     source->name, (int)lack.length, lack.start);
    } else if (is_plain) {
        command_fail("%s", cause->message);
    }
    source_free(source);
}

static Fitness open_to_play(Source *source, const char *argument, const Hints *hints, bool can_ask)
{
    if (!read_source(source, argument, hints)) {
        return FITNESS_NONE;
    }
    Error cause;
    const Fitness fitness = fitness_of(source, &cause);
    if (fitness == FITNESS_MAZE && can_ask) {
        return fitness;
    }
    if (source->report.errors > 0) {
        refuse_game(source, fitness, &cause);
        return FITNESS_NONE;
    }
    report_on(source);
    return FITNESS_GAME;
}

bool command_open_game(Source *source, const char *argument, const Hints *hints)
{
    return open_to_play(source, argument, hints, false) == FITNESS_GAME;
}

Fitness command_open_game_or_maze(Source *source, const char *argument, const Hints *hints)
{
    return open_to_play(source, argument, hints, isatty(STDIN_FILENO) && isatty(STDOUT_FILENO));
}

Status command_run_screens(const Arguments *arguments, ScreenOpener open)
{
    if (arguments->operand_count > 0 && strcmp(arguments->operands[0], "-") == 0) {
        return command_fail("a screen needs standard input for its keys; give a file instead of -");
    }
    App app;
    driver_init(&app, command_fresh_seed());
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
