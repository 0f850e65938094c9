/* What a whole escape sequence means. Each is given without its Esc, and most mean nothing. */
#ifndef UI_TERMINAL_SEQUENCE_H
#define UI_TERMINAL_SEQUENCE_H

#include "ui/widgets/event.h"

/* UI_NOTHING unless it is a plain key that the screens know, or a report from the mouse. */
UiEvent sequence_event(const char *sequence);

#endif
