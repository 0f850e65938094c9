#include "cli/commands/command.h"

#include "base/memory.h"
#include "level/formats/scenario.h"
#include "search/prepared/batch.h"

#include <math.h>
#include <unistd.h>

enum { PROGRESS_EVERY = 16 };
static const double tolerance = 0.01;

typedef struct {
    Grid grid;
    Batch batch;
    size_t unreachable;
    size_t mismatches;
} Run;

static void run_problem(Run *run, const Scenario *scenario, size_t index, Report *report)
{
    const ScenarioProblem *problem = &scenario->problems[index];
    const bool has_diagonals = run->batch.rules.moves.diagonals;
    const Cost cost = batch_cost(&run->batch, grid_node(&run->grid, problem->start),
                                 grid_node(&run->grid, problem->goal));
    const double length = (double)cost / run->batch.rules.moves.straight_cost;
    char answer[32] = "-";
    if (cost == NO_COST) {
        run->unreachable++;
    } else if (has_diagonals) {
        snprintf(answer, sizeof answer, "%.4f", length);
    } else {
        snprintf(answer, sizeof answer, "%" PRI_COST, cost);
    }
    printf("%zu\t%s\n", index, answer);

    const bool is_unreachable = problem->length == 0 && !point_equal(problem->start, problem->goal);
    if (has_diagonals &&
        (cost == NO_COST ? !is_unreachable : fabs(length - problem->length) > tolerance)) {
        run->mismatches++;
        report_error(report, problem->line, problem->line.span.start,
                     "problem %zu is published with length %.4f, but the search gives %s", index,
                     problem->length, cost == NO_COST ? "no path" : answer);
    }
}

static Status run_scenario(Source *source, const Scenario *scenario, const Level *map,
                           const Arguments *arguments)
{
    const bool has_diagonals = arguments->scen_has_diagonals;
    const Moves moves = batch_moves(has_diagonals);
    Run run = {.grid = level_grid(map, WALKER_GHOST)};
    const BatchWay way =
        arguments->plain ? WAY_TILES : batch_quickest_way(&run.grid, &moves, scenario->count);
    run.batch = batch_by(&run.grid, &moves, way);

    /* Results on the terminal are their own progress. */
    const bool shows_progress = isatty(STDERR_FILENO) && !isatty(STDOUT_FILENO);
    for (size_t i = 0; i < scenario->count && !ferror(stdout); i++) {
        if (shows_progress && i % PROGRESS_EVERY == 0) {
            fprintf(stderr, "%zu of %zu problems\r", i, scenario->count);
        }
        run_problem(&run, scenario, i, &source->report);
    }
    fflush(stdout);
    fprintf(stderr, shows_progress ? "%40s\r" : "%s", "");
    source_print_report(source, stderr);
    fprintf(stderr, "Searched %s.\n", batch_way_names[way]);
    fprintf(stderr, "%zu problem%s, %zu unreachable, %" PRIu64 " tiles expanded", scenario->count,
            plural((int64_t)scenario->count), run.unreachable, batch_expanded(&run.batch));
    if (has_diagonals) {
        fprintf(stderr, "; %zu of %zu match the published lengths",
                scenario->count - run.mismatches, scenario->count);
    }
    fputs("\n", stderr);
    batch_free(&run.batch);
    grid_free(&run.grid);
    return run.mismatches == 0 ? STATUS_OK : STATUS_NO;
}

static Status run_on_map(Source *source, const Scenario *scenario, const Arguments *arguments)
{
    char *path = arguments->map != NULL ? memory_copy_string(arguments->map)
                                        : scenario_map_path(scenario, source->name);
    Source map;
    Status status = STATUS_TROUBLE;
    if (command_open(&map, path, &no_hints)) {
        scenario_check_map(scenario, &map.level, &source->report);
        if (source->report.errors == 0) {
            status = run_scenario(source, scenario, &map.level, arguments);
        } else {
            source_print_report(source, stderr);
        }
        source_free(&map);
    } else if (arguments->map == NULL) {
        command_fail("the map belongs beside the scenario; or name it with --map");
    }
    free(path);
    return status;
}

static Status run_command(const Arguments *arguments)
{
    Source source;
    Scenario scenario = {0};
    Error error;
    Status status = STATUS_TROUBLE;
    if (!source_open_text(&source, arguments->operands[0], &error)) {
        command_fail("%s", error.message);
    } else {
        if (source.report.errors == 0) {
            scenario_read(&source.text, &scenario, &source.report);
        }
        if (source.report.errors == 0) {
            status = run_on_map(&source, &scenario, arguments);
        } else {
            source_print_report(&source, stderr);
        }
    }
    scenario_free(&scenario);
    source_free(&source);
    return status;
}

const Command command_scen = {
    .name = "scen",
    .summary = "Run a Moving AI scenario (8 moves by default)",
    .operands = "FILE",
    .least = 1,
    .most = 1,
    .names = NAMES_FILES,
    .takes = TAKES_SCEN,
    .run = run_command,
};
