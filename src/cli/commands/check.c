#include "cli/commands/command.h"

#include "base/utf8.h"
#include "game/playtest.h"
#include "level/lint.h"
#include "tutor/lessons/tutorial.h"

#include <time.h>
#include <unistd.h>

enum { SECONDS_BETWEEN_LINES = 3, METER_WIDTH = 50 };

typedef struct {
    bool is_terminal;
    int game;
    time_t shown_at;
} Meter;

/* On a terminal, one line that keeps changing. Elsewhere, a line now and then if it is slow. */
static void show_progress(void *context, int game, Tick tick)
{
    Meter *meter = context;
    const time_t now = time(NULL);
    const bool is_due = meter->is_terminal ? game != meter->game || now != meter->shown_at
                                           : now - meter->shown_at >= SECONDS_BETWEEN_LINES;
    if (is_due) {
        fprintf(stderr, "  The bot is %3d s into game %d of %d%s", (int)(tick / TICKS_PER_SECOND),
                game, PLAYTEST_GAMES, meter->is_terminal ? "\r" : "\n");
        meter->game = game;
        meter->shown_at = now;
    }
}

static void print_playtest(const Source *source, Difficulty difficulty)
{
    Meter meter = {isatty(STDERR_FILENO), 0, time(NULL)};
    const Playtest test = playtest_run(&source->level, difficulty, PLAYTEST_GAMES,
                                       (PlaytestWatcher){show_progress, &meter});
    if (meter.is_terminal) {
        fprintf(stderr, "%*s\r", METER_WIDTH, "");
    }
    printf("  The bot won %d of %d games (%d%%) on %s", test.wins, test.games,
           100 * test.wins / test.games, difficulty_names[difficulty]);
    if (test.wins > 0) {
        printf(", in %" PRId64 " s on average", test.winning_ticks / test.wins / TICKS_PER_SECOND);
    }
    if (test.unfinished > 0) {
        printf("; %d did not end within %d minutes", test.unfinished,
               UNATTENDED_TICKS / TICKS_PER_SECOND / 60);
    }
    if (test.catches == 0) {
        puts(".\n  It was never caught.");
        return;
    }
    const Point at = level_point(&source->level, test.worst_tile);
    printf(".\n  It was caught %d time%s, most often at %d,%d (%d).\n", test.catches,
           plural(test.catches), at.x, at.y, test.worst_catches);
}

static void print_verdict(const Source *source, const char *checked_as)
{
    const Report *report = &source->report;
    utf8_print_safely(stdout, source->name);
    if (report->errors > 0) {
        printf(": %zu error%s", report->errors, plural((int64_t)report->errors));
    } else {
        printf(": ok as %s", checked_as);
    }
    if (report->warnings > 0) {
        printf(", %zu warning%s", report->warnings, plural((int64_t)report->warnings));
    }
    fputs("\n", stdout);
    fflush(stdout);
}

static Status check_source(Source *source, const Arguments *arguments)
{
    const bool is_lesson = source_is_lesson(source);
    const bool is_game = !arguments->search_only && level_is_game(&source->level);
    if (is_lesson && source->report.errors == 0) {
        Lesson lesson;
        tutorial_load(&lesson, source);
        lesson_free(&lesson);
    }
    /* A grid with mistakes in it is linted too, so that one run tells everything. */
    if (level_size(&source->level) > 0 && is_game) {
        lint_game(&source->level, &source->report);
    } else {
        lint_search(&source->level, &source->report);
    }
    source_print_report(source, stderr);
    print_verdict(source, is_lesson ? "a lesson" : (is_game ? "a game" : "a map to search"));
    if (source->report.errors > 0) {
        return STATUS_NO;
    }
    if (arguments->playtest && is_game) {
        print_playtest(source, arguments->difficulty);
    }
    return STATUS_OK;
}

static Status run(const Arguments *arguments)
{
    Status worst = STATUS_OK;
    for (int i = 0; i < arguments->operand_count; i++) {
        Source source;
        Error error;
        const Status status = source_open(&source, arguments->operands[i], &error)
                                  ? check_source(&source, arguments)
                                  : command_fail("%s", error.message);
        worst = status > worst ? status : worst;
        source_free(&source);
    }
    return worst;
}

const Command command_check = {
    .name = "check",
    .summary = "Report every problem in levels or lessons",
    .operands = "LEVEL...",
    .least = 1,
    .most = INT32_MAX,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_CHECK | TAKES_DIFFICULTY,
    .run = run,
};
