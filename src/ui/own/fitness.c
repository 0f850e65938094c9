#include "ui/own/fitness.h"

#include "base/files/path.h"
#include "level/edit/populate.h"
#include "level/lint.h"

bool fitness_is_meant_as_game(const Source *source)
{
    const Level *level = &source->level;
    return level_is_game(level) && (span_is(span_of(path_extension(source->name)), ".level") ||
                                    header_line_of(&level->header, KEY_OF_FORMAT) > 0);
}

static bool can_be_populated(const Source *source, Error *cause)
{
    Level trial = level_copy(&source->level);
    Error error;
    const bool has_room = populate_level(&trial, FITNESS_SEED, &error);
    level_free(&trial);
    return has_room || error_set(cause, "%s: %s", source->name, error.message);
}

Fitness fitness_of(Source *source, Error *cause)
{
    const Level *level = &source->level;
    if (source->report.errors > 0) {
        source_explain(source, cause);
        return FITNESS_NONE;
    }
    lint_game(level, &source->report);
    const bool is_sound = source->report.errors == 0 || source_explain(source, cause);
    const bool is_a_maze = (!fitness_is_meant_as_game(source) || populate_lacks_an_end(level)) &&
                           populate_is_needed(level);
    if (is_a_maze && can_be_populated(source, cause)) {
        return FITNESS_MAZE;
    }
    return is_sound ? FITNESS_GAME : FITNESS_NONE;
}
