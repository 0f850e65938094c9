/* The list of settings. */
#ifndef UI_SETTINGS_H
#define UI_SETTINGS_H

#include "ui/widgets/app.h"

void settings_open(App *app);

#endif
