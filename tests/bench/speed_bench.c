/* Usage: speed_bench HAUNTPATH LIBTCOD_BENCH SCENARIO... */
#include "base/files/file.h"
#include "base/files/path.h"
#include "base/random.h"
#include "bench/measure.h"
#include "level/edit/generate.h"
#include "level/formats/source.h"
#include "search/search.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LARGE_SIDE = 256, WEIGHTED_SIDE = 512, WEIGHTED_PROBLEMS = 200 };

/* The number before some words in a summary that `scen` printed. */
static double figure_before(const char *path, const char *words)
{
    Buffer text = {0};
    insist(file_read(path, &text, &(Error){{0}}), "the summary can be read");
    const char *at = strstr(buffer_string(&text), words);
    insist(at != NULL, words);
    while (at > text.bytes && at[-1] != ' ') {
        at--;
    }
    const double figure = strtod(at, NULL);
    buffer_free(&text);
    return figure;
}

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

static bool is_large(const char *scenario)
{
    Source source;
    insist(source_open(&source, scenario, &(Error){{0}}), "the scenario opens");
    const bool large = min_int(source.level.width, source.level.height) >= LARGE_SIDE;
    source_free(&source);
    return large;
}

/* Returns how many times as fast hauntpath was. */
static double race(const char *hauntpath, const char *libtcod, const char *scenario)
{
    const Run eight =
        run_program((const char *[]){hauntpath, "scen", scenario, NULL}, "eight", "summary");
    insist(eight.status == 0, "every published length is matched");
    const double eight_ns = eight.seconds * 1e9 / figure_before("summary", " tiles expanded");
    const Run ours = run_program(
        (const char *[]){hauntpath, "scen", scenario, "--moves", "4", NULL}, "ours", "summary");
    const Run theirs = run_program((const char *[]){libtcod, scenario, NULL}, "theirs", "messages");
    insist(ours.status == 0 && theirs.status == 0 && files_match("ours", "theirs"),
           "both give the same lengths");
    const Span name = path_stem(scenario);
    printf("%-24.*s %8.0f %9.3f %9.3f %7.1f %8.1f %9.3f %8.1f%s\n", SPAN_SHOWN(name),
           figure_before("summary", " problem"), ours.seconds, theirs.seconds,
           theirs.seconds / ours.seconds,
           ours.seconds * 1e9 / figure_before("summary", " tiles expanded"), eight.seconds,
           eight_ns, is_large(scenario) ? "" : "  (small)");
    return theirs.seconds / ours.seconds;
}

static void time_weighted(const Grid *grid, const char *title, const TieRule *ties, bool diagonals)
{
    SearchOptions options = options_default();
    options.ties = ties;
    options.moves.diagonals = diagonals;
    const SearchRules rules = options_resolve(&options);
    GridWorld world;
    Query query = {.graph = grid_graph(&world, grid, &rules), .rules = rules};
    Search search = {0};
    Random random = {1};
    uint64_t expanded = 0;
    const double began = seconds_now();
    for (int solved = 0; solved < WEIGHTED_PROBLEMS;) {
        query.start = (NodeId)(random_next(&random) % grid_size(grid));
        query.goal = (NodeId)(random_next(&random) % grid_size(grid));
        if (grid->costs[query.start] != GRID_WALL && grid->costs[query.goal] != GRID_WALL) {
            search_start(&search, &query);
            insist(search_run(&search) == SEARCH_FOUND, "generated floor is connected");
            expanded += search.expanded;
            solved++;
        }
    }
    printf("Weighted terrain, %s: %.1f ns an expansion\n", title,
           (seconds_now() - began) * 1e9 / (double)expanded);
    search_free(&search);
}

int main(int argc, char **argv)
{
    insist(argc > 3, "scenarios are named");
    printf("%-24s %8s %9s %9s %7s %8s %9s %8s\n", "Map", "problems", "4-way s", "libtcod s",
           "times", "ns/tile", "8-way s", "ns/tile");
    double logs = 0;
    int count = 0;
    for (int i = 3; i < argc; i++) {
        const double times = race(argv[1], argv[2], argv[i]);
        if (is_large(argv[i])) {
            logs += log(times);
            count++;
        }
    }
    printf("Geometric mean over %d large maps: %.1f times as fast as libtcod\n", count,
           exp(logs / max_int(count, 1)));

    Level level = generate_level(&(Recipe){STYLE_TERRAIN, WEIGHTED_SIDE, WEIGHTED_SIDE, 1, 0});
    Grid grid = level_grid(&level, WALKER_GHOST);
    time_weighted(&grid, "4 moves, ties newest", &ties_newest, false);
    time_weighted(&grid, "4 moves, ties low-h", &ties_low_h, false);
    time_weighted(&grid, "8 moves", &ties_low_h, true);
    grid_free(&grid);
    level_free(&level);
    return 0;
}
