/* The way from a lesson to a puzzle that turns on its idea. */
#ifndef UI_COURSE_PUZZLE_LINK_H
#define UI_COURSE_PUZZLE_LINK_H

#include "ui/widgets/app.h"

/*
 * The puzzle to offer at the end of a lesson, for App.open_puzzle; or NULL. The lesson is NULL if
 * it is not built in. One that was opened from a game offers none, since it leads back there.
 */
const Builtin *puzzle_link_to_offer(const App *app, const Builtin *lesson);

/* Appends a sentence that names a built-in puzzle. */
void puzzle_link_describe(const Builtin *puzzle, Buffer *out);

#endif
