/* Drives the real program in a tmux server that belongs to the test, and ends with its sandbox. */
#ifndef SUPPORT_PANE_H
#define SUPPORT_PANE_H

#include "support/test.h"

/*
 * A hang-up brings SIGCONT, which can leave the sanitizer's leak check spinning for ever. So the
 * check is off in a pane. Put this before a command that ends by itself, and test its status.
 */
#define WITH_LEAK_CHECK "unset LSAN_OPTIONS; "

/* Starts a shell with job control in a pane of that size, and types a command at it. */
void pane_start(int width, int height, const char *command);

/* Types a line at the shell. */
void pane_run(const char *command);

/* Runs a tmux command on the server, and returns what it printed. */
const char *tmux(const char *format, ...) PRINTF_LIKE(1, 2);

/* Sends keys, named as tmux names them and quoted for the shell. */
void pane_keys(const char *keys);

/* Each waits for content, however long the machine takes, and returns the screen. */
#define wait_for(text) pane_wait(text, true, __FILE__, __LINE__)
#define wait_for_no(text) pane_wait(text, false, __FILE__, __LINE__)
const char *pane_wait(const char *text, bool is_wanted, const char *file, int line);

/* Waits until a shell condition holds. */
void wait_until(const char *condition);

#endif
