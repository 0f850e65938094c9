/* The signals that concern a screen: they are noted as they come, and acted on between events. */
#ifndef UI_TERMINAL_SIGNALS_H
#define UI_TERMINAL_SIGNALS_H

#include "ui/widgets/event.h"

#include <signal.h>

/* Call before terminal_open, so that curses leaves them alone. */
void signals_catch(void);

/* They are blocked but while waiting with this mask, so none slips between a check and a wait. */
const sigset_t *signals_waiting_mask(void);

/* Acts on one that has come, and says what follows; or UI_NOTHING. */
UiEvent signals_event(void);

/* Ends the process by the signal that caused UI_QUIT, if one did, as a shell expects. */
void signals_pass_on(void);

#endif
