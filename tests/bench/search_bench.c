/* The cost of an expansion, and of preparing a large map. Usage: search_bench HAUNTPATH */
#include "base/random.h"
#include "bench/measure.h"
#include "level/edit/generate.h"
#include "search/search.h"

enum { WEIGHTED_SIDE = 512, WEIGHTED_PROBLEMS = 200, SCENARIO_PROBLEMS = 800 };

static double nanoseconds_an_expansion(const Grid *grid, const SearchRules *rules)
{
    GridWorld world;
    Query query = {.graph = grid_graph(&world, grid, rules), .rules = *rules};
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
    search_free(&search);
    return (seconds_now() - began) * 1e9 / (double)expanded;
}

static void time_expansions(const Grid *grid, const char *ground, const TieRule *ties,
                            bool diagonals)
{
    SearchOptions options = options_default();
    options.ties = ties;
    options.moves.diagonals = diagonals;
    SearchRules rules = options_resolve(&options);
    const double in_lane = nanoseconds_an_expansion(grid, &rules);
    /* No lane knows a copy of the heuristic's row, so this is the same search in the plain loop. */
    const Heuristic copy = *rules.heuristic;
    rules.heuristic = &copy;
    printf("%s, %d moves, ties %s: %.0f ns an expansion, and %.0f in the plain loop\n", ground,
           diagonals ? 8 : 4, ties->name, in_lane, nanoseconds_an_expansion(grid, &rules));
}

static void time_ground(LevelStyle style, const char *ground)
{
    Level level = generate_level(&(Recipe){style, WEIGHTED_SIDE, WEIGHTED_SIDE, 1, 0});
    Grid grid = level_grid(&level, WALKER_GHOST);
    time_expansions(&grid, ground, &ties_newest, false);
    time_expansions(&grid, ground, &ties_low_h, false);
    time_expansions(&grid, ground, &ties_low_h, true);
    grid_free(&grid);
    level_free(&level);
}

typedef enum { GROUND_RUBBLE, GROUND_PILLARS, GROUND_MARSH } Ground;

static char tile_of(Ground ground, Point at, Random *random)
{
    /* A knight's move apart, pillars make a corner of every tile of floor. */
    const bool is_wall =
        ground == GROUND_PILLARS ? (at.x + 2 * at.y) % 5 == 4 : random_chance(random, 20);
    if (is_wall) {
        return '#';
    }
    return ground == GROUND_MARSH && random_chance(random, 30) ? '5' : '_';
}

/* The top row is left clear for the ends, which are side by side: all the time is preparation. */
static void write_map(Ground ground, int side)
{
    FILE *map = fopen("large.level", "w");
    FILE *scenario = fopen("large.scen", "w");
    insist(map != NULL && scenario != NULL, "a map can be written");
    Random random = {1};
    fputs("format: 1\npurpose: search\n\n", map);
    for (Point at = {0, 0}; at.y < side; at.y++) {
        for (at.x = 0; at.x < side; at.x++) {
            fputc(at.y == 0 ? "PX_"[min_int(at.x, 2)] : tile_of(ground, at, &random), map);
        }
        fputc('\n', map);
    }
    fputs("version 1\n", scenario);
    for (int i = 0; i < SCENARIO_PROBLEMS; i++) {
        fprintf(scenario, "0\tlarge.level\t%d\t%d\t0\t0\t1\t0\t1\n", side, side);
    }
    fclose(map);
    fclose(scenario);
}

static void time_preparing(const char *title, Ground ground, const char *const arguments[])
{
    printf("%-40s", title);
    Run run = {0};
    for (int side = GRID_MAX_SIDE / 4; side <= GRID_MAX_SIDE; side *= 2) {
        write_map(ground, side);
        run = run_program(arguments, "found", "messages");
        insist(run.status == 0, "the path is found");
        printf(" %8.0f", run.seconds * 1e9 / side / side);
    }
    printf(" %8.1f %6.0f\n", run.seconds, run.megabytes);
}

int main(int argc, char **argv)
{
    insist(argc == 2, "the program is named");
    const char *const scen[] = {argv[1], "scen", "large.scen", NULL};
    const char *const corners[] = {argv[1],     "solve",           "large.level",
                                   "--moves=8", "--graph=corners", NULL};
    const char *const landmarks[] = {
        argv[1], "solve", "large.level", "--moves=8", "--heuristic=landmarks", NULL};
    printf("%-40s %8s %8s %8s %8s %6s\n", "Preparing, in ns a tile", "512", "1024", "2048", "its s",
           "its MB");
    time_preparing("scen, on rubble", GROUND_RUBBLE, scen);
    time_preparing("scen, where all floor is corners", GROUND_PILLARS, scen);
    time_preparing("solve --graph corners, on rubble", GROUND_RUBBLE, corners);
    time_preparing("solve --heuristic landmarks, on rubble", GROUND_RUBBLE, landmarks);
    time_preparing("The same, with terrain", GROUND_MARSH, landmarks);
    time_ground(STYLE_ROOMS, "Rooms");
    time_ground(STYLE_TERRAIN, "Terrain");
    return 0;
}
