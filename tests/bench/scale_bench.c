/* Usage: scale_bench HAUNTPATH */
#include "base/files/file.h"
#include "bench/measure.h"
#include "game/bots/bot.h"
#include "level/edit/draw.h"
#include "level/edit/generate.h"
#include "level/formats/native.h"
#include "level/lint.h"
#include "tutor/history.h"
#include "ui/driver.h"
#include "ui/inspector/inspector.h"
#include "ui/play/play.h"

#include <string.h>

enum { BIG = 512, TICKS = 3000, SEALED_GHOSTS = 8, REPEATS = 7 };

static void time_no_path(const char *hauntpath)
{
    FILE *file = fopen("sealed.level", "w");
    for (int y = 0; y < GRID_MAX_SIDE; y++) {
        for (int x = 0; x < GRID_MAX_SIDE; x++) {
            const int from_goal = 2 * (GRID_MAX_SIDE - 1) - x - y;
            fputc(from_goal < 2 ? "X#"[from_goal] : (x + y == 0 ? 'P' : '_'), file);
        }
        fputc('\n', file);
    }
    fclose(file);
    const Run run =
        run_program((const char *[]){hauntpath, "solve", "sealed.level", NULL}, "out", "err");
    insist(run.status == 1, "there is no path");
    printf("2048x2048 with no path: %.2f s, %.0f MB\n", run.seconds, run.megabytes);
}

/* A chain through every place, and then edges at random, so that memory is read out of order. */
static void time_graph(const char *hauntpath, int edges)
{
    FILE *file = fopen("graph.txt", "w");
    Random random = {1};
    for (int i = 0; i < edges; i++) {
        const bool is_chain = i < MAX_TOWNS - 1;
        const int from = is_chain ? i : random_between(&random, 0, MAX_TOWNS - 1);
        const int to = is_chain ? i + 1 : random_between(&random, 0, MAX_TOWNS - 1);
        fprintf(file, "place%d place%d %s\n", from, to,
                decimal_from_milli(random_between(&random, 0, 99999)).text);
    }
    for (int town = 0; town < MAX_TOWNS; town++) {
        fprintf(file, "place%d %d\n", town, town % 7);
    }
    fclose(file);
    const char *const arguments[] = {hauntpath, "solve", "graph.txt", "--to", "place49994", NULL};
    double times[REPEATS];
    Run run = {0};
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        run = run_program(arguments, "out", "err");
        insist(run.status == 0, "there is a path");
        times[repeat] = run.seconds;
    }
    printf("%d places and %d edges: %.2f s, %.0f MB\n", MAX_TOWNS, edges,
           percentile(times, REPEATS, 50), run.megabytes);
}

/* The top quarter is walled off, and some of the ghosts are in it. */
static Level crowded_level(LevelStyle style)
{
    Level level = generate_level(&(Recipe){style, BIG, BIG, 1, MAX_GHOSTS - SEALED_GHOSTS});
    level.header.wraps = false;
    memset(level_tile(&level, (Point){0, BIG / 4}), '#', BIG);
    for (int y = 0; y < BIG / 4; y++) {
        for (int x = 0; x < BIG; x++) {
            char *tile = level_tile(&level, (Point){x, y});
            *tile = (char)(*tile == '#' ? '#' : ' ');
        }
    }
    Random random = {1};
    for (int count = level_count(&level, TILE_GHOST), placed = 0; count < MAX_GHOSTS;) {
        const int x = random_between(&random, 0, BIG - 1);
        const int y = placed < SEALED_GHOSTS ? random_between(&random, 0, BIG / 4 - 1)
                                             : random_between(&random, BIG / 4, BIG - 1);
        char *tile = level_tile(&level, (Point){x, y});
        if (*tile == ' ' || *tile == '.') {
            *tile = "HADSF"[placed++ % 5];
            count++;
        }
    }
    return level;
}

static void time_ticks(LevelStyle style)
{
    static double ticks[TICKS];
    Level level = crowded_level(style);
    Game game;
    Bot bot;
    game_init(&game, &level, DIFFICULTY_NORMAL, 1);
    game.now.lives = TICKS;
    bot_init(&bot, &game, bot_best_for(&game));
    int searches = 0;
    int in_vain = 0;
    for (int tick = 0; tick < TICKS; tick++) {
        const Input input = bot_input(&bot, &game);
        const double began = seconds_now();
        game_tick(&game, input);
        ticks[tick] = (seconds_now() - began) * 1e3;
        for (int i = 0; i < game.now.ghost_count; i++) {
            const Plan *plan = &game.now.ghosts[i].plan;
            searches += plan->tick == game.now.tick;
            in_vain += plan->tick == game.now.tick && plan->cost == NO_COST;
        }
    }
    insist(game.now.ghost_count == MAX_GHOSTS && in_vain > 0 && game.now.tick == TICKS,
           "64 ghosts play on, and some cannot reach the player");
    printf("64 ghosts, 512x512 %s: tick %.2f ms median, %.2f ms at the 99th percentile; %d "
           "searches, %d with no path\n",
           level_styles[style].name, percentile(ticks, TICKS, 50), percentile(ticks, TICKS, 99),
           searches, in_vain);
    bot_free(&bot);
    game_free(&game);
    level_free(&level);
}

static double time_event(App *app, UiEvent event)
{
    const double began = seconds_now();
    driver_handle(app, event);
    driver_draw(app);
    return (seconds_now() - began) * 1e3;
}

static double time_key(App *app, Key key)
{
    return time_event(app, (UiEvent){.kind = UI_KEY, .key = key});
}

/* Each ghost has a cell of one tile, so each of its searches fails at once. */
static void time_walled_in(void)
{
    enum { WALLED_TICKS = 200 };
    double ticks[WALLED_TICKS];
    Level level;
    level_init(&level);
    level_resize(&level, GRID_MAX_SIDE, GRID_MAX_SIDE);
    header_declare(&level.header, "ghost G: release=0");
    memset(level.tiles, '#', 3 * (size_t)GRID_MAX_SIDE);
    for (int i = 0; i < MAX_GHOSTS; i++) {
        *level_tile(&level, (Point){2 * i + 1, 1}) = 'G';
    }
    *level_tile(&level, (Point){BIG, BIG}) = 'P';
    *level_tile(&level, (Point){BIG, 2 * BIG}) = '.';
    Game game;
    game_init(&game, &level, DIFFICULTY_NORMAL, 1);
    for (int tick = 0; tick < WALLED_TICKS; tick++) {
        const double began = seconds_now();
        game_tick(&game, (Input){DIRECTION_NONE, false});
        ticks[tick] = (seconds_now() - began) * 1e3;
    }
    const Plan *last = &game.now.ghosts[MAX_GHOSTS - 1].plan;
    insist(last->tick > 0 && last->cost == NO_COST, "the last ghost searched in vain");
    printf("64 walled-in ghosts, 2048x2048: the worst tick %.2f ms\n",
           percentile(ticks, WALLED_TICKS, 100));
    game_free(&game);
    level_free(&level);
}

static void time_overlay(const char *keys)
{
    enum { FRAMES = 600 };
    double frames[FRAMES];
    Level level = generate_level(&(Recipe){STYLE_MAZE, BIG, BIG, 1, 4});
    App app;
    driver_init(&app, 1);
    app.size = (Point){80, 24};
    play_open_trial(&app, &level, (PlayOptions){1, DIFFICULTY_NORMAL, false});
    for (const char *key = keys; *key != '\0'; key++) {
        time_key(&app, (Key)*key);
    }
    for (int frame = 0; frame < FRAMES; frame++) {
        frames[frame] = time_event(&app, (UiEvent){.kind = UI_TICK});
    }
    insist(driver_interval(&app) > 0, "the game ran throughout");
    printf("Play on a 512x512 maze, after the keys '%s': the worst frame %.1f ms\n", keys,
           percentile(frames, FRAMES, 100));
    app_free(&app);
    level_free(&level);
}

static Scene corner_to_corner(const Level *level)
{
    const Scene scene =
        scene_of_level(level, (Endpoints){.start = (NodeId)level->width + 1,
                                          .goal = level_size(level) - (NodeId)level->width - 2});
    insist(!scene_is_wall(&scene, scene.start) && !scene_is_wall(&scene, scene.goal),
           "the corners are floor");
    return scene;
}

static void time_inspector(void)
{
    Level level = generate_level(&(Recipe){STYLE_TERRAIN, BIG, BIG, 1, 0});
    SearchOptions options = options_default();
    options.algorithm = &algorithm_dijkstra;
    App app;
    driver_init(&app, 1);
    app.size = (Point){80, 24};
    inspector_open(&app, "", &level, corner_to_corner(&level), &options);
    const double end = time_key(&app, PRESS_END);
    const double back = time_key(&app, 'b');
    printf("Inspector, Dijkstra over all of 512x512: End %.1f ms, back %.1f ms, Home %.1f ms\n",
           end, back, time_key(&app, PRESS_HOME));
    app_free(&app);
    level_free(&level);
}

typedef enum { JOB_LOAD, JOB_SEARCH, JOB_CHECK, JOB_HISTORY, JOB_UNDO, JOB_COUNT } Job;

/* One job on a level whose text is given too. Dijkstra is used, so that it covers every tile. */
static void do_job(Job job, const Level *level, const Buffer *text)
{
    SearchOptions options = options_default();
    options.algorithm = &algorithm_dijkstra;
    const SearchRules rules = options_resolve(&options);
    if (job == JOB_LOAD) {
        Source source;
        source_open_bytes(&source, "", text->bytes, text->length);
        source_free(&source);
    } else if (job == JOB_CHECK) {
        Report report = {0};
        lint_game(level, &report);
        report_free(&report);
    } else if (job == JOB_UNDO) {
        Edit edit;
        edit_init(&edit, level_copy(level));
        for (NodeId node = 0; node < level_size(level); node++) {
            edit_paint(&edit, level_point(level, node), '7');
            edit_end_step(&edit);
        }
        while (edit_undo(&edit)) {
        }
        edit_free(&edit);
    } else {
        Scene scene = corner_to_corner(level);
        GridWorld world;
        const Query query = scene_query(&scene, &rules, &world);
        Search search = {0};
        History history = {0};
        if (job == JOB_SEARCH) {
            search_start(&search, &query);
            search_run(&search);
        } else {
            history_record(&history, &scene, &rules);
            history_seek_step(&history, LAST_STEP);
            history_seek_step(&history, 0);
        }
        history_free(&history);
        search_free(&search);
        scene_free(&scene);
    }
}

static void time_growth(void)
{
    static const char *const names[] = {"load", "search", "check", "history", "undo"};
    static const Point sizes[] = {{31, 17}, {98, 54}, {310, 170}, {980, 538}};
    printf("ns a tile at:");
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        printf(" %5dx%-3d", sizes[i].x, sizes[i].y);
    }
    for (Job job = JOB_LOAD; job < JOB_COUNT; job++) {
        printf("\n%-13s", names[job]);
        for (size_t i = 0; i < COUNT_OF(sizes); i++) {
            Level level =
                generate_level(&(Recipe){STYLE_TERRAIN, sizes[i].x, sizes[i].y, 1, UNSET});
            Buffer text = {0};
            format_write(&level, WRITE_CANONICAL, &text);
            double times[REPEATS];
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                const double began = seconds_now();
                do_job(job, &level, &text);
                times[repeat] = seconds_now() - began;
            }
            printf(" %9.0f", percentile(times, REPEATS, 50) * 1e9 / level_size(&level));
            buffer_free(&text);
            level_free(&level);
        }
    }
    printf("\n");
}

int main(int argc, char **argv)
{
    insist(argc == 2, "the program is named");
    /* In order of memory, since only the peak of all so far can be read. */
    time_graph(argv[1], 3 * MAX_TOWNS);
    time_no_path(argv[1]);
    time_graph(argv[1], MAX_ROADS);
    time_ticks(STYLE_MAZE);
    time_ticks(STYLE_ARCADE);
    time_walled_in();
    time_overlay(".");
    time_overlay("o.");
    time_inspector();
    time_growth();
    return 0;
}
