#include "cli/commands/command.h"

#include "base/ascii.h"
#include "base/utf8.h"
#include "game/bots/playtest.h"
#include "game/puzzles/proof.h"
#include "level/lint.h"
#include "tutor/audit.h"
#include "tutor/checks/check.h"
#include "tutor/checks/load.h"
#include "tutor/checks/odds.h"

#include <time.h>
#include <unistd.h>

enum { SECONDS_BETWEEN_LINES = 3, METER_WIDTH = 50, PROBLEMS_TO_SAMPLE = 100 };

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

/* Returns the bot that played. */
static BotKind print_playtest(const Source *source, Trial trial)
{
    Meter meter = {isatty(STDERR_FILENO), 0, time(NULL)};
    const Playtest test =
        playtest_run(&source->level, trial, (PlaytestWatcher){show_progress, &meter});
    if (meter.is_terminal) {
        fprintf(stderr, "%*s\r", METER_WIDTH, "");
    }
    printf("  The %sbot won %d of %d games (%d%%) on %s", trial.is_naive ? "naive " : "", test.wins,
           test.games, 100 * test.wins / test.games, difficulty_names[trial.difficulty]);
    if (test.wins > 0) {
        printf(", in %" PRId64 " s on average", test.winning_ticks / test.wins / TICKS_PER_SECOND);
    }
    if (test.unfinished > 0) {
        printf("; %d did not end within %d minutes", test.unfinished,
               UNATTENDED_TICKS / TICKS_PER_SECOND / 60);
    }
    if (test.catches == 0) {
        puts(".\n  It was never caught.");
        return test.bot;
    }
    const Point at = level_point(&source->level, test.worst_tile);
    printf(".\n  It was caught %d time%s, most often at %d,%d (%d).\n", test.catches,
           plural(test.catches), at.x, at.y, test.worst_catches);
    return test.bot;
}

static void playtest(const Source *source, Difficulty difficulty)
{
    if (level_is_puzzle(&source->level)) {
        const Trial once = {difficulty, 1, true};
        printf("  The naive bot %s it.\n",
               playtest_run(&source->level, once, (PlaytestWatcher){0}).wins > 0 ? "wins"
                                                                                 : "does not win");
    } else if (print_playtest(source, (Trial){difficulty, PLAYTEST_GAMES, false}) != BOT_NAIVE) {
        print_playtest(source, (Trial){difficulty, PLAYTEST_GAMES, true});
    }
}

/* A puzzle that is not proved has an error, whether it is impossible or only too big. */
static Solution prove(Source *source, size_t most_states)
{
    const Solution solution = solve_level(&source->level, most_states);
    if (solution.verdict != VERDICT_SOLVED) {
        Buffer cause = {0};
        proof_describe(&solution, &cause);
        level_report(&source->level, &source->report, SEVERITY_ERROR,
                     level_find(&source->level, TILE_PLAYER, 0), "%s%s", buffer_string(&cause),
                     solution.verdict == VERDICT_TOO_BIG ? ", or raise --max-states" : "");
        buffer_free(&cause);
    }
    return solution;
}

static void print_proof(const Source *source, const Solution *solution, size_t most_states)
{
    static const char *const against_plain[] = {
        [VERDICT_SOLVED] = "it can still be won, so it may not need its idea",
        [VERDICT_IMPOSSIBLE] = "it cannot be won",
        [VERDICT_TOO_BIG] = "the solver reaches its bound"};
    Buffer par = {0};
    proof_describe(solution, &par);
    printf("  %c%s.\n  With plain hunters, plain floor and no mud, %s.\n",
           (char)ascii_upper((uint8_t)par.bytes[0]), par.bytes + 1,
           against_plain[proof_against_plain(&source->level, most_states)]);
    buffer_free(&par);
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

/* A lesson may have a bad H on purpose, so there the findings are notes, and not warnings. */
static bool check_graph(Source *source, const ChosenEnds *chosen, Buffer *notes, Error *error)
{
    Scene scene;
    if (!scene_open(&scene, &source->level, chosen, endpoints_find, error)) {
        return false;
    }
    const NodeId meant = scene_goal_of_estimates(&scene);
    if (chosen->to.text == NULL && scene.roads.map->is_goal_by_chance && meant != NO_NODE) {
        scene_move_goal(&scene, scene.goal, meant);
    }
    Report findings = {0};
    buffer_add(notes, "  ");
    audit_graph(&scene, source_is_lesson(source) ? &findings : &source->report, notes);
    for (size_t i = 0; i < findings.count; i++) {
        buffer_printf(notes, "\n  Line %d: %s.", findings.problems[i].line,
                      findings.problems[i].cause.message);
    }
    buffer_add(notes, "\n");
    report_free(&findings);
    scene_free(&scene);
    return true;
}

static void check_lesson(Source *source, Buffer *notes)
{
    Lesson lesson;
    if (lesson_load(&lesson, source) && lesson.questions > 0) {
        const Odds odds = odds_measure(&lesson, PROBLEMS_TO_SAMPLE, &source->report);
        if (source->report.errors == 0) {
            buffer_printf(notes, "  Its check takes %d answer%s. ", check_length(&lesson),
                          plural(check_length(&lesson)));
            odds_describe(&odds, &lesson, notes);
        }
    }
    lesson_free(&lesson);
}

static Status check_source(Source *source, const Arguments *arguments)
{
    const bool is_lesson = source_is_lesson(source);
    const bool is_game = !arguments->search_only && level_is_game(&source->level);
    Buffer notes = {0};
    if (is_lesson && source->report.errors == 0) {
        check_lesson(source, &notes);
    }
    /* A grid with mistakes in it is linted too, so that one run tells everything. */
    if (level_size(&source->level) > 0 && is_game) {
        lint_game(&source->level, &source->report);
    } else {
        lint_search(&source->level, &source->report);
    }
    Error error;
    if (source->level.roads != NULL && source->report.errors == 0 &&
        !check_graph(source, &arguments->hints.ends, &notes, &error)) {
        buffer_free(&notes);
        return command_fail("%s: %s", source->name, error.message);
    }
    const bool is_puzzle = is_game && level_is_puzzle(&source->level);
    Solution solution = {0};
    if (is_puzzle && source->report.errors == 0) {
        solution = prove(source, (size_t)arguments->most_states);
    }
    source_print_report(source, stderr);
    Status status = source->report.errors > 0 ? STATUS_NO : STATUS_OK;
    if (!arguments->solution) {
        const char *game = is_puzzle ? "a puzzle" : "a game";
        const char *map = source->level.roads != NULL ? "a graph" : "a map to search";
        print_verdict(source, is_lesson ? "a lesson" : (is_game ? game : map));
        fputs(buffer_string(&notes), stdout);
        if (status == STATUS_OK && is_puzzle) {
            print_proof(source, &solution, (size_t)arguments->most_states);
        }
        if (status == STATUS_OK && is_game && arguments->playtest) {
            playtest(source, arguments->difficulty);
        }
    } else if (status == STATUS_OK && is_puzzle) {
        puts(buffer_string(&solution.moves));
    } else if (status == STATUS_OK) {
        status = command_fail("%s has no solution to print: only a puzzle does (purpose: puzzle)",
                              source->name);
    }
    solution_free(&solution);
    buffer_free(&notes);
    return status;
}

static Status run(const Arguments *arguments)
{
    if (arguments->solution && (arguments->playtest || arguments->search_only)) {
        return command_fail("--solution prints a puzzle's moves alone; leave out --%s",
                            arguments->playtest ? "playtest" : "search");
    }
    Status worst = STATUS_OK;
    for (int i = 0; i < arguments->operand_count; i++) {
        Source source;
        Error error;
        const Status status =
            source_open_hinted(&source, arguments->operands[i], &arguments->hints, &error)
                ? check_source(&source, arguments)
                : command_fail("%s", error.message);
        worst = status > worst ? status : worst;
        source_free(&source);
    }
    return worst;
}

const Command command_check = {
    .name = "check",
    .summary = "Report problems in levels, puzzles or lessons",
    .operands = "LEVEL...",
    .least = 1,
    .most = INT32_MAX,
    .names = NAMES_FILES | NAMES_LEVELS,
    .takes = TAKES_CHECK | TAKES_ENDS | TAKES_GRIDS | TAKES_GRAPHS | TAKES_DIFFICULTY,
    .run = run,
};
