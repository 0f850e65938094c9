/* The help for whichever screen is on top, made from its table of keys. */
#ifndef UI_WIDGETS_HELP_H
#define UI_WIDGETS_HELP_H

#include "ui/widgets/app.h"

void help_open(App *app);

#endif
