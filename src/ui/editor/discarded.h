/* The list of work that was discarded, from which any can be opened again. */
#ifndef UI_EDITOR_DISCARDED_H
#define UI_EDITOR_DISCARDED_H

#include "ui/widgets/list.h"

/* Adds a row that leads to it, if there is any. */
void discarded_add_row(List *list);

#endif
