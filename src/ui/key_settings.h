/* Choosing a key for each action. */
#ifndef UI_KEY_SETTINGS_H
#define UI_KEY_SETTINGS_H

#include "ui/widgets/app.h"

void key_settings_open(App *app);

#endif
