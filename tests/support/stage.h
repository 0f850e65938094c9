/* Runs the real screens with no terminal: events in, text out. One stage is open at a time. */
#ifndef SUPPORT_STAGE_H
#define SUPPORT_STAGE_H

#include "support/test.h"
#include "ui/driver.h"

/* Closes any earlier stage, and opens an app at 80x24 with no screen on it yet. */
App *stage_open(void);
void stage_close(void);

/* Opens a stage on a lesson or a map, on a turn-based game, or on the editor. */
App *stage_learn(const char *text);
App *stage_play(const char *text);
App *stage_edit(const char *path);

/* The editor on a.level, which is given this text; and what that file holds after a save. */
App *stage_edit_text(const char *text);
const char *saved(void);

/* Handles the event, and draws as the event loop would. */
void send(UiEvent event);
void resize(int width, int height);

/* Shows a screen that the test has pushed or changed by itself. */
void refresh_stage(void);

/* Types each character. <Up> <Down> <Left> <Right> <Home> <End> <PgUp> <PgDn> <Esc> are keys. */
void press(const char *keys);

/* Pastes it, as a terminal that marks pastes would. */
void paste(const char *text);

/* What is shown, until the test ends. */
const char *screen(void);

/* The same in one line, with runs of blanks squeezed, for finding text that wraps. */
const char *words(void);

/* How often some text is shown. */
int count_of(const char *text);

/* The cell in which some text begins. */
Point cell_of(const char *text);

#define STAGED(name) cmocka_unit_test_setup_teardown(name, sandbox_enter, stage_leave)
int stage_leave(void **state);

#endif
