/* Races libtcod, and checks every length. Usage: speed_bench HAUNTPATH LIBTCOD_BENCH SCENARIO... */
#include "base/files/file.h"
#include "base/files/path.h"
#include "bench/measure.h"
#include "level/formats/scenario.h"
#include "level/formats/source.h"
#include "search/prepared/batch.h"

#include <math.h>
#include <string.h>
#include <unistd.h>

enum { LARGE_SIDE = 256, THINNED_TO = 800, ROUNDS = 5, SHORT_RUNS = 5, BATCH_RUNS = 3 };

/* A scenario that has been thinned into the current folder, with its map linked beside it. */
typedef struct {
    char name[64];
    char path[80];
    size_t count;
    Grid grid;
    ScenarioProblem problems[THINNED_TO];
} Heat;

static bool files_match(const char *a, const char *b)
{
    Buffer first = {0};
    Buffer second = {0};
    const bool match = file_read(a, &first, &(Error){{0}}) &&
                       file_read(b, &second, &(Error){{0}}) &&
                       strcmp(buffer_string(&first), buffer_string(&second)) == 0;
    buffer_free(&first);
    buffer_free(&second);
    return match;
}

static void thin(const Scenario *scenario, Heat *heat)
{
    FILE *out = fopen(heat->path, "w");
    insist(out != NULL, "a scenario can be written");
    fputs("version 1\n", out);
    heat->count = scenario->count < THINNED_TO ? scenario->count : THINNED_TO;
    for (size_t i = 0; i < heat->count; i++) {
        heat->problems[i] = scenario->problems[i * scenario->count / heat->count];
        const Span line = heat->problems[i].line.span;
        fprintf(out, "%.*s\n", (int)line.length, line.start);
    }
    fclose(out);
}

/* Returns how many problems the whole scenario has. */
static size_t open_heat(const char *path, Heat *heat)
{
    Source source;
    Source map;
    Scenario scenario;
    insist(source_open_text(&source, path, &(Error){{0}}), "the scenario opens");
    scenario_read(&source.text, &scenario, &source.report);
    char *map_path = scenario_map_path(&scenario, path);
    insist(source_open(&map, map_path, &(Error){{0}}), "its map opens");
    insist(symlink(map_path, path_base(map_path)) == 0, "its map can be linked");
    span_copy(path_stem(map_path), heat->name, sizeof heat->name);
    snprintf(heat->path, sizeof heat->path, "%s.scen", heat->name);
    heat->grid = level_grid(&map.level, WALKER_GHOST);
    thin(&scenario, heat);
    const size_t count = scenario.count;
    free(map_path);
    scenario_free(&scenario);
    source_free(&map);
    source_free(&source);
    return count;
}

static Run run_well(const char *const arguments[], const char *out_path)
{
    const Run run = run_program(arguments, out_path, "messages");
    insist(run.status == 0, "it runs, and every published length is matched");
    return run;
}

/* The median seconds to prepare one way, and to solve `count` problems that are evenly spread. */
static double time_batch(const Heat *heat, const Moves *moves, BatchWay way, size_t count)
{
    double seconds[BATCH_RUNS];
    for (size_t run = 0; run < BATCH_RUNS; run++) {
        const double began = seconds_now();
        Batch batch = batch_by(&heat->grid, moves, way);
        for (size_t i = 0; i < count; i++) {
            const ScenarioProblem *problem = &heat->problems[(2 * i + 1) * heat->count / count / 2];
            batch_cost(&batch, grid_node(&heat->grid, problem->start),
                       grid_node(&heat->grid, problem->goal));
        }
        seconds[run] = seconds_now() - began;
        batch_free(&batch);
    }
    return percentile(seconds, BATCH_RUNS, 50);
}

/* The most milliseconds that the choice of a way loses to the best one, over smaller batches. */
static double worst_regret(const Heat *heat, const Moves *moves)
{
    double worst = 0;
    for (size_t count = 1; count <= heat->count / 2; count *= 4) {
        double seconds[WAY_LANDMARKS + 1];
        double best = INFINITY;
        for (BatchWay way = WAY_TILES; way <= WAY_LANDMARKS; way++) {
            seconds[way] = time_batch(heat, moves, way, count);
            best = fmin(best, seconds[way]);
        }
        worst = fmax(worst, seconds[batch_quickest_way(&heat->grid, moves, count)] - best);
    }
    return worst * 1e3;
}

/* One way of running a heat. */
typedef struct {
    double seconds[ROUNDS * SHORT_RUNS];
    size_t count;
    double megabytes;
} Times;

static void time_run(Times *times, const char *const arguments[], const char *out_path)
{
    const Run run = run_well(arguments, out_path);
    times->seconds[times->count++] = run.seconds;
    times->megabytes = run.megabytes;
}

static double median_of(Times *times)
{
    return percentile(times->seconds, times->count, 50);
}

/*
 * They take turns, so that a busy spell on the machine slows them all. For 4 moves and for 8, adds
 * the logarithms of its multiples of libtcod's speed: as it chooses, and with --plain.
 */
static void race(const char *hauntpath, const char *libtcod, const Heat *heat, double logs[2][2])
{
    static const char *const move_counts[] = {"4", "8"};
    Times theirs = {0};
    Times ours[2] = {0};
    Times plain[2] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        time_run(&theirs, (const char *[]){libtcod, heat->path, NULL}, "theirs");
        for (int i = 0; i < 2; i++) {
            const char *arguments[] = {hauntpath,      "scen", heat->path, "--moves",
                                       move_counts[i], NULL,   NULL};
            for (int run = 0; run < SHORT_RUNS; run++) {
                time_run(&ours[i], arguments, "ours");
            }
            arguments[COUNT_OF(arguments) - 2] = "--plain";
            time_run(&plain[i], arguments, "plain");
            insist(files_match("ours", "plain") && (i == 1 || files_match("ours", "theirs")),
                   "all give the same lengths");
        }
    }
    for (int i = 0; i < 2; i++) {
        const Moves moves = batch_moves(i == 1);
        const BatchWay way = batch_quickest_way(&heat->grid, &moves, heat->count);
        const double times[] = {median_of(&theirs) / median_of(&ours[i]),
                                median_of(&theirs) / median_of(&plain[i])};
        printf("%-16s %5s %9.2f %8.1f %6.0f %10.1f %5.1f %8.0f %6.1f %5.1f %9.1f  %s\n", heat->name,
               move_counts[i], median_of(&theirs), median_of(&ours[i]) * 1e3, times[0],
               time_batch(heat, &moves, way, 0) * 1e3, ours[i].megabytes,
               median_of(&plain[i]) * 1e3, times[1], plain[i].megabytes, worst_regret(heat, &moves),
               batch_way_names[way]);
        logs[i][0] += log(times[0]);
        logs[i][1] += log(times[1]);
    }
}

int main(int argc, char **argv)
{
    insist(argc > 3, "scenarios are named");
    const char *hauntpath = argv[1];
    printf("%-16s %5s %9s %8s %6s %10s %5s %8s %6s %5s %9s  %s\n", "Map", "moves", "libtcod s",
           "ms", "times", "prepare ms", "MB", "plain ms", "times", "MB", "regret ms", "searched");
    static Heat heat;
    double logs[2][2] = {{0}};
    size_t problems = 0;
    int maps = 0;
    for (int i = 3; i < argc; i++) {
        run_well((const char *[]){hauntpath, "scen", argv[i], NULL}, "ours");
        run_well((const char *[]){hauntpath, "scen", argv[i], "--plain", NULL}, "plain");
        problems += open_heat(argv[i], &heat);
        if (min_int(heat.grid.width, heat.grid.height) >= LARGE_SIDE) {
            race(hauntpath, argv[2], &heat, logs);
            maps++;
        }
        grid_free(&heat.grid);
    }
    for (int i = 0; i < 2 && maps > 0; i++) {
        printf(
            "With %d moves, the geometric mean over %d large maps is %.0f times libtcod's speed, "
            "or %.1f with --plain\n",
            4 + 4 * i, maps, exp(logs[i][0] / maps), exp(logs[i][1] / maps));
    }
    printf("All %zu published lengths match, with --plain and without\n", problems);
    return 0;
}
