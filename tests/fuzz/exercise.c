#include "fuzz/exercise.h"

#include "game/bots/bot.h"
#include "level/formats/native.h"
#include "level/lint.h"
#include "tutor/explain.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_TILES = 4096, TICKS = 60, STEPS_EXPLAINED = 4 };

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
    source_open_bytes(&copy, "copy", buffer_string(&once), once.length);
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

static void search(const Level *level)
{
    Endpoints ends;
    if (!endpoints_suggest(level, (ChosenEnd){0}, (ChosenEnd){0}, &ends, &(Error){{0}})) {
        return;
    }
    const SearchRules rules = rules_default();
    Scene scene = scene_of_level(level, ends);
    History history;
    Buffer words = {0};
    history_record(&history, &scene, &rules);
    require(history.status != SEARCH_FOUND || history.path.cost == history.shortest,
            "both lanes find the same cost");
    for (int step = 0; step <= STEPS_EXPLAINED; step++) {
        history_seek_step(&history, step < STEPS_EXPLAINED ? step : LAST_STEP);
        explain_step(&scene, &history, WORDING_FULL, &words);
    }
    buffer_free(&words);
    history_free(&history);
    scene_free(&scene);
}

static void play(const Level *level)
{
    Game game;
    Bot bot;
    game_init(&game, level, DIFFICULTY_HARD, 1);
    bot_init(&bot, &game, bot_best_for(&game));
    for (int tick = 0; tick < TICKS; tick++) {
        game_tick(&game, bot_input(&bot, &game));
        require(game.player_grid.costs[game.now.player.at] != GRID_WALL, "the player is on floor");
    }
    bot_free(&bot);
    game_free(&game);
}

void exercise_source(Source *source)
{
    const Level *level = &source->level;
    if (source->report.errors == 0 && level_size(level) <= MOST_TILES) {
        write_and_read(level, WRITE_CANONICAL);
        write_and_read(level, WRITE_AS_AUTHORED);
        if (level->width > 0) {
            search(level);
        }
    }
    /* `check` lints even a grid that has mistakes in it. */
    lint_game(level, &source->report);
    if (source->report.errors == 0 && level_size(level) <= MOST_TILES) {
        play(level);
    }
    source_print_report(source, nowhere());
}
