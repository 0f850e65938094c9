#include "cli/commands/command.h"

#include "base/memory.h"
#include "level/formats/scenario.h"
#include "search/search.h"

#include <math.h>
#include <unistd.h>

/* 8119/5741 is the root of 2 to within one part in 90 million, and keeps every cost whole. */
enum { STRAIGHT_COST = 5741, DIAGONAL_COST = 8119, PROGRESS_EVERY = 16 };
static const double tolerance = 0.01;

typedef struct {
    Grid grid;
    GridWorld world;
    Query query;
    Search search;
    uint64_t expanded;
    size_t unreachable;
    size_t mismatches;
} Run;

static Cost solve(Run *run, const ScenarioProblem *problem)
{
    run->query.start = grid_node(&run->grid, problem->start);
    run->query.goal = grid_node(&run->grid, problem->goal);
    if (run->grid.costs[run->query.start] == GRID_WALL ||
        run->grid.costs[run->query.goal] == GRID_WALL) {
        return NO_COST;
    }
    search_start(&run->search, &run->query);
    const bool found = search_run(&run->search) == SEARCH_FOUND;
    run->expanded += run->search.expanded;
    return found ? search_g(&run->search, run->query.goal) : NO_COST;
}

static void run_problem(Run *run, const Scenario *scenario, size_t index, Report *report)
{
    const ScenarioProblem *problem = &scenario->problems[index];
    const bool has_diagonals = run->query.rules.moves.diagonals;
    const Cost cost = solve(run, problem);
    const double length = (double)cost / STRAIGHT_COST;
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
                           bool has_diagonals)
{
    SearchOptions options = options_default();
    options.ties = &ties_newest;
    options.moves.diagonals = has_diagonals;
    options.moves.straight_cost = has_diagonals ? STRAIGHT_COST : 0;
    options.moves.diagonal_cost = has_diagonals ? DIAGONAL_COST : 0;
    Run run = {.grid = level_grid(map, WALKER_GHOST), .query.rules = options_resolve(&options)};
    run.query.graph = grid_graph(&run.world, &run.grid, &run.query.rules);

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
    fprintf(stderr, "%zu problem%s, %zu unreachable, %" PRIu64 " tiles expanded", scenario->count,
            plural((int64_t)scenario->count), run.unreachable, run.expanded);
    if (has_diagonals) {
        fprintf(stderr, "; %zu of %zu match the published lengths",
                scenario->count - run.mismatches, scenario->count);
    }
    fputs("\n", stderr);
    search_free(&run.search);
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
            status = run_scenario(source, scenario, &map.level, arguments->scen_has_diagonals);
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
