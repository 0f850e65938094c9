#include "ui/course/puzzle_link.h"

#include "level/formats/source.h"
#include "profile/course.h"

static bool has_game_open(const App *app)
{
    for (int i = 0; i < app->depth; i++) {
        if (app->screens[i].kind->context == KEYS_GAME) {
            return true;
        }
    }
    return false;
}

const Builtin *puzzle_link_to_offer(const App *app, const Builtin *lesson)
{
    return lesson == NULL || has_game_open(app) ? NULL
                                                : course_puzzle_for(&app->profile, lesson->name);
}

void puzzle_link_describe(const Builtin *puzzle, Buffer *out)
{
    Source source;
    source_open_builtin(&source, puzzle);
    buffer_printf(out, "Use it against a ghost in puzzle %td, %s.",
                  puzzle - builtin_puzzles.items + 1, source_title(&source));
    source_free(&source);
}
