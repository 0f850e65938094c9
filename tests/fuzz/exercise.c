#include "fuzz/exercise.h"

#include "game/bots/bot.h"
#include "game/plan.h"
#include "game/survey.h"
#include "level/formats/native.h"
#include "level/lint.h"
#include "tutor/explain.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_TILES = 4096, TICKS = 60, STEPS_EXPLAINED = 4 };

/* The bots that look ahead play many games in their heads, so they get only the small levels. */
enum { MOST_WORK_READ = 150, TICKS_READ = 5, SOLVER_WORK = 40000 };

void require(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "Not so: %s\n", what);
        abort();
    }
}

FILE *nowhere(void)
{
    static FILE *stream;
    if (stream == NULL) {
        stream = fopen("/dev/null", "w");
    }
    return stream;
}

static void write_and_read(const Level *level, WriteStyle style)
{
    Buffer once = {0};
    Buffer twice = {0};
    Source copy;
    format_write(level, style, &once);
    source_open_bytes(&copy, "copy.level", buffer_string(&once), once.length);
    require(copy.report.errors == 0 && copy.format == &format_native,
            "what is written can be read");
    require(copy.level.width == level->width && copy.level.height == level->height,
            "the size survives");
    format_write(&copy.level, style, &twice);
    require(strcmp(buffer_string(&once), buffer_string(&twice)) == 0,
            "writing twice changes nothing");
    source_free(&copy);
    buffer_free(&once);
    buffer_free(&twice);
}

static void record_and_explain(const Scene *scene, const SearchRules *rules)
{
    History history;
    Buffer words = {0};
    history_record(&history, scene, rules);
    require(history.status != SEARCH_FOUND || history.doubt != NULL ||
                history.path.cost == history.shortest,
            "both lanes find the same cost");
    for (int step = 0; step <= STEPS_EXPLAINED; step++) {
        history_seek_step(&history, step < STEPS_EXPLAINED ? step : LAST_STEP);
        explain_step(scene, &history, WORDING_FULL, &words);
    }
    buffer_free(&words);
    history_free(&history);
}

void exercise_search(const Level *level)
{
    Endpoints ends;
    if (!endpoints_suggest(level, &(ChosenEnds){0}, &ends, &(Error){{0}})) {
        return;
    }
    Scene scene = scene_of_level(level, ends);
    SearchRules rules = rules_default();
    record_and_explain(&scene, &rules);
    rules.heuristic = &heuristic_landmarks;
    rules.goes_by_corners = true;
    record_and_explain(&scene, &rules);
    scene_free(&scene);
}

static void check_intents(const Game *game)
{
    Search wave = {0};
    for (int i = 0; i < game->now.ghost_count; i++) {
        const Ghost *ghost = &game->now.ghosts[i];
        const Route route = plan_ahead(game, ghost, &game->now);
        require(route.length == 0 ||
                    grid_distance(&game->ghost_grid, ghost->actor.at, route.tiles[0]) <= 1,
                "a route begins beside its ghost");
        if (ghost_is_thinking(ghost, &game->now)) {
            plan_run_again(game, ghost, plan_expanded_by(game, ghost, game->now.tick), &wave);
            require(wave.expanded < ghost->plan.expanded, "a wave is a search still under way");
        }
    }
    search_free(&wave);
}

static void play(const Level *level, bool reads_ahead)
{
    Game game;
    Bot bot;
    game_init(&game, level, DIFFICULTY_HARD, 1);
    bot_init(&bot, &game, reads_ahead ? bot_best_for(&game) : BOT_NAIVE);
    for (int tick = 0; tick < (reads_ahead ? TICKS_READ : TICKS); tick++) {
        game_tick(&game, bot_input(&bot, &game));
        require(game.player_grid.costs[game.now.player.at] != GRID_WALL, "the player is on floor");
    }
    check_intents(&game);
    bot_free(&bot);
    game_free(&game);
}

/* A turn lasts as many ticks as its tile costs, and each may search every tile. */
static size_t work_in_a_turn(const Level *level)
{
    size_t work = 0;
    for (NodeId node = 0; node < level_size(level); node++) {
        const size_t cost = level_symbol(level, node)->cost;
        work = cost > work ? cost : work;
    }
    return work * level_size(level) * (size_t)(level_count(level, TILE_GHOST) + 1);
}

static void solve(const Level *puzzle, size_t most_states)
{
    Solution solution = solve_level(puzzle, most_states);
    require(solution.states <= most_states, "the solver keeps to its bound");
    Game game;
    game_init(&game, puzzle, DIFFICULTY_HARD, 1);
    for (size_t i = 0; i < solution.moves.length; i++) {
        require(!moment_is_over(&game.now), "every move of a solution is needed");
        turn_take(&game, move_of_letter(solution.moves.bytes[i]), (TickWatcher){0});
        check_intents(&game);
    }
    require((game.now.state == STATE_WON) == (solution.verdict == VERDICT_SOLVED),
            "a solution wins");
    game_free(&game);
    solution_free(&solution);
}

static void play_every_way(const Level *level)
{
    play(level, false);
    const size_t work = work_in_a_turn(level);
    if (level_is_puzzle(level) && work > 0 && work <= SOLVER_WORK) {
        solve(level, SOLVER_WORK / work);
    } else if (level->header.format > FIRST_FORMAT && work <= MOST_WORK_READ) {
        play(level, true);
    }
}

/* The editor raises the format of whatever it is given, and must be able to open what it saves. */
static void raise_format(const Level *level)
{
    Level raised = level_copy(level);
    header_declare(&raised.header, "palette: moss");
    write_and_read(&raised, WRITE_AS_AUTHORED);
    Survey survey = {0};
    survey_take(&survey, &raised);
    survey_free(&survey);
    level_free(&raised);
}

void exercise_source(Source *source)
{
    const Level *level = &source->level;
    if (source->report.errors == 0 && level_size(level) <= MOST_TILES) {
        write_and_read(level, WRITE_CANONICAL);
        write_and_read(level, WRITE_AS_AUTHORED);
        exercise_search(level);
        if (level->width > 0) {
            raise_format(level);
        }
    }
    /* `check` lints even a grid that has mistakes in it. */
    lint_game(level, &source->report);
    if (source->report.errors == 0 && level_size(level) <= MOST_TILES) {
        play_every_way(level);
    }
    source_print_report(source, nowhere());
}
