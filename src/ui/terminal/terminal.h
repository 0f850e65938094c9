/* The real terminal: taking it over, showing a canvas on it, and giving it back. */
#ifndef UI_TERMINAL_TERMINAL_H
#define UI_TERMINAL_TERMINAL_H

#include "base/error.h"
#include "ui/widgets/canvas.h"

/* Call first. It fails, touching nothing, on a pipe or a terminal that cannot move its cursor. */
bool terminal_check(Error *error);
bool terminal_open(Error *error);

/* Safe to call at any time outside a signal handler, open or not. */
void terminal_close(void);

/* Hand the terminal back for a while, and take it again. */
void terminal_suspend(void);
void terminal_resume(void);

/* A string from its description, or "". It lasts while the terminal is open. */
const char *terminal_capability(const char *name);

Point terminal_size(void);
bool terminal_speaks_utf8(void);

/* Sends only what has changed. */
void terminal_show(const Canvas *canvas, bool in_colour);

/* Has the next showing send everything, in case something else has written on the screen. */
void terminal_repaint(void);

#endif
