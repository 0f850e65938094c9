/* Waiting for the next key, click, signal or deadline, without waking for anything else. */
#ifndef UI_TERMINAL_INPUT_H
#define UI_TERMINAL_INPUT_H

#include "ui/widgets/event.h"

enum { WAIT_FOR_EVER = -1 };

/* Call before terminal_open, so that curses leaves the signals alone. */
void input_catch_signals(void);

/* Call after it. */
void input_learn_keys(void);

/* UI_TICK if the time runs out. */
UiEvent input_wait(int timeout_ms);

/* Ends the process by the signal that caused UI_QUIT, if one did, as a shell expects. */
void input_pass_on_signal(void);

#endif
