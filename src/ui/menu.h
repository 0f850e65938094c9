/* The main menu, and the lists that it leads to. */
#ifndef UI_MENU_H
#define UI_MENU_H

#include "ui/widgets/app.h"

void menu_open(App *app);
void menu_open_course(App *app);

#endif
